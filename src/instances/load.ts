import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { constructByName } from '../../generators/table.js';
import { parseDimacs } from '../formats/dimacs.js';
import type { Reading } from '../formats/reading.js';
import { Graph } from '../graph/graph.js';
import { InputError, quote, within } from '../input/errors.js';
import { isFile, readBytes } from '../platform/files.js';

export interface LoadOptions {
  /** The folder of benchmark graphs. By default, the environment's `CHROMALAB_INSTANCES`. */
  instances?: string;
  /** The folder in which a relative path starts. By default, the working directory. */
  base?: string;
}

/** The name under which a file's graph is known: `graphs/anna.col` is `anna`. */
export function instanceName(source: string): string {
  return basename(source).replace(/\.(col|clq)$/i, '');
}

/** As `loadGraph`, but undefined where there is no such graph. */
function findGraph(source: string, options: LoadOptions = {}): Reading | undefined {
  const { base = '', instances = process.env.CHROMALAB_INSTANCES } = options;
  const read = (path: string): Reading => {
    const bytes = readBytes(path);
    return within(source, () => parseDimacs(bytes));
  };
  if (existsSync(resolve(base, source))) return read(resolve(base, source));

  const constructed = constructByName(source);
  if (constructed) {
    // Counted from 1, as the published file of that name is.
    const graph = new Graph({ offsets: constructed.offsets, targets: constructed.targets, naming: 1 });
    return { graph, hidden: null, dropped: { loops: 0, repeatedEdges: 0 }, warnings: [] };
  }
  const benchmark = instances && [`${source}.col`, source].map((file) => join(instances, file)).find(isFile);
  return benchmark ? read(benchmark) : undefined;
}

/** Reads a file; or constructs a graph such as `queen8_8`; or finds a name such as `anna` in the benchmark folder. */
export function loadGraph(source: string, options: LoadOptions = {}): Reading {
  const reading = findGraph(source, options);
  if (reading) return reading;
  const folder = options.instances ?? process.env.CHROMALAB_INSTANCES;
  const advice = folder
    ? `nor is there one of that name in ${folder}`
    : 'for a benchmark graph, set CHROMALAB_INSTANCES to the folder that holds it';
  throw new InputError(`${quote(source)} is neither a file nor a graph that can be constructed; ${advice}`);
}

export function isAvailable(source: string, options: LoadOptions = {}): boolean {
  return findGraph(source, options) !== undefined;
}
