import type { Graph } from './graph.js';

/** Answers "are these two adjacent?". */
export type Adjacency = (first: number, second: number) => boolean;

const MOST_MATRIX_VERTICES = 1 << 14;

/** In constant time from a bit matrix; or, where that would be large, by searching a neighbour list. */
export function adjacencyOf(graph: Graph): Adjacency {
  if (graph.vertexCount > MOST_MATRIX_VERTICES) return (first, second) => graph.hasEdge(first, second);
  const { offsets, targets, vertexCount } = graph;
  const wordsPerRow = Math.ceil(vertexCount / 32);
  const words = new Int32Array(vertexCount * wordsPerRow);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    for (let slot = offsets[vertex]; slot < offsets[vertex + 1]; slot++) {
      words[vertex * wordsPerRow + (targets[slot] >> 5)] |= 1 << targets[slot];
    }
  }
  return (first, second) => (words[first * wordsPerRow + (second >> 5)] & (1 << second)) !== 0;
}
