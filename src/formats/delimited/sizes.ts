/** The numbers of vertices and edges that a table states, in its first rows or in a comment. */
import { Graph, GraphBuilder, MAX_VERTICES } from '../../graph/graph.js';
import { InputError, quote } from '../../input/errors.js';
import { cutShort } from '../reading.js';
import type { Reading } from '../reading.js';
import { WHOLE } from './cells.js';
import { columnsOf } from './columns.js';
import type { Table } from './table.js';

export interface Sizes {
  vertices?: number;
  edges?: number;
}

const SNAP = /^#\s*Nodes:\s*(\d+),?\s+Edges:\s*(\d+)/im;
/** The kind of network, and then perhaps its edges and the vertices on each side. */
const KONECT = /^%\s*(sym|asym|bip)\s+\w+[^\n]*\n(?:%\s*(\d+)\s+(\d+)\s+(\d+)\s*\n)?/;
const COMMENTS_END = 1 << 16;

export interface Announcement extends Sizes {
  offset: number;
  /** KONECT numbers each side of a bipartite graph from 1. */
  hasTwoSides?: boolean;
}

/** The comments of SNAP and KONECT. */
export function announcementIn(text: string): Announcement | undefined {
  const opening = text.slice(0, COMMENTS_END);
  const snap = SNAP.exec(opening);
  if (snap) return { vertices: Number(snap[1]), edges: Number(snap[2]), offset: snap.index };
  const [, kind, edges, left, right] = KONECT.exec(opening) ?? [];
  if (!kind) return undefined;
  const hasTwoSides = kind === 'bip';
  const sizes = edges
    ? { edges: Number(edges), vertices: Number(left) + (hasTwoSides ? Number(right) : 0) }
    : {};
  return { ...sizes, offset: 0, hasTwoSides };
}

/** The row as whole numbers, or nothing if it holds anything else. */
export function numbersIn(table: Table, row: number): number[] {
  if (row >= table.rowCount || table.width(row) > 4) return [];
  const names = table.names(row);
  return names.every((name) => table.kindOf(name) === WHOLE)
    ? names.map((name) => Number(table.textOf(name)))
    : [];
}

export interface SizeLine {
  /** `sure` where the row cannot be an edge, `likely` where its numbers are too exact for chance, and `hinted` where they are wrong. */
  fit: 'sure' | 'likely' | 'possible' | 'hinted';
  sizes: Sizes;
  /** Where the edges end. Contests may close them with `0 0` or a lone number. */
  end: number;
}

/** The vertices of the edges below a row. `highest` is −1 where they are not all numbers. */
function extentBelow(table: Table, row: number, end: number): { distinct: number; highest: number } {
  const column = columnsOf(table, { start: row + 1, end });
  const names = [column(0).names, column(1).names.filter((name) => !column(0).has[name])].flat();
  const areNumbers = names.every((name) => table.kindOf(name) === WHOLE);
  return {
    distinct: names.length,
    highest: areNumbers ? names.reduce((most, name) => Math.max(most, Number(table.textOf(name))), 0) : -1,
  };
}

/** Whether a row such as `5 7` gives the sizes of the edges below it. */
export function sizeLine(table: Table, row: number): SizeLine | undefined {
  const last = table.rowCount - 1;
  const [zero, order] = table.fields(row);
  // GeoDa's weights: a zero, the number of regions, a file and a variable.
  if (
    zero === '0' &&
    table.width(row) === 4 &&
    table.kind(row, 1) === WHOLE &&
    last > row &&
    table.widest(row + 1) === 3
  )
    return { fit: 'sure', sizes: { vertices: Number(order) }, end: last + 1 };
  const numbers = numbersIn(table, row);
  if (numbers.length < 2 || row === last) return undefined;
  const [first, second, third] = numbers;
  const isClosed = table.width(last) === 1 || /^(0 0|-1 -1)/.test(table.fields(last).join(' '));
  const end = isClosed && [second, third].includes(last - row - 1) ? last : last + 1;
  const rows = end - row - 1;
  const { distinct, highest } = extentBelow(table, row, end);
  const holds = (vertices: number): boolean => vertices >= Math.max(distinct, highest);
  const isOdd = highest < 0 || table.every(row + 1, (below) => table.width(below) !== numbers.length, end);

  // Matrix Market's rows, columns and entries.
  if (first === second && third === rows && holds(first))
    return { fit: 'sure', sizes: { vertices: first }, end };
  if (numbers.length > 2 && !isOdd) {
    const fits =
      (third === rows && holds(Math.max(first, second))) || (second === rows && first === distinct);
    return fits && rows > 2 ? { fit: 'hinted', sizes: {}, end: last + 1 } : undefined;
  }
  if ((second === rows || (2 * second === rows && first === distinct)) && holds(first)) {
    const isExact = second === rows && (first === distinct || second > first);
    return {
      fit: isOdd ? 'sure' : isExact || second > first ? 'likely' : 'possible',
      sizes: { vertices: first },
      end,
    };
  }
  if (first === rows && second === distinct && holds(second))
    return {
      fit: isOdd ? 'sure' : first > highest + 1 ? 'likely' : 'hinted',
      sizes: { vertices: second },
      end,
    };
  // The right number of vertices, beside a number that is no vertex.
  const isStray = holds(first) && first <= Math.max(distinct, highest + 1) && second > first + 1;
  const fit = isOdd && holds(first) ? 'sure' : isStray ? 'possible' : undefined;
  return fit && { fit, sizes: { vertices: first, edges: second }, end };
}

/** Rows of one number above the edges: the vertices, the edges, or both. Undefined if they are none of these. */
export function loneSizes(table: Table, counts: number[], start: number, end: number): Sizes | undefined {
  const { distinct, highest } = extentBelow(table, start - 1, end);
  const rows = end - start;
  const [first, second] = counts;
  const holds = first >= Math.max(distinct, highest);
  if (counts.length === 1 && first === rows && (!holds || first > highest + 1)) return { edges: first };
  return holds && counts.length <= 2 ? { vertices: first, edges: second } : undefined;
}

/** The same edges on the vertices 0 to `count` − 1 or 1 to `count`, if its names are among those. */
function padded(graph: Graph, count: number): Graph | undefined {
  const { labels } = graph;
  const first = labels.includes('0') ? 0 : 1;
  if (!labels.every((label) => /^(0|[1-9]\d*)$/.test(label) && Number(label) < first + count))
    return undefined;
  if (count > MAX_VERTICES)
    throw new InputError(`${count} vertices are more than the limit of ${MAX_VERTICES} vertices`);
  const builder = new GraphBuilder(count, { labels: first });
  for (const [from, to] of graph.edges())
    builder.addEdge(Number(labels[from]) - first, Number(labels[to]) - first);
  return builder.build();
}

/** Holds a reading to the sizes that `teller` states. Vertices that no edge mentions are added. */
export function keepToSizes(reading: Reading, { vertices, edges }: Sizes, teller: string): void {
  const { graph, dropped, warnings } = reading;
  const listed = graph.edgeCount + dropped.repeatedEdges + dropped.loops;
  const mismatch = `${teller} promises ${edges} edges, but ${listed} are listed`;
  if (edges !== undefined && edges !== listed && edges !== graph.edgeCount) {
    if (edges < listed) warnings.push(mismatch);
    else if (edges === 2 * listed)
      warnings.push(`${mismatch}: it counts both directions, or else half of the file is missing`);
    else throw cutShort(mismatch);
  }
  if (vertices === undefined || vertices === graph.vertexCount) return;
  const whole = vertices > graph.vertexCount ? padded(graph, vertices) : undefined;
  if (whole) reading.graph = whole;
  else warnings.push(`${teller} promises ${vertices} vertices, but ${graph.vertexCount} are named`);
}

export const shown = (table: Table, row: number): string =>
  quote(table.fields(row).filter(Boolean).slice(0, 30).join(' '));
