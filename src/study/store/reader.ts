/** Reads a study's folder: `study.json`, and `runs.jsonl` with a line for each run. docs/studies.md has the format. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { decodeText } from '../../formats/text.js';
import { InputError, messageOf, quote } from '../../input/errors.js';
import { readBytes, readJson } from '../../platform/files.js';
import type { Machine } from '../../platform/machine.js';
import type { RunRecord } from '../record.js';
import type { StudySpec } from '../spec.js';

export const FORMAT_VERSION = 1;
export const HEADER_FILE = 'study.json';
export const RUNS_FILE = 'runs.jsonl';

export interface StudyHeader {
  formatVersion: number;
  study: StudySpec;
  packageVersion: string;
  machine: Machine;
}

export function readHeader(folder: string): StudyHeader {
  const path = join(folder, HEADER_FILE);
  const header = readJson(path) as Partial<StudyHeader> | null;
  if (typeof header?.formatVersion !== 'number' || !header.study) {
    throw new InputError(`${path} was not written by chromalab; keep results in a folder of their own`);
  }
  if (header.formatVersion > FORMAT_VERSION) {
    throw new InputError(
      `${path} has format version ${header.formatVersion}, from chromalab ${quote(header.packageVersion)}; ` +
        `this release reads up to version ${FORMAT_VERSION}`,
    );
  }
  return header as StudyHeader;
}

export interface StoredRuns {
  runs: RunRecord[];
  /** The length of the file without a last line that was torn. */
  soundBytes: number;
  endsInNewline: boolean;
}

const LINE_FEED = 10;

export function readRuns(folder: string): StoredRuns {
  const path = join(folder, RUNS_FILE);
  const bytes = runBytes(path);
  const runs: RunRecord[] = [];
  let start = 0;
  for (let line = 1; start < bytes.length; line++) {
    const lineFeed = bytes.indexOf(LINE_FEED, start);
    const end = lineFeed < 0 ? bytes.length : lineFeed + 1;
    const text = decodeText(bytes.subarray(start, end)).trim();
    const run = parseRun(text);
    if (run) runs.push(run);
    else if (lineFeed < 0) break;
    else if (text)
      throw new InputError(`${path}, line ${line} is damaged: ${quote(text)}; mend it or delete it`);
    start = end;
  }
  return { runs, soundBytes: start, endsInNewline: start === 0 || bytes[start - 1] === LINE_FEED };
}

/** A finished study may have been compressed. */
function runBytes(path: string): Uint8Array {
  if (existsSync(path)) return readBytes(path);
  if (!existsSync(`${path}.gz`)) return new Uint8Array();
  try {
    return gunzipSync(readBytes(`${path}.gz`));
  } catch (error) {
    throw new InputError(`${path}.gz is damaged: ${messageOf(error)}`);
  }
}

const REQUIRED_TYPES = Object.entries({
  id: 'string',
  instance: 'string',
  group: 'string',
  label: 'string',
  success: 'boolean',
  checks: 'number',
  seconds: 'number',
});

function parseRun(line: string): RunRecord | undefined {
  try {
    const run = JSON.parse(line) as Record<string, unknown>;
    return REQUIRED_TYPES.every(([field, type]) => typeof run[field] === type)
      ? (run as unknown as RunRecord)
      : undefined;
  } catch {
    return undefined;
  }
}
