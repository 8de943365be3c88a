/** Colourings in files: the JSON that `solve` writes, a JSON list of colours, or lines of `vertex colour`. */
import { UNCOLOURED } from '../graph/colouring.js';
import type { Graph } from '../graph/graph.js';
import { InputError, messageOf, quote } from '../input/errors.js';
import { decodeText } from './text.js';

/** A colour for each vertex of the graph, and −1 where the file gives none. */
export function parseColouring(input: string | Uint8Array, graph: Graph): number[] {
  const text = decodeText(input);
  const vertexOf = new Map(graph.labels.map((label, vertex) => [label, vertex]));
  const colouring = new Array<number>(graph.vertexCount).fill(UNCOLOURED);
  const entries = /^\s*[[{]/.test(text) ? jsonEntries(text, graph) : lineEntries(text, vertexOf);
  for (const { place, label, colour } of entries) {
    const vertex = vertexOf.get(label);
    if (vertex === undefined) throw new InputError(`${place}: the graph has no vertex ${quote(label)}`);
    if (colouring[vertex] !== UNCOLOURED)
      throw new InputError(`${place}: vertex ${quote(label)} is coloured twice`);
    if (colour === null) continue;
    if (!Number.isInteger(colour))
      throw new InputError(`${place}: a colour is a whole number, not ${quote(colour)}`);
    colouring[vertex] = colour as number;
  }
  return colouring;
}

interface Entry {
  place: string;
  label: string;
  colour: unknown;
}

function jsonEntries(text: string, graph: Graph): Entry[] {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    throw new InputError(`not valid JSON: ${messageOf(error).replace(/\s+/g, ' ')}`);
  }
  const { colouring, labels = graph.labels } = (
    Array.isArray(parsed) ? { colouring: parsed } : parsed
  ) as Record<string, unknown>;
  if (!Array.isArray(colouring) || !Array.isArray(labels))
    throw new InputError('it holds no "colouring" list');
  if (colouring.length > labels.length)
    throw new InputError(`it has ${colouring.length} colours for ${labels.length} vertices`);
  return colouring.map((colour: unknown, index) => ({
    place: `entry ${index}`,
    label: String(labels[index]),
    colour,
  }));
}

function lineEntries(text: string, vertexOf: Map<string, number>): Entry[] {
  const entries: Entry[] = [];
  text.split(/\r\n|[\r\n]/).forEach((line, index) => {
    const fields = line.split(/[\s,;"]+/).filter(Boolean);
    const [label = '#', colour = ''] = fields;
    const isHeading = entries.length === 0 && !vertexOf.has(label) && !/^\d+$/.test(label);
    if (isHeading || label.startsWith('#')) return;
    const place = `line ${index + 1}`;
    if (fields.length !== 2)
      throw new InputError(`${place}: expected a vertex and its colour: ${quote(line)}`);
    entries.push({ place, label, colour: /^\d+(\.0*)?$/.test(colour) ? Number(colour) : colour });
  });
  if (entries.length === 0 && vertexOf.size > 0)
    throw new InputError('it holds no line of a vertex and its colour');
  return entries;
}
