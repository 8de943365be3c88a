/** The SAT solver: clasp (Gebser, Kaufmann and Schaub), from the WebAssembly build of clingo. It loads on first use. */
import { readFileSync } from 'node:fs';
import type { ClingoError, ClingoResult, init } from 'clingo-wasm';
import { MachineFault } from '../../input/errors.js';
import { releaseDeadMemories } from '../address-space.js';
import { requireFromPackage } from '../package.js';
import type { SatAnswer } from '../../search/sat/cnf.js';

export interface ClaspJob {
  program: WebAssembly.Module;
  formula: Uint8Array;
  maxConflicts: number;
}

let compiled: Promise<WebAssembly.Module> | undefined;

/** Compiled once, and shared with every thread, so that all gain from the engine's optimised code. */
export function claspProgram(): Promise<WebAssembly.Module> {
  return (compiled ??= WebAssembly.compile(
    readFileSync(requireFromPackage.resolve('clingo-wasm/dist/clingo.wasm')),
  ));
}

/** A new instance for each formula, since clasp opens its input file only once. That also frees its memory. */
function instantiate({ program, formula }: ClaspJob): ReturnType<typeof init> {
  const clingo = requireFromPackage('clingo-wasm') as { init: (options: object) => ReturnType<typeof init> };
  releaseDeadMemories();
  let position = 0;
  const { info } = console;
  // It announces itself on standard output.
  console.info = (): void => undefined;
  try {
    return clingo.init({
      singleThreaded: true,
      // Text that is passed as an argument goes on a stack of 1 MB.
      stdin: () => (position < formula.length ? formula[position++] : null),
      instantiateWasm: (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) =>
        done(new WebAssembly.Instance(program, imports)),
    });
  } finally {
    console.info = info;
  }
}

type Report = ClingoError | (ClingoResult & { Stats: { Core: { Conflicts: number } } });

/** Blocks its thread until it has an answer, or has met `maxConflicts`. */
export async function runClasp(job: ClaspJob): Promise<SatAnswer> {
  const { maxConflicts } = job;
  const limit = maxConflicts < 2 ** 32 - 1 ? [`--solve-limit=${maxConflicts}`] : [];
  const flags = ['--mode=clasp', '--stats', ...limit, '/dev/stdin'];
  const report = (await instantiate(job))('', 1, flags) as Report;
  if (report.Result === 'ERROR') {
    const [reason] = report.Error.split('\n');
    if (reason && !/bad_alloc|memory|OOM/.test(report.Error))
      throw new Error(`the SAT solver failed: ${reason}`);
    throw new MachineFault('the SAT solver ran out of memory');
  }
  if (report.Result === 'UNKNOWN') return { verdict: 'unknown', conflicts: maxConflicts };
  const conflicts = Math.min(maxConflicts, report.Stats.Core.Conflicts);
  if (report.Result === 'UNSATISFIABLE') return { verdict: 'unsatisfiable', conflicts };
  return { verdict: 'satisfiable', model: report.Call[0].Witnesses[0].Value.map(Number), conflicts };
}
