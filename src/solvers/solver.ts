import type { Schema, Values } from '../input/parameters.js';
import type { Limits } from '../search/budget.js';
import type { Context } from '../search/context.js';

/** A lower bound on the chromatic number, with what proved it. */
export interface Evidence {
  lowerBound: number;
  /**
   * `clique`: the vertices are all adjacent. `subgraph`: an exhaustive search of the subgraph on the vertices.
   * `search`: an exhaustive search of the whole graph.
   */
  kind: 'clique' | 'subgraph' | 'search';
  vertices?: number[];
}

/** What a solver hands back. `solve` verifies it before anyone sees it. */
export interface Outcome {
  /** The best proper colouring found, even if it has more than k colours. */
  colouring: ArrayLike<number> | null;
  evidence?: Evidence;
  /** Counts that only this solver has, such as backtracks. */
  details?: Record<string, number>;
}

/** The one contract. The command line, study validation and the reference page all derive from it. */
export interface Solver<Declared extends Schema = Schema> {
  name: string;
  summary: string;
  citation: string;
  /** What counts as a constraint check. */
  check: string;
  /** What counts as an iteration. */
  iteration: string;
  /** Raised whenever the same seed would give another run, so that stored studies never mix the two. */
  revision: number;
  params: Declared;
  /** For a search with no end of its own. They apply only when the caller sets no limit at all. */
  defaultLimits?: Limits;
  /** For a user's solver, the text of its functions. It takes the place of `revision`. */
  code?: string;
  run(context: Context, params: Values<Declared>): Promise<Outcome>;
}

export function defineSolver<Declared extends Schema>(solver: Solver<Declared>): Solver<Declared> {
  return solver;
}

export function cliqueEvidence(vertices: number[]): Evidence {
  return { lowerBound: vertices.length, kind: 'clique', vertices };
}

export function isSolver(value: unknown): value is Solver {
  const { name, params, run } = (value ?? {}) as Record<string, unknown>;
  return typeof name === 'string' && typeof params === 'object' && typeof run === 'function';
}
