import { COLOURING_WRITERS } from '../formats/colouring.js';
import type { ReadOptions } from '../formats/parse.js';
import { InputError } from '../input/errors.js';
import type { ParameterValues } from '../input/parameters.js';
import { colouringEnding, saveColouring } from '../node/instances/graph-files.js';
import { solve } from '../lab/solve.js';
import { writeWhole } from '../node/files.js';
import type { ProblemOptions } from '../problems/problem.js';
import { onControlC, print, warn } from './common.js';
import { isPlain, readSubject } from './graph-input.js';
import { printClasses, printResult, resultJson } from './result.js';

export interface SolveFlags extends ReadOptions, ProblemOptions {
  satProgram?: string;
  progress?: boolean;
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

export async function run(source: string, flags: SolveFlags): Promise<void> {
  const { solver, k, seed, set: params, time: seconds, maxChecks, maxIterations, out } = flags;
  const { workers, satProgram, progress } = flags;
  const options = {
    solver,
    k,
    seed,
    params,
    seconds,
    maxChecks,
    maxIterations,
    workers,
    satProgram,
    progress,
  };
  const reading = await readSubject(source, flags);
  if (!isPlain(reading, flags)) {
    const { solveAndPrint } = await import('./commands.js');
    return solveAndPrint(reading, { ...options, signal: onControlC() }, flags);
  }
  const { graph } = reading;
  if (k !== undefined && k > graph.vertexCount && graph.vertexCount > 0) {
    throw new InputError(`k must be at most the number of vertices (${graph.vertexCount}), not ${k}`);
  }
  const result = await solve(graph, { ...options, signal: onControlC() });
  const json = (): string => resultJson(result, graph.labels, reading);

  // Printed first, so that a file that cannot be written does not cost the result.
  if (flags.json) print(json());
  else {
    printResult(result, reading);
    const hasNames = typeof graph.naming !== 'number' || reading.layout !== undefined;
    if (hasNames && result.colouring?.length)
      printClasses(() => graph.labels, result.colouring, out !== undefined);
  }
  if (out === undefined) return;
  const ending = colouringEnding(out);
  if (ending === '.json' || !COLOURING_WRITERS.has(ending)) writeWhole(out, json());
  else if (result.colouring) saveColouring(graph, result.colouring, out);
  else warn(`there is no colouring to write to ${out}`);
}
