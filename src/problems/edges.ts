/** Edges as the things to colour: those at one vertex clash. */
import { listedEdges } from '../formats/reading.js';
import type { Reading } from '../formats/reading.js';
import type { Graph } from '../graph/graph.js';
import type { Evidence } from '../search/evidence.js';
import { gather, groupedThings } from './groups.js';
import type { Groups } from './groups.js';
import type { Things } from './problem.js';

function distinctEnds({ offsets, targets, vertexCount }: Graph): Int32Array {
  const ends = new Int32Array(targets.length);
  for (let vertex = 0, filled = 0; vertex < vertexCount; vertex++) {
    for (let slot = offsets[vertex]; slot < offsets[vertex + 1]; slot++) {
      if (targets[slot] < vertex) continue;
      ends[filled++] = vertex;
      ends[filled++] = targets[slot];
    }
  }
  return ends;
}

/** Many DIMACS files list every edge once from each end, and mean it once. */
function isListedBothWays(ends: Int32Array, { vertexCount, edgeCount }: Graph): boolean {
  if (ends.length !== 4 * edgeCount) return false;
  const arcs = Float64Array.from(
    { length: 2 * edgeCount },
    (_, edge) => ends[2 * edge] * vertexCount + ends[2 * edge + 1],
  );
  return arcs.sort().every((arc, index) => arc !== arcs[index + 1]);
}

/** As the file lists them, with the repeats. */
function endsOf(graph: Graph, reading: Reading | undefined, notes: string[]): Int32Array {
  const ends = reading && listedEdges(reading);
  const repeats = ends ? ends.length / 2 - graph.edgeCount : (reading?.dropped.repeatedEdges ?? 0);
  if (repeats === 0) return ends ?? distinctEnds(graph);
  const counted = `${repeats} repeated ${repeats === 1 ? 'edge' : 'edges'}`;
  if (!ends)
    notes.push(`${counted} could not be kept from this kind of file; a table of edges would keep them`);
  else if (reading?.format === 'dimacs' && isListedBothWays(ends, graph))
    notes.push('every edge is repeated from its other end, as is usual in DIMACS, and is coloured once');
  else {
    notes.push(
      `kept ${counted}, each to get a colour of its own; "chromalab convert" writes a file without repeats`,
    );
    return ends;
  }
  return distinctEnds(graph);
}

/** What the file leaves unused may say how often two meet. */
const COUNTS = /the entries|hours|periods|lessons|times|count|multiplicity|matches|games|meetings|number/i;

function doubtsAbout({ unused = [], dropped }: Reading): string[] {
  return [
    ...unused
      .filter((part) => COUNTS.test(part) && !part.startsWith('the title'))
      .map(
        (part) =>
          `no edge is repeated by ${part}; for two that meet twice, write two rows in a table of edges`,
      ),
    ...(dropped.loops > 0
      ? [
          'loops get no colour; if the two ends are of different kinds, such as teachers and classes, they need different names',
        ]
      : []),
  ];
}

export function edgesOf(graph: Graph, reading: Reading | undefined, notes: string[]): Things {
  if (reading) notes.push(...doubtsAbout(reading));
  const ends = endsOf(graph, reading, notes);
  const count = ends.length / 2;
  const plainLabel = (edge: number): string =>
    `${graph.label(ends[2 * edge])}-${graph.label(ends[2 * edge + 1])}`;
  let labels: string[] | undefined;
  const mayRepeat = count > graph.edgeCount || typeof graph.naming !== 'number';
  const label = (edge: number): string =>
    mayRepeat
      ? (labels ??= numbered(Array.from({ length: count }, (_, each) => plainLabel(each))))[edge]
      : plainLabel(edge);
  return {
    ...groupedThings(
      count,
      label,
      gather(graph.vertexCount, ends, (end) => end >> 1),
    ),
    ends,
  };
}

/** A label that comes again gets ` #2`, and so on. */
export function numbered(labels: string[]): string[] {
  const met = new Map<string, number>();
  return labels.map((label) => {
    const times = (met.get(label) ?? 0) + 1;
    met.set(label, times);
    return times > 1 ? `${label} #${times}` : label;
  });
}

/**
 * Edges of one colour cover at most n − 1 of an odd number n of vertices, so too many edges need more than Δ colours.
 * It tries each component, and each without a vertex of least degree. Also tells whether the graph is bipartite.
 */
export function countEdges(
  ends: Int32Array,
  { starts, members }: Groups,
  maxDegree: number,
): { overfull?: Evidence; isBipartite: boolean } {
  const vertexCount = starts.length - 1;
  const degree = (vertex: number): number => starts[vertex + 1] - starts[vertex];
  const side = new Int8Array(vertexCount);
  const queue = new Int32Array(vertexCount);
  let isBipartite = true;
  let best = { lowerBound: maxDegree, from: 0, to: 0, without: -1 };
  for (let root = 0, head = 0, tail = 0; root < vertexCount; root++) {
    if (side[root] !== 0) continue;
    const from = tail;
    let least = (queue[tail++] = root);
    let degrees = 0;
    for (side[root] = 1; head < tail; head++) {
      const vertex = queue[head];
      degrees += degree(vertex);
      if (degree(vertex) < degree(least)) least = vertex;
      for (let slot = starts[vertex]; slot < starts[vertex + 1]; slot++) {
        const other = ends[2 * members[slot]] ^ ends[2 * members[slot] + 1] ^ vertex;
        if (side[other] === side[vertex]) isBipartite = false;
        if (side[other] === 0) side[(queue[tail++] = other)] = -side[vertex];
      }
    }
    const without = (tail - from) % 2 === 0 ? least : -1;
    const edges = degrees / 2 - (without < 0 ? 0 : degree(without));
    const lowerBound = tail - from < 3 ? 0 : Math.ceil(edges / ((tail - from - 1) >> 1));
    if (lowerBound > best.lowerBound) best = { lowerBound, from, to: tail, without };
  }
  if (best.lowerBound === maxDegree) return { isBipartite };
  const inside = new Set(queue.subarray(best.from, best.to).filter((vertex) => vertex !== best.without));
  const vertices: number[] = [];
  for (let edge = 0; 2 * edge < ends.length; edge++)
    if (inside.has(ends[2 * edge]) && inside.has(ends[2 * edge + 1])) vertices.push(edge);
  const weights = vertices.map(() => 1);
  return { isBipartite, overfull: { lowerBound: best.lowerBound, kind: 'fractional', vertices, weights } };
}
