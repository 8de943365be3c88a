/** The DIMACS text format: `p edge N M`, then a line `e U V` for each edge, with vertices counted from 1. */
import { GraphBuilder } from '../graph/graph.js';
import type { Graph } from '../graph/graph.js';
import { InputError } from '../input/errors.js';
import { LineScanner } from './line-scanner.js';
import { cutShort, finishReading } from './reading.js';
import type { Reading } from './reading.js';
import type { Bytes } from './text.js';
import { parseWeight } from './weights.js';
import type { WeightOptions } from './weights.js';

const EDGE = 'e'.charCodeAt(0);
const PROBLEM_KINDS = ['edge', 'edges', 'col', 'band', 'clq', 'graph'];
/** The PACE challenges write an edge with no `e` before it. */
const PACE_KINDS = ['tw', 'td', 'tdp', 'tww', 'ds', 'cep'];
/** Vertex weights, and the geometry and parameters of the generator: nothing that plain colouring needs. */
const IGNORED_LINES = ['n', 'd', 'v', 'x'];
const COMMENT = /^[c#%]/;
const HIDDEN_PER_LINE = 20;

export interface Problem {
  builder: GraphBuilder;
  promisedEdges: number;
  hasBareEdges: boolean;
}

export function parseDimacs(input: string | Bytes, { weighted }: WeightOptions = {}): Reading {
  const scanner = new LineScanner(input);
  const hidden: number[] = [];
  const lists = new Map<number, number[]>();
  const edgeWeights: [string, string, number][] = [];
  const vertexWeights = new Map<string, number>();
  const weight = (): number => parseWeight(scanner.word(), (complaint) => scanner.fault(complaint));
  let hasEdgeWeights = false;
  let problem: Problem | undefined;

  while (scanner.nextLine()) {
    if (scanner.takeLetter(EDGE) || (problem?.hasBareEdges && scanner.atDigit())) {
      if (!problem) throw scanner.fault('an edge comes before the "p edge N M" line');
      const { builder } = problem;
      const from = scanner.vertex(builder.vertexCount);
      const to = scanner.vertex(builder.vertexCount);
      builder.addEdge(from, to);
      if (weighted === true) {
        hasEdgeWeights ||= scanner.hasField();
        edgeWeights.push([String(from + 1), String(to + 1), scanner.hasField() ? weight() : 1]);
      }
      // A weight may follow. Anything else is most likely a second edge whose line break was lost.
      while (scanner.hasField()) {
        if (Number.isNaN(Number(scanner.word()))) throw scanner.fault('only a weight may follow an edge');
      }
      if (weighted !== true) scanner.takePlainEdges(EDGE, builder.vertexCount, builder.edges);
      continue;
    }
    const kind = scanner.word();
    if (kind === 'p') {
      if (problem) throw scanner.fault('a second "p" line');
      problem = readProblem(scanner);
    } else if (kind === 'cx') {
      while (scanner.hasField()) hidden.push(scanner.wholeNumber('a hidden colour'));
    } else if (kind === 'f' || (kind === 'n' && weighted)) {
      if (!problem) throw scanner.fault('this comes before the "p edge N M" line');
      const vertex = scanner.vertex(problem.builder.vertexCount);
      if (kind === 'n') vertexWeights.set(String(vertex + 1), weight());
      else lists.set(vertex, [...(lists.get(vertex) ?? []), ...readList(scanner)]);
    } else if (!COMMENT.test(kind) && !IGNORED_LINES.includes(kind)) {
      throw scanner.fault('not DIMACS text, whose lines start with c, p or e');
    }
  }
  if (!problem) throw new InputError('no "p edge N M" line: this is not a DIMACS graph');
  const reading = finish(problem, hidden);
  if (lists.size > 0) reading.lists = lists;
  if (weighted)
    reading.weights = {
      ...(hasEdgeWeights && { edges: edgeWeights }),
      ...(vertexWeights.size > 0 && { vertices: vertexWeights }),
    };
  return reading;
}

/** The colours of a line `f VERTEX COLOUR…`, which count from 1 there. */
function readList(scanner: LineScanner): number[] {
  const colours: number[] = [];
  while (scanner.hasField()) colours.push(scanner.wholeNumber('a colour') - 1);
  if (colours.length === 0) throw scanner.fault('the list is empty, so no colour would do for this vertex');
  if (colours.includes(-1)) throw scanner.fault('colours count from 1 here');
  return colours;
}

export function readProblem(scanner: LineScanner): Problem {
  const kind = scanner.word();
  const hasBareEdges = PACE_KINDS.includes(kind);
  if (!hasBareEdges && !PROBLEM_KINDS.includes(kind)) throw scanner.fault('expected "p edge N M"');
  const vertexCount = scanner.wholeNumber('the number of vertices');
  const promisedEdges = scanner.wholeNumber('the number of edges');
  scanner.checkSize(vertexCount, promisedEdges);
  return {
    builder: new GraphBuilder(vertexCount, { labels: 1, dropLoops: true }),
    promisedEdges,
    hasBareEdges,
  };
}

function finish({ builder, promisedEdges }: Problem, hidden: number[]): Reading {
  const edgeLines = builder.addedEdges + builder.droppedLoops;
  const reading = finishReading(builder.build(), builder.edges);
  const mismatch = `the "p" line promises ${promisedEdges} edges, but ${edgeLines} are listed`;
  // Some standard files count each edge in both directions, yet list it once.
  const countsBothWays = promisedEdges === 2 * edgeLines && reading.dropped.repeatedEdges === 0;
  if (edgeLines < promisedEdges && !countsBothWays) {
    throw cutShort(mismatch);
  }
  if (countsBothWays && edgeLines > 0) {
    reading.warnings.push(`${mismatch}: it counts both directions, or else half of the file is missing`);
  } else if (promisedEdges !== edgeLines && promisedEdges !== reading.graph.edgeCount) {
    reading.warnings.push(mismatch);
  }

  if (hidden.length === builder.vertexCount && hidden.length > 0) reading.hidden = hidden;
  else if (hidden.length > 0)
    reading.warnings.push(`ignored a hidden colouring of ${hidden.length} vertices`);
  return reading;
}

export interface DimacsOptions {
  comments?: readonly string[];
  /** A planted colouring, written on `cx` lines as Culberson's generator writes it. */
  hidden?: readonly number[] | null;
}

/** The lines of the file, one at a time: a large graph does not fit in one string. */
export function* dimacsLines(
  graph: Graph,
  { comments = [], hidden }: DimacsOptions = {},
): IterableIterator<string> {
  for (const line of comments.flatMap((comment) => comment.split(/\r\n|[\r\n]/))) yield `c ${line}\n`;
  yield `p edge ${graph.vertexCount} ${graph.edgeCount}\n`;
  if (hidden) {
    yield `c cheat ${hidden.length} ${HIDDEN_PER_LINE}\n`;
    for (let start = 0; start < hidden.length; start += HIDDEN_PER_LINE) {
      yield `cx ${hidden.slice(start, start + HIDDEN_PER_LINE).join(' ')}\n`;
    }
  }
  for (const [from, to] of graph.edges()) yield `e ${from + 1} ${to + 1}\n`;
}

export function toDimacs(graph: Graph, options?: DimacsOptions): string {
  return [...dimacsLines(graph, options)].join('');
}
