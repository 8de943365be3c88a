import { adjacencyOf } from '../../graph/adjacency-matrix.js';
import type { Graph } from '../../graph/graph.js';
import type { Work } from '../work.js';

/** Beyond this many times k neighbours, a vertex takes long and tells little. */
const MOST_NEIGHBOURS_A_COLOUR = 4;

/**
 * Adds to `found` cliques of exactly k vertices, such as the rows and columns of a Latin square. Each must hold every
 * one of k colours, which a SAT solver cannot work out for itself. They are grown greedily from the edges that none
 * covers yet, so some may be missed. A check is one pair asked about.
 */
export function* findFullCliques(graph: Graph, k: number, found: number[][]): Work<true> {
  const areAdjacent = adjacencyOf(graph);
  const holding = new Map<number, Set<number>[]>();
  for (let root = 0; root < graph.vertexCount; root++) {
    if (graph.degree(root) > MOST_NEIGHBOURS_A_COLOUR * k) continue;
    const neighbours = graph.neighbours(root);
    const tried = new Set(holding.get(root)?.flatMap((clique) => [...clique]));
    for (const second of neighbours) {
      if (tried.has(second)) continue;
      const common = neighbours.filter((other) => areAdjacent(second, other));
      yield neighbours.length;
      if (common.length + 2 < k) continue;
      const links = new Map(
        common.map((vertex) => [
          vertex,
          common.reduce((sum, other) => sum + Number(areAdjacent(vertex, other)), 0),
        ]),
      );
      const clique = [root, second];
      for (const vertex of common.sort(
        (one, other) => (links.get(other) as number) - (links.get(one) as number),
      ))
        if (clique.every((member) => areAdjacent(member, vertex))) clique.push(vertex);
      yield common.length ** 2;
      for (const member of clique) tried.add(member);
      if (clique.length !== k) continue;
      found.push(clique);
      const members = new Set(clique);
      for (const member of clique) holding.set(member, [...(holding.get(member) ?? []), members]);
    }
  }
  return true;
}

/** Fixing the colours of the clique with the most neighbours rules out the most. */
export function furthestReaching(graph: Graph, cliques: number[][]): number[] {
  const reach = (members: number[]): number => members.reduce((sum, member) => sum + graph.degree(member), 0);
  return cliques.reduce((best, other) => (reach(other) > reach(best) ? other : best));
}
