import type { Graph } from '../graph/graph.js';
import { untilInterrupted } from '../notebook/host.js';
import { solve as solveAnywhere } from '../solvers/solve.js';
import type { Result, SolveOptions } from '../solvers/solve.js';

/** Colours a graph with one solver, and verifies the answer edge by edge. A notebook's interrupt stops it. */
export function solve(graph: Graph, options: SolveOptions = {}): Promise<Result> {
  return untilInterrupted(options.signal, (signal) => solveAnywhere(graph, { ...options, signal }));
}
