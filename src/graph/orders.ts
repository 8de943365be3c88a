/** Orders of the vertices that put the dense part of a graph first. Ties go to the lowest index. */
import type { Graph } from './graph.js';
import { ABSENT, VertexQueue } from './vertex-queue.js';

/** Takes the first vertex from the queue, and moves its neighbours up by one. */
function popAndPromote({ offsets, targets }: Graph, queue: VertexQueue): number {
  const vertex = queue.pop();
  for (let slot = offsets[vertex]; slot < offsets[vertex + 1]; slot++) {
    const priority = queue.priorityOf(targets[slot]);
    if (priority !== ABSENT) queue.set(targets[slot], priority + 1);
  }
  return vertex;
}

/** Each call peels off a vertex of least remaining degree (Matula and Beck). */
export function peeler(graph: Graph): () => number {
  const { vertexCount, maxDegree } = graph;
  const queue = new VertexQueue(vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) queue.set(vertex, maxDegree - graph.degree(vertex));
  return () => popAndPromote(graph, queue);
}

/** The first `length` vertices, when each has the most neighbours among those before it. The `clique` opens it. */
export function growthOrder(graph: Graph, clique: readonly number[], length = graph.vertexCount): Int32Array {
  const { vertexCount, maxDegree } = graph;
  const queue = new VertexQueue(vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) queue.set(vertex, 0);
  for (const vertex of clique) queue.set(vertex, maxDegree + 1);
  return new Int32Array(length).map(() => popAndPromote(graph, queue));
}
