/**
 * List colouring as rules on choices, where a choice is a vertex with a colour. A clique of k vertices is full: it
 * holds each of the k colours exactly once, as a row of a Latin square does. That says far more than its edges do.
 */
import type { Graph } from '../../graph/graph.js';
import type { Rules } from '../local/guided-cover.js';
import { MOST_RULES } from '../local/guided-cover.js';
import { forceColours } from './forced-colours.js';
import { findFullCliques, furthestReaching } from './full-cliques.js';

const MOST_CHOICES = 200_000;
const MOST_EDGES = 2_000_000;
/** The search for cliques is given this many checks for each edge of those that it has found, and a start. */
const CHECKS_AN_EDGE = 40;
const CLIQUES_OF_START = 10;
/** Without lists, a graph with more of its edges outside full cliques is better left to the usual searches. */
const MOST_LOOSE = { withLists: 0.5, without: 0.1 };

type Lists = readonly (readonly number[] | null)[];

interface Cover {
  cliques: number[][];
  /** The edges in none of them. */
  loose: number[][];
}

function coverOf(graph: Graph, k: number, looseShare: number): Cover | undefined {
  if (k < 3 || graph.vertexCount * k > 20 * MOST_CHOICES || graph.edgeCount > MOST_EDGES) return undefined;
  const cliques: number[][] = [];
  let checks = 0;
  for (const spent of findFullCliques(graph, k, cliques))
    if ((checks += spent) > (CHECKS_AN_EDGE * (CLIQUES_OF_START + cliques.length) * k * k) / 2)
      return undefined;
  if (cliques.length * k * (k - 1) < 2 * (1 - looseShare) * graph.edgeCount) return undefined;
  const cliquesOf = Array.from({ length: graph.vertexCount }, () => new Set<number[]>());
  for (const clique of cliques) for (const vertex of clique) cliquesOf[vertex].add(clique);
  const isCovered = (ends: number[]): boolean => {
    const [fewer, more] = ends.map((end) => cliquesOf[end]).sort((one, other) => one.size - other.size);
    return [...fewer].some((clique) => more.has(clique));
  };
  const loose = [...graph.edges()].filter((edge) => !isCovered(edge));
  return cliques.length > 0 && loose.length <= looseShare * graph.edgeCount ? { cliques, loose } : undefined;
}

function rulesFor(graph: Graph, { cliques, loose }: Cover, lists: Lists, k: number): Rules | undefined {
  const colours = [...Array(k).keys()];
  const domains = Array.from({ length: graph.vertexCount }, (_, vertex) => {
    const taken = new Set(
      graph.neighbours(vertex).flatMap((other) => (lists[other]?.length === 1 ? lists[other] : [])),
    );
    return new Set((lists[vertex] ?? colours).filter((colour) => !taken.has(colour)));
  });
  if (domains.reduce((sum, { size }) => sum + size, 0) > MOST_CHOICES) return undefined;
  const byColour = (vertices: number[]): number[][] =>
    colours.map((colour) =>
      vertices.filter((vertex) => domains[vertex].has(colour)).map((vertex) => vertex * k + colour),
    );
  const isOpen = (vertex: number): boolean => domains[vertex].size !== 1 || lists[vertex]?.length !== 1;
  const exact = [
    ...domains.map((domain, vertex) => [...domain].map((colour) => vertex * k + colour)),
    ...cliques.filter((clique) => clique.some(isOpen)).flatMap(byColour),
  ];
  if (exact.length > MOST_RULES) return undefined;
  return {
    rules: [...exact, ...loose.flatMap(byColour).filter(({ length }) => length > 1)],
    exactRules: exact.length,
  };
}

/** Undefined unless most edges lie in full cliques. */
export function rulesOf(graph: Graph, lists: Lists, k: number): Rules | undefined {
  const cover = coverOf(graph, k, MOST_LOOSE.withLists);
  return cover && rulesFor(graph, cover, lists, k);
}

/** The same for a bare graph. Giving one clique its colours brings back any lists that were turned into edges. */
export function bareRulesOf(graph: Graph, k: number): Rules | undefined {
  const cover = coverOf(graph, k, MOST_LOOSE.without);
  if (!cover) return undefined;
  const lists = new Array<number[] | null>(graph.vertexCount).fill(null);
  for (const [vertex, colour] of forceColours(graph, k, furthestReaching(graph, cover.cliques)).colours)
    lists[vertex] = [colour];
  return rulesFor(graph, cover, lists, k);
}
