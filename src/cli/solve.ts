import { tableCsv } from '../export/csv.js';
import { formatCell } from '../figures/table.js';
import { InputError } from '../input/errors.js';
import { checked, integer } from '../input/parameters.js';
import type { ParameterValues } from '../input/parameters.js';
import { writeWhole } from '../platform/files.js';
import { solve } from '../solvers/solve.js';
import type { Result } from '../solvers/solve.js';
import { onControlC, print, printFields, readGraph, warn } from './common.js';

interface Flags {
  solver?: string;
  k?: number;
  seed?: number;
  set?: ParameterValues;
  time?: number;
  maxChecks?: number;
  maxIterations?: number;
  workers?: number;
  out?: string;
  json?: boolean;
}

const STOPS = {
  time: 'the time limit',
  checks: 'the limit on checks',
  iterations: 'the limit on iterations',
  cancelled: 'Ctrl-C',
};

function printResult({
  solver,
  seed,
  vertices,
  edges,
  status,
  colours,
  evidence,
  checks,
  iterations,
  seconds,
  stopped,
}: Result): void {
  printFields({
    graph: `${vertices} vertices, ${edges} edges`,
    solver: `${solver}, seed ${seed}`,
    status: stopped ? `${status}; stopped by ${STOPS[stopped]}` : status,
    colours: colours ?? 'no colouring found',
    'lower bound': `${evidence.lowerBound}, by a ${evidence.kind}`,
    checks: formatCell(checks),
    iterations: formatCell(iterations),
    seconds: formatCell(seconds),
  });
}

export async function run(source: string, flags: Flags): Promise<void> {
  const { solver, k, seed, set: params, time: seconds, maxChecks, maxIterations, out } = flags;
  checked('workers', integer('threads', { min: 0, default: 1 }), flags.workers);
  const { graph } = await readGraph(source);
  if (k !== undefined && k > graph.vertexCount && graph.vertexCount > 0) {
    throw new InputError(`k must be at most the number of vertices (${graph.vertexCount}), not ${k}`);
  }
  const result = await solve(graph, {
    solver,
    k,
    seed,
    params,
    seconds,
    maxChecks,
    maxIterations,
    signal: onControlC(),
  });
  const json = (): string => `${JSON.stringify({ ...result, trace: undefined, labels: graph.labels })}\n`;

  // Printed first, so that a file that cannot be written does not cost the result.
  if (flags.json) print(json());
  else printResult(result);
  if (out === undefined) return;
  if (!/\.csv$/i.test(out)) return writeWhole(out, json());
  if (!result.colouring) return warn(`there is no colouring to write to ${out}`);
  const rows = result.colouring.map((colour, vertex) => [graph.label(vertex), colour]);
  writeWhole(out, tableCsv({ columns: ['vertex', 'colour'], rows }));
}
