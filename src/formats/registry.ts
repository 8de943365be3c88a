/** The registry of graph formats. */
import type { Graph } from '../graph/graph.js';
import { InputError, unknownName } from '../input/errors.js';
import { readDimacsBinary, writeDimacsBinary } from './dimacs-binary.js';
import { dimacsLines, parseDimacs } from './dimacs.js';
import { readDot, writeDot } from './dot.js';
import { readJson } from './data.js';
import { readGexf, writeGexf } from './gexf.js';
import { readLiterals } from './literals.js';
import { readGml, writeGml } from './gml.js';
import { readGraph6, writeGraph6, writeSparse6 } from './graph6.js';
import { readGraphml, writeGraphml } from './graphml.js';
import { readMatrixMarket, writeMatrixMarket } from './matrix-market.js';
import { readMetis, writeMetis } from './metis.js';
import { ALL_ENDINGS, ENDINGS } from './names.js';
import type { FormatName } from './names.js';
import { writeNodeLink } from './node-link.js';
import { readPajek, writePajek } from './pajek.js';
import type { Reading, Readings } from './reading.js';
import type { Choice } from './delimited/choices.js';
import { writeAdjacencyList, writeEdges, writeMatrix } from './delimited/write.js';
import { readLgl } from './lgl.js';
import { readTable } from './delimited/read.js';
import type { Bytes } from './text.js';

/** In pieces, since a large graph does not fit one string. */
type Writer = (graph: Graph) => Iterable<string | Uint8Array>;

interface Format {
  /** The options name the format, so that one reader may serve several. */
  read: (bytes: Bytes, options: Choice) => Reading | Readings;
  write?: Writer;
  /** For a format that has no names: the number of its first vertex. */
  countsFrom?: number;
}

const FORMATS: Record<FormatName, Format> = {
  dimacs: { read: parseDimacs, write: dimacsLines, countsFrom: 1 },
  'dimacs-binary': { read: readDimacsBinary, write: writeDimacsBinary, countsFrom: 1 },
  edges: { read: readTable, write: (graph) => writeEdges(graph, 'space') },
  csv: { read: readTable, write: (graph) => writeEdges(graph, 'comma') },
  tsv: { read: readTable, write: (graph) => writeEdges(graph, 'tab') },
  matrix: { read: readTable, write: writeMatrix },
  'adjacency-list': { read: readTable, write: writeAdjacencyList },
  'matrix-market': { read: readMatrixMarket, write: writeMatrixMarket, countsFrom: 1 },
  metis: { read: readMetis, write: writeMetis, countsFrom: 1 },
  graph6: { read: readGraph6, write: writeGraph6, countsFrom: 0 },
  sparse6: { read: readGraph6, write: writeSparse6, countsFrom: 0 },
  graphml: { read: readGraphml, write: writeGraphml },
  gml: { read: readGml, write: writeGml },
  dot: { read: readDot, write: writeDot },
  json: { read: readJson, write: writeNodeLink },
  gexf: { read: readGexf, write: writeGexf },
  pajek: { read: readPajek, write: writePajek },
  groups: { read: readTable },
  rosters: { read: readTable },
  sif: { read: readTable },
  gal: { read: readTable },
  'multiline-list': { read: readTable },
  'edge-rows': { read: readTable },
  incidence: { read: readTable },
  literals: { read: readLiterals },
  lgl: { read: readLgl },
};

export function findFormat(name: string): Format {
  if (!Object.hasOwn(FORMATS, name)) throw unknownName('format', name, Object.keys(ALL_ENDINGS));
  return FORMATS[name as FormatName];
}

export function findWriter(name: string): Writer {
  const { write } = findFormat(name);
  if (!write)
    throw new InputError(`${name} is only read; these are written: ${Object.keys(ENDINGS).join(', ')}`);
  return write;
}

export const holdsTables = (name: FormatName): boolean =>
  [readTable, readJson, readLiterals].some((read) => read === findFormat(name).read);
