/** Graphs on their way into a page and its workers. They travel as sparse6, which keeps the vertices' order. */
import { splitFileName } from '../../formats/names.js';
import { formatGraph, listGraphs, parseGraph } from '../../formats/parse.js';
import type { ReadOptions } from '../../formats/parse.js';
import { Graph } from '../../graph/graph.js';
import { InputError, messageOf, within } from '../../input/errors.js';
import type { ProblemOptions } from '../../problems/problem.js';
import { digest } from '../../random/identity.js';
import type { GraphLoader, NamedGraph } from '../../study/instances.js';
import { posed, problemSuffix } from '../../study/problems.js';
import type { Posed } from '../../study/problems.js';
import type { CarriedFile, Files } from './state.js';

/** Every worker holds a copy of the graphs, and a tab that runs out of memory is lost with no message. */
const MOST_BYTES = 50_000_000;
const MOST_ELEMENTS = 5_000_000;
const MOST_GRAPHS = 2000;

const tooLarge = (amount: string, limit: number): InputError =>
  new InputError(
    `too large for the tuner, with ${amount}; its limit is ${limit}, and a study takes far more`,
  );

function checkCount({ length }: readonly unknown[]): void {
  if (length > MOST_GRAPHS) throw tooLarge(`${length} graphs`, MOST_GRAPHS);
}

export function carriedFile(title: string, graphs: NamedGraph[], spec?: CarriedFile['spec']): CarriedFile {
  within(title, () => {
    checkCount(graphs);
    const size = graphs.reduce((sum, { graph }) => sum + graph.vertexCount + graph.edgeCount, 0);
    if (size > MOST_ELEMENTS) throw tooLarge(`${size} vertices and edges`, MOST_ELEMENTS);
  });
  const packed = graphs.map(({ name, group, graph, terms }) => ({
    name,
    group,
    ...(terms && { terms }),
    sparse6: formatGraph(graph, 'sparse6').trim(),
  }));
  return { title, spec, graphs: packed };
}

/** A graph that has no file, with its problem put in terms of the numbers that sparse6 gives its vertices. */
export function carriedGraph(name: string, { graph, terms }: Posed, title = name): CarriedFile {
  if (!terms) return carriedFile(title, [{ name, group: name, graph }]);
  const { goal, lists, palette, weights } = terms;
  const byVertex = <Value>(values: (Value | null)[]): [number, Value][] =>
    values.flatMap((value, vertex): [number, Value][] => (value === null ? [] : [[vertex, value]]));
  const named = lists.map((list) => list?.map((place) => palette[place]) ?? null);
  const problem: ProblemOptions = {
    ...(lists.length > 0 && { allowed: byVertex(named) }),
    ...(weights && { weights: byVertex(weights) }),
    ...(goal === 'equitable' ? { equitable: true } : goal !== 'fewest' && { leastCost: true }),
    ...(goal === 'left-out' && { leaveOut: true }),
  };
  const numbered = new Graph({ offsets: graph.offsets, targets: graph.targets, naming: 0 });
  return { ...carriedFile(title, [{ name, group: name, ...posed(numbered, problem) }]), problem };
}

export const keyOf = (file: CarriedFile): string => digest(file);

export const unpack = (sparse6: string): Graph => parseGraph(sparse6, { format: 'sparse6' }).graph;

function fileAt(files: Files, key: string): CarriedFile {
  if (Object.hasOwn(files, key)) return files[key];
  throw new InputError('the graph of this setting is not in this browser: drop its file in again');
}

/** Finds a file's graphs by its key, under the names that a study gives them. */
export function loaderOf(files: Files, graphOf: (sparse6: string) => Graph): GraphLoader {
  return (key) => {
    const { spec, problem, graphs } = fileAt(files, key);
    const suffix = problemSuffix(spec ?? problem ?? {});
    return graphs.map(({ name, group, sparse6, terms }) => ({
      name: name + suffix,
      group: group + suffix,
      graph: graphOf(sparse6),
      terms,
    }));
  };
}

async function bytesOf(file: Blob): Promise<Uint8Array> {
  if (file.size > MOST_BYTES) throw tooLarge(`${file.size} bytes`, MOST_BYTES);
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  let size = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output): void {
      if ((size += chunk.length) > MOST_BYTES) throw tooLarge('more bytes once unpacked', MOST_BYTES);
      output.enqueue(chunk);
    },
  });
  const unpacked = file.stream().pipeThrough(new DecompressionStream('gzip')).pipeThrough(counter);
  try {
    return new Uint8Array(await new Response(unpacked).arrayBuffer());
  } catch {
    if (size > MOST_BYTES) throw tooLarge('more bytes once unpacked', MOST_BYTES);
    throw new InputError('the gzip data is damaged or cut short');
  }
}

export interface Dropped {
  key: string;
  file: CarriedFile;
  warnings: string[];
}

/** Reads a file that was dropped on the page. Its graphs are named as a study would name them. */
export async function readDropped(dropped: File, options: ReadOptions): Promise<Dropped> {
  const { name: title } = dropped;
  const group = splitFileName(title).stem;
  let readings;
  try {
    const listed = listGraphs(await bytesOf(dropped), options, title);
    checkCount(listed);
    readings = listed.map((read) => read());
  } catch (error) {
    throw new InputError(`${title}: ${messageOf(error)}`);
  }
  // Only a DIMACS file has lists, and it holds one graph.
  const file = readings[0].lists
    ? carriedGraph(group, posed(readings[0], {}), title)
    : carriedFile(
        title,
        readings.map(({ graph }, index) => ({
          name: readings.length > 1 ? `${group} #${index}` : group,
          group,
          graph,
        })),
      );
  const warnings = [...new Set(readings.flatMap((reading) => reading.warnings))];
  return { key: keyOf(file), file, warnings: warnings.map((warning) => `${title}: ${warning}`) };
}
