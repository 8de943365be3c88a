import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join, resolve } from 'node:path';
import { InputError } from '../../input/errors.js';
import { reasonOf } from '../../platform/files.js';

const CLAIM = /^\.writer-(?<pid>\d+)@(?<host>.*)$/;

const heldHere = new Set<string>();

/**
 * Makes this process the folder's only writer, and returns the function that ends that. A writer leaves a claim
 * and then looks for others, so two that start together cannot both miss each other. A dead process's claim is void.
 */
export function lockFolder(folder: string): () => void {
  const thisHost = encodeURIComponent(hostname());
  const ownName = `.writer-${process.pid}@${thisHost}`;
  const ownPath = resolve(folder, ownName);
  if (heldHere.has(ownPath)) throw new InputError(`another study in this process is writing to ${folder}`);
  try {
    writeFileSync(ownPath, '');
  } catch (error) {
    throw new InputError(`cannot write in ${folder}: ${reasonOf(error)}`);
  }
  heldHere.add(ownPath);
  const release = (): void => {
    heldHere.delete(ownPath);
    rmSync(ownPath, { force: true });
  };

  for (const name of readdirSync(folder)) {
    const claim = CLAIM.exec(name)?.groups;
    if (!claim || name === ownName) continue;
    if (claim.host !== thisHost || isRunning(Number(claim.pid))) {
      release();
      throw new InputError(
        `process ${claim.pid} on ${claim.host} is writing to ${folder}; if it is not, delete ${join(folder, name)}`,
      );
    }
    rmSync(join(folder, name), { force: true });
  }
  return release;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
