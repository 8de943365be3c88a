import { pickGraph } from '../formats/parse.js';
import type { ReadOptions } from '../formats/parse.js';
import { describeReading, listed } from '../formats/reading.js';
import type { Reading } from '../formats/reading.js';
import { InputError, within } from '../input/errors.js';
import { graphsIn } from '../node/instances/graph-files.js';
import { findGraphs } from '../node/instances/load.js';
import { MAX_FILE_BYTES } from '../node/instances/unpack.js';
import { warn } from './common.js';
import type { Pattern } from '../formats/pattern.js';
import { isAboutMatrix, posesProblem, warningsFor, weightsNeeded } from '../problems/options.js';
import type { ProblemOptions } from '../problems/problem.js';

async function standardInput(): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    if ((length += chunk.length) > MAX_FILE_BYTES)
      throw new InputError(`standard input: more than the limit of ${MAX_FILE_BYTES} bytes`);
  }
  return Buffer.concat(chunks);
}

export async function openGraphs(
  source: string,
  options: ReadOptions & ProblemOptions,
): Promise<(() => Reading)[]> {
  const place = source === '-' ? 'standard input' : source;
  const readings =
    source === '-' ? graphsIn(await standardInput(), place, options) : findGraphs(source, options);
  return readings.map((read) => () => {
    const reading = read();
    for (const warning of warningsFor(reading, options)) warn(`${place}: ${warning}`);
    return reading;
  });
}

export async function readGraph(source: string, options: ReadOptions): Promise<Reading> {
  const readings = await openGraphs(source, options);
  return within(source === '-' ? 'standard input' : source, () => pickGraph(readings, options.index))();
}

/** A graph with the weights that the problem needs, or a matrix. */
export async function readSubject(
  source: string,
  options: ReadOptions & ProblemOptions,
): Promise<Reading | Pattern> {
  if (!isAboutMatrix(options)) return readGraph(source, { ...options, ...weightsNeeded(options) });
  const { loadMatrix, matrixIn } = await import('./commands.js');
  return source === '-'
    ? matrixIn(await standardInput(), 'standard input', options)
    : loadMatrix(source, options);
}

export function isPlain(
  subject: Reading | Pattern,
  options: ProblemOptions,
): subject is Reading & { map: undefined } {
  return 'graph' in subject && !subject.lists && !subject.map && !posesProblem(options);
}

/** How a file was read, as lines for `printFields`. */
export function readingFields(reading: Reading): Record<string, string> {
  const how = describeReading(reading);
  return {
    ...(how && { 'read as': how }),
    ...(reading.lists && { lists: `for ${reading.lists.size} vertices` }),
    ...(reading.unused?.length && { unused: listed(reading.unused) }),
  };
}
