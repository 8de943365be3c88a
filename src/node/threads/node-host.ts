/** Lends a solver the threads and the SAT solver that Node has, and sees that none of them outlives the call. */
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { isMachineFault, MachineFault, messageOf } from '../../input/errors.js';
import { adviceOnLimit, isConfined, threadOptions, threadsThatFit } from '../address-space.js';
import { packagePath } from '../package.js';
import { spareAddressSpace } from '../../search/kernels/kernel.js';
import type { SatAnswer } from '../../search/sat/cnf.js';
import type { SatSolver } from '../../search/sat/decide.js';
import type { Host } from '../../solvers/host.js';
import { claspProgram, runClasp } from './clasp.js';
import { nativeSat } from './native-sat.js';

if (isConfined()) spareAddressSpace();

/** clasp cannot be stopped except by ending its thread. Within these it takes less time than starting one. */
const BRIEF = { bytes: 300_000, conflicts: 1000 };

function startThread(script: string, workerData: unknown): Worker {
  return new Worker(packagePath('dist', 'src', 'node', 'threads', script), {
    ...threadOptions(),
    workerData,
  });
}

const claspSat: SatSolver = async (formula, maxConflicts, budget) => {
  const job = { program: await claspProgram(), formula, maxConflicts };
  if (formula.length <= BRIEF.bytes) {
    const answer = await runClasp({ ...job, maxConflicts: Math.min(maxConflicts, BRIEF.conflicts) });
    if (answer.verdict !== 'unknown' || maxConflicts <= BRIEF.conflicts) return answer;
  }
  const thread = startThread('clasp-thread.js', job);
  try {
    const [answer] = ((await budget.waitFor(once(thread, 'message'))) ?? []) as SatAnswer[];
    return answer ?? { verdict: 'unknown', conflicts: 0 };
  } finally {
    await thread.terminate();
  }
};

/** A study fills the cores with runs, so each run gets one thread. */
export const STUDY_HOST: Host = { threads: 1, satisfy: claspSat };

const warn = (message: string): void => console.warn(`warning: ${message}`);

export async function withNodeHost<Result>(
  { threads, satProgram }: { threads: number; satProgram?: string },
  use: (host: Host) => Promise<Result>,
): Promise<Result> {
  const colourists: Worker[] = [];
  try {
    return await use({
      threads: Math.min(threads, threadsThatFit()),
      satisfy: satProgram === undefined ? claspSat : nativeSat(satProgram, warn),
      startColourist(briefing, hear) {
        const thread = startThread('colourist-thread.js', briefing).on('message', hear).on('error', hear);
        colourists.push(thread);
        return (news) => thread.postMessage(news);
      },
    });
  } catch (error) {
    throw isMachineFault(error)
      ? new MachineFault(messageOf(error) + adviceOnLimit(), { cause: error })
      : error;
  } finally {
    await Promise.all(colourists.map((thread) => thread.terminate()));
  }
}
