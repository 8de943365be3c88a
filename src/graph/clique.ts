import type { Graph } from './graph.js';

/** Whether the vertices are distinct and all adjacent. */
export function isClique(graph: Graph, vertices: readonly number[]): boolean {
  return vertices.every(
    (vertex, index) =>
      vertex >= 0 &&
      vertex < graph.vertexCount &&
      vertices.every((other, otherIndex) => otherIndex <= index || graph.hasEdge(vertex, other)),
  );
}

/** An edge if there is one, or else a vertex: the clique that takes no search. */
export function trivialClique(graph: Graph): number[] {
  if (graph.edgeCount === 0) return graph.vertexCount === 0 ? [] : [0];
  const vertex = graph.targets[0];
  return [graph.targets[graph.offsets[vertex]], vertex];
}
