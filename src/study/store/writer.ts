import { appendFileSync, closeSync, existsSync, fsyncSync, ftruncateSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, quote } from '../../input/errors.js';
import { makeFolder, reasonOf, writeWhole } from '../../platform/files.js';
import { thisMachine } from '../../platform/machine.js';
import { VERSION } from '../../platform/package.js';
import type { RunIdentity, RunRecord } from '../record.js';
import type { StudySpec } from '../spec.js';
import { lockFolder } from './lock.js';
import { FORMAT_VERSION, HEADER_FILE, readHeader, readRuns, RUNS_FILE } from './reader.js';
import type { StudyHeader } from './reader.js';

/** Opens a study's folder for appending. Nothing in it changes until it is known to fit the study. */
export class StudyWriter {
  readonly earlierRuns: RunRecord[];
  private readonly path: string;
  private readonly file: number;
  private readonly unlock: () => void;

  constructor(folder: string, study: StudySpec, planned: RunIdentity[]) {
    this.path = join(folder, RUNS_FILE);
    makeFolder(folder);
    this.unlock = lockFolder(folder);
    try {
      if (existsSync(join(folder, HEADER_FILE)) || existsSync(this.path)) readHeader(folder);
      if (existsSync(`${this.path}.gz`))
        throw new InputError(`unpack ${this.path}.gz to go on with its study`);
      const { runs, soundBytes, endsInNewline } = readRuns(folder);
      refuseMixing(folder, runs, planned);
      this.earlierRuns = runs;

      const header: StudyHeader = {
        formatVersion: FORMAT_VERSION,
        study,
        packageVersion: VERSION,
        machine: thisMachine(),
      };
      writeWhole(join(folder, HEADER_FILE), `${JSON.stringify(header, null, 2)}\n`);
      this.file = openSync(this.path, 'a');
      ftruncateSync(this.file, soundBytes);
      if (!endsInNewline) appendFileSync(this.file, '\n');
    } catch (error) {
      this.unlock();
      throw error;
    }
  }

  append(runs: RunRecord[]): void {
    try {
      appendFileSync(this.file, runs.map((run) => `${JSON.stringify(run)}\n`).join(''));
    } catch (error) {
      throw new Error(`cannot write ${this.path}: ${reasonOf(error)}; the earlier runs are whole`, {
        cause: error,
      });
    }
  }

  close(): void {
    try {
      fsyncSync(this.file);
      closeSync(this.file);
    } finally {
      this.unlock();
    }
  }
}

/** Runs that a summary would pool must come from one study seed, graph, algorithm and budget. */
function refuseMixing(folder: string, stored: RunRecord[], planned: RunIdentity[]): void {
  if (stored.length === 0) return;
  const slot = ({ instance, k, label, repeat }: RunIdentity): string =>
    JSON.stringify([instance, k, label, repeat]);
  const storedIds = new Map(stored.map((run) => [slot(run), run.id]));
  const clash = planned.find((run) => (storedIds.get(slot(run)) ?? run.id) !== run.id);
  if (!clash) return;
  throw new InputError(
    `${folder} holds runs of ${quote(clash.label)} on ${quote(clash.instance)} that were made differently: ` +
      'the seed, the limits, the parameters, the graph or the algorithm has changed; use a new folder',
  );
}
