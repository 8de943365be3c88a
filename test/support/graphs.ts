import fc from 'fast-check';
import { gnp } from '../../generators/gnp.js';
import { Graph } from '../../src/graph/graph.js';

/** Where a word, a lane or a counter ends. */
export const BOUNDARY_SIZES = [31, 32, 33, 127, 128, 129, 255, 256, 257];

export const upTo = (length: number) => Array.from({ length }, (_, index) => index);

export const complete = (n: number) => gnp({ n, p: 1 }).graph;

export const path = (n: number) =>
  Graph.fromEdges(
    n,
    upTo(n - 1).map((vertex) => [vertex, vertex + 1]),
  );

export const cycle = (n: number) =>
  Graph.fromEdges(
    n,
    upTo(n).map((vertex) => [vertex, (vertex + 1) % n]),
  );

export const star = (leaves: number) =>
  Graph.fromEdges(
    leaves + 1,
    upTo(leaves).map((leaf) => [0, leaf + 1]),
  );

export const seeds = fc.nat();

export const graphs = (maxVertices: number, minVertices = 1) =>
  fc
    .record({
      n: fc.integer({ min: minVertices, max: maxVertices }),
      p: fc.constantFrom(0.05, 0.15, 0.3, 0.5, 0.7, 0.9),
      seed: seeds,
    })
    .map((options) => gnp(options).graph);

/** Tries every colouring, and shares no code with the solvers. */
export function isColourable(graph: Graph, k: number, colouring: number[] = []): boolean {
  const vertex = colouring.length;
  if (vertex === graph.vertexCount) return true;
  return upTo(Math.min(k, Math.max(-1, ...colouring) + 2)).some(
    (colour) =>
      graph.neighbours(vertex).every((other) => colouring[other] !== colour) &&
      isColourable(graph, k, [...colouring, colour]),
  );
}

export function chromaticNumber(graph: Graph) {
  let k = 0;
  while (!isColourable(graph, k)) k++;
  return k;
}
