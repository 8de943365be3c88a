/** An adjacency matrix, with the names above it, beside it, in both places or in neither. */
import { InputError, quote } from '../../input/errors.js';
import { NamedGraphBuilder } from '../named-builder.js';
import { cutShort, finishReading, finishTwoWayReading } from '../reading.js';
import type { Reading } from '../reading.js';
import { entryOf, FRACTION, NUMERIC, WHOLE } from './cells.js';
import { Undecided } from './choices.js';
import type { Doubt, Weighed } from './choices.js';
import { namedEnds } from './headings.js';
import { weighIncidence } from './incidence.js';
import { numbersIn, shown } from './sizes.js';
import { BLANK } from './table.js';
import type { Table, TableOptions } from './table.js';
import { parseWeight } from '../weights.js';

export const MOST_TITLES = 10;

interface Frame {
  /** The first row of cells. They run to the end of the table. */
  start: number;
  size: number;
  /** From the row of headings, if there is one. */
  names?: string[];
  /** 1 if the rows have names. */
  margin: number;
}

interface Contents {
  /** The first cell that a matrix cannot hold. */
  stranger?: [row: number, column: number];
  isBinary: boolean;
  isSymmetric: boolean;
  hasDiagonal: boolean;
  /** Nothing stands on one side of the diagonal. */
  isTriangle: boolean;
}

function entriesOf(table: Table): (row: number, column: number) => number {
  const entries = new Float64Array(table.codeCount).fill(Infinity);
  return (row, column) => {
    const code = table.code(row, column);
    return entries[code] === Infinity ? (entries[code] = entryOf(table.textOf(code))) : entries[code];
  };
}

function contentsOf(table: Table, { start, size, margin }: Frame): Contents {
  const entry = entriesOf(table);
  const contents: Contents = { isBinary: true, isSymmetric: true, hasDiagonal: false, isTriangle: false };
  const sides = [false, false];
  for (let from = 0; from < size; from++) {
    for (let to = 0, width = table.width(start + from) - margin; to < width; to++) {
      const value = entry(start + from, margin + to);
      if (value === 0) continue;
      if (Number.isNaN(value)) return { ...contents, stranger: [start + from, margin + to] };
      contents.isBinary &&= value === 1;
      // Fractions that were worked out twice may differ in their last digits.
      contents.isSymmetric &&=
        value === entry(start + to, margin + from) ||
        (table.kind(start + from, margin + to) & table.kind(start + to, margin + from)) === FRACTION;
      if (from === to) contents.hasDiagonal = true;
      else sides[Number(from < to)] = true;
    }
  }
  return { ...contents, isTriangle: !sides[0] || !sides[1] };
}

const rowNames = (table: Table, { start, size }: Frame): string[] =>
  Array.from({ length: size }, (_, index) => table.cell(start + index, 0));
export const areDistinct = (names: string[]): boolean =>
  !names.includes('') && new Set(names).size === names.length;
/** A name without what R changes in a heading. */
export const bare = (name: string): string => name.replace(/^X(?=\d)|[^\p{L}\d]/gu, '');

function matchesRows(table: Table, frame: Frame): boolean {
  const known = new Set(frame.names);
  return frame.margin === 1 && rowNames(table, frame).every((name) => known.has(name));
}

/** Every way in which the rows make a square, those that account for more of the file first. */
function* framesOf(table: Table, header: boolean | undefined): Generator<Frame> {
  const widest = table.widest(Math.min(MOST_TITLES, table.rowCount - 1));
  for (let start = Number(header === true); start < Math.min(MOST_TITLES + 1, table.rowCount); start++) {
    const size = table.rowCount - start;
    const above = start > 0 && header !== false ? table.fields(start - 1) : [];
    for (const margin of [0, 1]) {
      if (
        widest > size + margin ||
        table.length(table.rowCount - 1) + table.length(start) < size ||
        table.widest(start) > size + margin
      )
        continue;
      const names =
        above.length === size + margin ? above.slice(margin) : above.length === size ? above : undefined;
      const frame = { start, size, margin, names: names && areDistinct(names) ? names : undefined };
      if (margin === 0 || areDistinct(rowNames(table, frame))) yield frame;
    }
    // Only titles, sizes and headings can stand above.
    if (start > 0 && numbersIn(table, start - 1).length > 2) return;
  }
}

/** Whether the rows above the cells are titles, or state the size. */
function accountsForTop(table: Table, { start, size, names }: Frame): boolean {
  const entry = entriesOf(table);
  return table.every(
    0,
    (row) => {
      const numbers = numbersIn(table, row);
      if (numbers.length > 0) return numbers.length < Math.min(3, size) && numbers[0] === size;
      return (
        Array.from({ length: table.width(row) }, (_, column) => entry(row, column)).some(Number.isNaN) &&
        (table.width(row) < 2 || table.separator === 'space' || row === start - 1) &&
        !table.recurs(row, 0)
      );
    },
    start - Number(names !== undefined),
  );
}

/** Rows that all have their cells, or that make a lower triangle. */
function isFilled(table: Table, { start, size, margin }: Frame): boolean {
  return (
    table.every(start, (row) => table.length(row) >= size + margin) ||
    (size > 2 && table.every(start, (row) => table.length(row) === row - start + 1 + margin))
  );
}

function build(table: Table, frame: Frame, { weighted }: TableOptions): Reading {
  const { start, size, margin, names } = frame;
  const { stranger, isTriangle, isBinary } = contentsOf(table, frame);
  if (stranger)
    throw table.fault(
      stranger[0],
      `a cell is a number, an x or empty, not ${quote(table.cell(...stranger))}`,
    );
  const last = table.rowCount - 1;
  if (table.length(last) < size + margin && table.isOpenEnded(last))
    throw cutShort(`the last row has ${table.length(last) - margin} of ${size} cells`);

  const isMatched = matchesRows(table, frame);
  const beside = margin === 1 ? rowNames(table, frame) : undefined;
  const areRowsCounted = beside?.every((name, index) => Number(name) === Number(beside[0]) + index);
  // R heads the columns V1 or X1, or mends their names, and pandas numbers the rows.
  const prefersColumns =
    isMatched || !beside || (areRowsCounted && !names?.every((name) => /^[VX]?\d+$/.test(name)));
  const labels =
    (prefersColumns ? names : undefined) ??
    beside ??
    Array.from({ length: size }, (_, index) => String(index));
  const builder = new NamedGraphBuilder();
  for (const label of labels) builder.addVertex(label);
  const entry = entriesOf(table);
  const edges: [string, string, number][] = [];
  for (let index = 0; index < size; index++) {
    const from = isMatched ? builder.addVertex(table.cell(start + index, 0)) : index;
    for (let to = 0, width = table.width(start + index) - margin; to < width; to++) {
      if (entry(start + index, margin + to) === 0) continue;
      builder.edges.add(from, to);
      if (weighted !== true || from === to) continue;
      const weight = parseWeight(entryOf(table.cell(start + index, margin + to)), (complaint) =>
        table.fault(start + index, complaint),
      );
      edges.push([builder.nameOf(from), builder.nameOf(to), weight]);
    }
  }
  const graph = builder.build();
  const reading =
    isTriangle && graph.edgeCount > 1
      ? finishReading(graph, builder.edges)
      : finishTwoWayReading(graph, builder.edges);
  if (/^(totals?|sum|all)$/i.test(labels[size - 1]))
    reading.warnings.push(`took ${quote(labels[size - 1])} for a vertex; if it holds totals, remove it`);
  if (!isBinary && weighted !== true && size > 3 && graph.edgeCount === (size * (size - 1)) / 2)
    reading.warnings.push(
      'every pair has a number other than 0, so the graph is complete; where there is no edge, put 0 or nothing',
    );
  if (
    names &&
    beside &&
    !areRowsCounted &&
    !isMatched &&
    !names.every((name, index) => /^[VX]?\d+$/.test(name) || bare(name) === bare(beside[index]))
  )
    reading.warnings.push('the rows and the columns have different names, and were matched by their order');
  const unused = Array.from({ length: start - Number(names !== undefined) }, (_, row) => row).filter(
    (row) => numbersIn(table, row).length === 0,
  );
  return {
    ...reading,
    format: 'matrix',
    layout: 'a matrix',
    ...(edges.length > 0 && { weights: { edges } }),
    unused: [
      ...unused.map((row) => `the title ${shown(table, row)}`),
      ...(isBinary || weighted === true ? [] : ['the sizes of the entries']),
    ],
  };
}

/** `sure` where a list of edges could look like this only by a rare chance. */
function judge(table: Table, frame: Frame): 'sure' | 'possible' | undefined {
  const { size, names, margin, start } = frame;
  const isMatched = matchesRows(table, frame);
  const hasEmptyCorner = isMatched && table.code(start - 1, 0) === BLANK;
  if (!hasEmptyCorner && (size < 2 || (start > 0 && namedEnds(table.fields(start - 1))))) return undefined;
  // pandas numbers the rows and the columns of a short list of edges in the same way.
  // With no corner, the rows are one cell wider than the headings. Rows above them must be titles.
  const isNarrow =
    isMatched && table.width(start - 1) === size && table.every(start, (row) => table.length(row) <= size);
  if (isMatched && !hasEmptyCorner && (isNarrow || !accountsForTop(table, frame))) return undefined;
  const isCounted = names?.every((name, index) => name === String(index));
  // The first row and column of any symmetric matrix match, and so may an edge and the ends below it.
  const hasCorner = start > 0 && (table.kind(start - 1, 0) & NUMERIC) === 0;
  if (
    isMatched &&
    (hasCorner || table.width(start - 1) === size) &&
    (size > 3 || !isCounted) &&
    (hasCorner || size > 3)
  ) {
    const { stranger } = contentsOf(table, frame);
    if (!stranger) return 'sure';
    // A slip in a matrix is reported. Names among its cells make it something else.
    const isName =
      names?.includes(table.cell(...stranger)) || table.cell(...stranger) === table.cell(start - 1, 0);
    return size > 2 && !isName && table.every(0, (row) => table.width(row) === 1, start - 1)
      ? 'sure'
      : undefined;
  }
  if (
    (isMatched && !hasCorner && size < 3) ||
    (start === 0 && table.code(0, 0) === BLANK && table.cell(0, 1) === '0' && table.cell(0, 2) === '1')
  )
    return undefined;
  if (!accountsForTop(table, frame) || !isFilled(table, frame)) return undefined;
  const { stranger, isBinary, isSymmetric, hasDiagonal, isTriangle } = contentsOf(table, frame);
  const isFramed = names !== undefined && margin === 1;
  if (stranger || (size < 3 && !(isSymmetric && !hasDiagonal && start === 1 && table.widest(start) > margin)))
    return undefined;
  if (isSymmetric && (!hasDiagonal || isBinary || size > 3)) return 'sure';
  // Students beside exams make a square only by chance, and then not a symmetric one.
  if (isFramed && !isMatched && !names.every((name) => /^[VX]?\d+$/.test(name)))
    return isBinary || size > 3 ? 'possible' : undefined;
  if (isBinary)
    return margin === 1 && !names && size < 4 && table.kind(start, 0) === WHOLE ? undefined : 'sure';
  if (isTriangle && !hasDiagonal && size > 3) return 'sure';
  // Three weighted edges, or a few with ids or headings.
  return (size === 3 && hasDiagonal) || (margin === 1 && hasDiagonal) || (start > 0 && hasDiagonal)
    ? undefined
    : 'possible';
}

/** The table as a matrix, if it must be one. If it only may be, the choice is the user's. */
export function weighMatrix(
  table: Table,
  { header, weighted }: TableOptions,
): Weighed | Undecided | undefined {
  const judged = [...framesOf(table, header)].map((frame) => ({ frame, fit: judge(table, frame) }));
  const sure = judged.filter(({ fit }) => fit === 'sure');
  // Numbers above and beside the cells are names if they count up, or if the cells alone are all 0 and 1.
  const isLabelled = ({ frame }: { frame: Frame }): boolean =>
    matchesRows(table, frame) &&
    (!(table.kind(frame.start - 1, 0) & NUMERIC) ||
      frame.names?.every((name, index, [first]) => Number(name) === Number(first) + index) === true ||
      contentsOf(table, frame).isBinary);
  if (sure.length > 0) {
    const { frame } = (sure.length > 1 ? sure.find(isLabelled) : undefined) ?? sure[0];
    const reading = build(table, frame, { weighted });
    const isUnsure = header === undefined && frame.start === 1 && sure[0].frame.start === 0;
    const doubts: Doubt[] = [];
    if (isUnsure)
      doubts.push({ reason: 'took the first row and column for names', choices: [{ header: false }] });
    const isOneWay = reading.dropped.loops + reading.dropped.directions > 0;
    if (isOneWay && !matchesRows(table, frame) && weighIncidence(table, { header }))
      doubts.push({
        reason: 'took the columns for vertices, and not for edges',
        choices: [{ format: 'incidence' }],
      });
    return { ...reading, doubts };
  }
  const size = judged.find(({ fit }) => fit)?.frame.size;
  if (size === undefined) return undefined;
  const choices = (['matrix', 'edges', 'adjacency-list', 'groups'] as const).map((format) => ({ format }));
  return new Undecided({
    reason: `these ${size} rows of ${size} numbers make a square, but not a symmetric one`,
    choices,
  });
}

export function readMatrix(table: Table, options: TableOptions): Reading {
  if (table.rowCount === 0) throw new InputError('it holds no edges and no vertices');
  const weighed = weighMatrix(table, options);
  if (weighed && !(weighed instanceof Undecided)) return weighed;
  const frames = [...framesOf(table, options.header)].filter((frame) => accountsForTop(table, frame));
  const sound = frames.filter((frame) => !contentsOf(table, frame).stranger);
  const isNamedByWords = ({ margin, start }: Frame): boolean =>
    margin === 0 || table.kind(start, 0) !== WHOLE;
  const frame =
    sound.find((each) => isFilled(table, each)) ??
    sound.find((each) => isNamedByWords(each) && table.widest(each.start) === each.size + each.margin) ??
    frames.find((each) => isFilled(table, each));
  if (frame) return build(table, frame, options);
  const mismatch = `the table has ${table.widest(0)} columns and ${table.rowCount} rows`;
  throw table.rowCount < table.widest(0)
    ? cutShort(mismatch)
    : new InputError(`${mismatch}, and only a square matrix is a graph`);
}
