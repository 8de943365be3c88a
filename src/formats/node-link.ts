/** Node-link JSON, as networkx, d3, graphology, Cytoscape and the JSON Graph Format write it; or a plain list of pairs. */
import type { Graph } from '../graph/graph.js';
import { InputError, quote } from '../input/errors.js';
import { keepToSizes } from './delimited/sizes.js';
import { fieldsOf } from './json.js';
import { NamedGraphBuilder } from './named-builder.js';
import { finishTwoWayReading } from './reading.js';
import type { Reading } from './reading.js';
import { parseWeight } from './weights.js';
import type { WeightOptions } from './weights.js';

/** Cytoscape wraps each item's fields in `data`. */
export function attributesOf(item: unknown): Record<string, unknown> {
  return { ...fieldsOf(fieldsOf(item).data), ...fieldsOf(item) };
}

/** networkx writes a tuple as a list. d3 leaves the node itself at each end of a link. */
export function idOf(value: unknown): string | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value === 'string') return value;
  if (Number.isFinite(value)) return (value as number).toString();
  if (typeof value !== 'object' || Array.isArray(value)) return JSON.stringify(value);
  const { id, key, name, label } = attributesOf(value);
  return idOf(id ?? key ?? name ?? label);
}

function endsOf(link: unknown, index: number): unknown[] {
  const { source, target, from, to } = attributesOf(link);
  const ends = Array.isArray(link) ? (link.slice(0, 2) as unknown[]) : [source ?? from, target ?? to];
  if (ends.length === 2 && ends.every((end) => idOf(end) !== undefined)) return ends;
  throw new InputError(`edge ${index} needs a source and a target: ${quote(link)}`);
}

function nodeList(nodes: unknown): unknown[] {
  if (Array.isArray(nodes)) return nodes;
  if (typeof nodes !== 'number') return Object.keys(fieldsOf(nodes));
  if (Number.isInteger(nodes) && nodes >= 0 && nodes <= MOST_COUNTED) return [...new Array(nodes).keys()];
  throw new InputError(
    `the number of vertices must be a whole number up to the limit of ${MOST_COUNTED}, not ${nodes}`,
  );
}

const MOST_COUNTED = 1_000_000;
const VERTEX_COUNT = /^(n|order|(n|num|number_?of)_?(nodes|vertices)|(node|vertex)_?count)$/i;

/** `isTwoWay` is for links that are each listed from both ends. */
export function fromNodeLink(data: unknown, isTwoWay = false, { weighted }: WeightOptions = {}): Reading {
  const outer = fieldsOf(data);
  const holds = (fields: Record<string, unknown>): boolean => 'nodes' in fields || 'edges' in fields;
  const fields = [outer, fieldsOf(outer.graph), fieldsOf(outer.elements)].find(holds) ?? outer;
  const nodes = nodeList(fields.nodes ?? fields.vertices);
  const listed = Array.isArray(data) ? (data as unknown[]) : (fields.links ?? fields.edges);
  if (!Array.isArray(listed))
    throw new InputError('this JSON is not a graph: it has no list of "links" or "edges"');
  const given = nodes.map(idOf);
  // For Cytoscape, networkx spells a tuple as Python does in a node, and as a list in an edge.
  const spelt = new Set(given.filter((id) => id?.startsWith('(')));
  const respelt = (end: unknown): unknown =>
    Array.isArray(end) && spelt.has(`(${end.join(', ')})`) ? `(${end.join(', ')})` : end;
  const links = listed.map((link, index) => endsOf(link, index).map(respelt));

  // Without distinct names, the nodes go by their positions.
  const areNamed = !given.includes(undefined) && new Set(given).size === given.length;
  const ids = areNamed ? (given as string[]) : nodes.map((_, position) => String(position));
  const builder = new NamedGraphBuilder();
  for (const id of ids) builder.addVertex(id);

  const isKnown = (end: unknown): boolean => builder.has(idOf(end) as string);
  const isPosition = (end: unknown): boolean => typeof end === 'number' && end in ids;
  const byPosition =
    !links.every((ends) => ends.every(isKnown)) && links.every((ends) => ends.every(isPosition));
  const isDirected =
    fields.directed === true || ['directed', 'mixed'].includes(fieldsOf(fields.options).type as string);
  links.forEach((ends, index) => {
    const stranger = ends.findIndex((end) => !isKnown(end));
    if (stranger >= 0 && nodes.length > 0 && !byPosition) {
      throw new InputError(
        `edge ${index} ends at ${quote(ends[stranger])}, which is ${areNamed ? 'not a node' : 'no position in nodes that lack distinct ids'}`,
      );
    }
    const [from, to] = ends.map((end) => (byPosition ? ids[end as number] : (idOf(end) as string)));
    builder.addEdge(from, to, isDirected && fieldsOf(listed[index]).undirected !== true);
    if (weighted !== true) return;
    const { attributes, value, weight = fieldsOf(attributes).weight ?? value } = attributesOf(listed[index]);
    if (weight !== undefined)
      builder.weigh(
        from,
        to,
        parseWeight(weight, (complaint) => new InputError(`edge ${index}: ${complaint}`)),
      );
  });
  if (nodes.length === 0) builder.sortIfNumbered();
  const reading = isTwoWay ? finishTwoWayReading(builder.build(), builder.edges) : builder.finish();
  const [, vertices] = Object.entries(fields).find(([key]) => VERTEX_COUNT.test(key)) ?? [];
  if (nodes.length === 0 && Number.isInteger(vertices))
    keepToSizes(reading, { vertices: vertices as number }, 'the file');
  return reading;
}

/** The edges are there twice: networkx from 3.6 looks for `edges`, and its older versions and d3 for `links`. */
export function* writeNodeLink(graph: Graph): Iterable<string> {
  const id = (vertex: number): string => JSON.stringify(graph.label(vertex));
  yield '{"directed": false, "multigraph": false, "graph": {}, "nodes": [';
  for (let vertex = 0; vertex < graph.vertexCount; vertex++)
    yield `${vertex > 0 ? ',' : ''}\n  {"id": ${id(vertex)}}`;
  for (const key of ['links', 'edges']) {
    yield `\n], "${key}": [`;
    let comma = '';
    for (const [from, to] of graph.edges()) {
      yield `${comma}\n  {"source": ${id(from)}, "target": ${id(to)}}`;
      comma = ',';
    }
  }
  yield '\n]}\n';
}
