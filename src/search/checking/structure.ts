/** The checks that only look edges up. Each returns what is wrong, or undefined. */
import type { Graph } from '../../graph/graph.js';
import type { Evidence, MycielskiStep } from '../evidence.js';
import { counted, missingEdge, nameOf, vertexCount } from './finding.js';

type Fault = string | undefined;

/** Whether evidence holds together. Weights and proofs by search need more than this. */
export function structureFault(graph: Graph, evidence: Evidence): Fault {
  const { kind, lowerBound, vertices, clique, steps, weights = [], parts = [] } = evidence;
  if (!vertices) return kind === 'search' ? undefined : 'it lists no vertices';
  const own = new Set<number>();
  for (const vertex of vertices) {
    if (!Number.isInteger(vertex) || vertex < 0 || vertex >= graph.vertexCount)
      return 'it lists a vertex that the graph lacks';
    if (own.has(vertex)) return `it lists ${nameOf(graph, vertex)} twice`;
    own.add(vertex);
  }
  if (own.size < lowerBound) return `it has only ${vertexCount(own.size)}`;
  if (kind === 'clique') return cliqueFault(graph, vertices);
  if (kind === 'fractional') return weightsFault(weights, own.size);
  if (isJoin(evidence)) return joinFault(graph, own, parts, lowerBound);
  if (kind === 'mycielski' && !restsOnSearch(evidence))
    return mycielskiFault(graph, own, clique ?? [], steps ?? [], lowerBound);
  return undefined;
}

export const isJoin = ({ kind, parts }: Evidence): boolean => kind === 'subgraph' && parts !== undefined;

/** Mycielski evidence with no steps still names a subgraph that needs the colours. */
export function restsOnSearch({ kind, clique, steps, parts }: Evidence): boolean {
  return kind === 'search' || (kind === 'subgraph' && !parts) || (kind === 'mycielski' && !clique && !steps);
}

/** The evidence itself, or the innermost parts of a join. */
export function leavesOf(evidence: Evidence): Evidence[] {
  return isJoin(evidence) ? (evidence.parts ?? []).flatMap(leavesOf) : [evidence];
}

function cliqueFault(graph: Graph, vertices: number[]): Fault {
  for (let later = 1; later < vertices.length; later++) {
    for (let earlier = 0; earlier < later; earlier++) {
      if (!graph.hasEdge(vertices[earlier], vertices[later]))
        return missingEdge(graph, vertices[earlier], vertices[later]);
    }
  }
  return undefined;
}

function weightsFault(weights: number[], vertices: number): Fault {
  if (weights.length !== vertices)
    return `it has ${counted(weights.length, 'weight')} for ${vertexCount(vertices)}`;
  const odd = weights.find((weight) => !Number.isInteger(weight) || weight < 0);
  if (odd !== undefined) return `a weight must be a whole number from 0, not ${odd}`;
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return Number.isSafeInteger(total) ? undefined : 'its weights must add up to less than 2^53';
}

/**
 * The links so far need k colours. Suppose that k were enough after a step too. Each earlier vertex with the apex's
 * colour could then take its shadow's, which is another and which none of its links has. That would leave k − 1.
 */
function mycielskiFault(
  graph: Graph,
  own: Set<number>,
  clique: number[],
  steps: MycielskiStep[],
  lowerBound: number,
): Fault {
  if (clique.length + steps.length < lowerBound)
    return `a clique of ${clique.length} and ${counted(steps.length, 'step')} give only ${clique.length + steps.length}`;
  const named = [...clique, ...steps.flatMap(({ apex, shadows }) => [apex, ...shadows.flat()])];
  if (!named.every((vertex) => own.has(vertex)))
    return 'its construction uses a vertex that it does not list';
  const fault = cliqueFault(graph, clique);
  if (fault) return `in its clique, ${fault}`;

  const links = new Map(
    clique.map((vertex) => [vertex, new Set(clique.filter((other) => other !== vertex))]),
  );
  const linksOf = (vertex: number): Set<number> =>
    links.get(vertex) ?? (links.set(vertex, new Set()).get(vertex) as Set<number>);
  for (const [index, { apex, shadows }] of steps.entries()) {
    const shadowOf = new Map(shadows);
    const added: [number, number][] = [];
    for (const [vertex, linked] of links) {
      const shadow = shadowOf.get(vertex) ?? vertex;
      added.push([shadow, apex]);
      if (shadow !== vertex) for (const other of linked) added.push([shadow, other]);
    }
    linksOf(apex);
    for (const [first, second] of added) {
      if (!graph.hasEdge(first, second)) return `in step ${index + 1}, ${missingEdge(graph, first, second)}`;
      linksOf(first).add(second);
      linksOf(second).add(first);
    }
  }
  return undefined;
}

function joinFault(graph: Graph, own: Set<number>, parts: Evidence[], lowerBound: number): Fault {
  const sum = parts.reduce((total, part) => total + part.lowerBound, 0);
  if (sum < lowerBound) return `the bounds of its parts add up to only ${sum}`;
  const earlier = new Set<number>();
  for (const [index, part] of parts.entries()) {
    const { vertices } = part;
    if (!vertices) return `part ${index + 1} lists no vertices`;
    const fault = structureFault(graph, part);
    if (fault) return `part ${index + 1}: ${fault}`;
    for (const vertex of vertices) {
      if (!own.has(vertex)) return `it does not list ${nameOf(graph, vertex)}, which is in part ${index + 1}`;
      if (earlier.has(vertex)) return `${nameOf(graph, vertex)} is in two parts`;
      for (const other of earlier) {
        if (!graph.hasEdge(other, vertex))
          return `${missingEdge(graph, other, vertex)}, and are in different parts`;
      }
    }
    for (const vertex of vertices) earlier.add(vertex);
  }
  return undefined;
}
