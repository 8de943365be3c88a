import { StudyWriter } from './store/writer.js';
import { performAll, workerCount } from './executors.js';
import { prepareStudy } from './prepare.js';
import type { PrepareOptions } from './prepare.js';
import type { RunRecord } from './record.js';
import type { StudySpec } from './spec.js';

export interface ExecuteOptions extends PrepareOptions {
  /** Worker threads: one for each core by default. With 0, the runs are made in the calling thread. */
  workers?: number;
  /** A folder that keeps each run as it ends. Runs that are already there are not made again. */
  out?: string;
  /** Cancels the study, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Hears of each new run, in the order in which they end. */
  onRun?: (run: RunRecord) => void;
  onProgress?: (done: number, total: number) => void;
}

/** Returns the runs in the study's own order, whatever the order in which they ended. */
export async function executeStudy(spec: StudySpec, options: ExecuteOptions = {}): Promise<RunRecord[]> {
  const { out, signal, onRun, onProgress } = options;
  const workers = workerCount(options.workers);
  const tasks = await prepareStudy(spec, options);
  signal?.throwIfAborted();

  const identities = tasks.map(({ identity }) => identity);
  const writer = out === undefined ? undefined : new StudyWriter(out, spec, identities);
  try {
    const done = new Map(writer?.earlierRuns.map((run) => [run.id, run]));
    const missing = tasks.filter(({ identity }) => !done.has(identity.id));
    let finished = tasks.length - missing.length;
    onProgress?.(finished, tasks.length);

    const deliver = (records: RunRecord[]): void => {
      writer?.append(records);
      for (const record of records) {
        done.set(record.id, record);
        onRun?.(record);
      }
      onProgress?.((finished += records.length), tasks.length);
    };
    await performAll(missing, workers, deliver, signal);
    return identities.map(({ id }) => done.get(id) as RunRecord);
  } finally {
    writer?.close();
  }
}
