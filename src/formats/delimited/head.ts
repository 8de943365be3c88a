/** What stands above and below the data of a table: titles, sizes, headings and a closing line. */
import { Undecided } from './choices.js';
import type { Doubt } from './choices.js';
import { ATTRIBUTES, isOnly, NUMERIC, TEXT, WHOLE, WORD } from './cells.js';
import { columnsOf, isNumeric, neverRepeats } from './columns.js';
import type { Body } from './columns.js';
import { isUsualHeading, namedEnds, namesPeople, plain, series, shortPair } from './headings.js';
import { announcementIn, loneSizes, numbersIn, shown, sizeLine } from './sizes.js';
import type { Sizes } from './sizes.js';
import type { Table, TableOptions } from './table.js';

export interface Head extends Body {
  /** One for each column, so with an empty one above R's row names. */
  headings?: string[];
  /** The row that holds them. */
  headingRow?: number;
  sizes?: Sizes;
  unused: string[];
  warnings: string[];
  doubts: Doubt[];
}

const MOST_ROWS_ABOVE = 20;
const CLOSING = /^((grand )?totals?\b|end( of .*)?$|eof$|-1 -1$|\(?\d+ (rows|edges)\b)/i;
const EITHER_WAY = [{ header: true }, { header: false }];

/** Files that were joined, and the pages of a report, have their headings again. */
export function repeatsHeadings(table: Table, { headingRow }: Head, row: number): boolean {
  return (
    headingRow !== undefined &&
    table.code(row, 0) === table.code(headingRow, 0) &&
    table.names(row).join() === table.names(headingRow).join()
  );
}

const isLone = (table: Table, row: number): boolean => table.names(row).length === 1;

/** A series such as `exam 1` and `exam 2` is a heading unless the names below resemble it. */
function hasKnownHeadings(table: Table, row: number): boolean {
  const fields = table.fields(row);
  if (namedEnds(fields) || fields[0] === '[,1]') return true;
  const { stem, columns = [] } = series(fields) ?? {};
  if (stem === undefined || row + 1 === table.rowCount) return false;
  const column = columnsOf(table, { start: row + 1, end: table.rowCount });
  const isAlike = (name: number): boolean =>
    table.kindOf(name) & TEXT
      ? plain(table.textOf(name)).startsWith(stem) && !fields.includes(table.textOf(name))
      : false;
  const isData = (below: number): boolean =>
    below > row && table.code(below, columns[0]) !== table.code(row, columns[0]);
  const comesAgain = !table.every(
    row + 1,
    (below) =>
      !isData(below) || !columns.some((index) => table.names(below).includes(table.code(row, index))),
  );
  return !comesAgain && !columns.some((index) => column(index).names.some(isAlike));
}

/** The first row that has headings we know, or that the user has named. */
function knownHeadingRow(table: Table, { columns = [], groupBy }: TableOptions): number | undefined {
  const wanted = [...columns, groupBy].filter((name) => typeof name === 'string').map(plain);
  for (let row = 0; row < Math.min(MOST_ROWS_ABOVE, table.rowCount); row++) {
    const isWanted = table.fields(row).some((field) => field !== '' && wanted.includes(plain(field)));
    if ((isWanted && !isLone(table, row)) || hasKnownHeadings(table, row)) return row;
  }
  return undefined;
}

/** Whether a row reads 0, 1, 2 and so on, after any empty corner: what pandas puts above columns with no names. */
function isPandasHeading(table: Table, row: number): boolean {
  const fields = table.fields(row);
  const numbers = fields[0] === '' ? fields.slice(1) : fields;
  return numbers.length > 1 && numbers.every((field, column) => field === String(column));
}

/** Whether a row of unknown words is headings. `perhaps` if nothing but their never coming again says so. */
export function judgeHeadings(table: Table, row: number, end = table.rowCount): boolean | 'perhaps' {
  if (row + 1 >= end) return false;
  const column = columnsOf(table, { start: row + 1, end });
  const fields = table.fields(row).slice(0, 12);
  const filled = [...fields.keys()].filter((index) => fields[index] !== '');
  if (fields[0] === '' && column(0).filled === end - row - 1 && filled.length > 1) return true;
  const isAboveIndex =
    column(0).countsUp && table.every(row + 1, (below) => table.width(below) === table.width(row) + 1, end);
  if (isPandasHeading(table, row))
    return isAboveIndex || filled.slice(0, 2).every((index) => isOnly(column(index).kinds, TEXT));
  const leading = filled.slice(0, 2);
  if (fields[0] === fields[1] && fields.length === 2 && table.rowCount === 2) return false;
  if (leading.some((index) => table.kind(row, index) & NUMERIC || table.recurs(row, index))) return false;
  if (filled.some((index) => table.kind(row, index) === ATTRIBUTES)) return false;
  if (filled.some((index) => table.kind(row, index) & TEXT && isNumeric(column(index)))) return true;
  if (filled.some((index) => table.recurs(row, index))) return false;
  if (leading.some((index) => namesPeople(fields[index]) && table.kind(row, index) === WORD)) return true;
  const kinds = leading.reduce((all, index) => all | column(index).kinds, 0);
  if (
    leading.every((index) => !(kinds & table.kind(row, index))) ||
    leading.every((index) => isUsualHeading(fields[index]) && table.kind(row, index) === WORD)
  )
    return true;
  const pair = shortPair(fields);
  // V1 and V2 are vertices where V3 is one.
  const stem = pair && new RegExp(String.raw`^${fields[pair[0]].replace(/\W|\d/g, '')}\d+$`);
  if (stem && !leading.some((index) => column(index).names.some((name) => stem.test(table.textOf(name)))))
    return true;
  return leading.every((index) => table.kind(row, index) === WORD) && 'perhaps';
}

/** The first row of a table of numbers that has several rows of words above it, or else `start`. */
function belowWords(table: Table, start: number, end: number): number {
  const hasNumbers = (row: number): boolean =>
    table
      .names(row)
      .slice(0, 2)
      .every((name) => table.kindOf(name) & NUMERIC);
  let row = start;
  while (row < end && row < start + MOST_ROWS_ABOVE && !hasNumbers(row)) row++;
  const isEdge = (above: number): boolean =>
    table.kind(above, 0) & NUMERIC
      ? table.width(above) === table.width(row)
      : table.width(above) === 2 &&
        (table.recurs(above, 0) || (table.recurs(above, 1) && table.cell(above, 0).length < 4));
  const hasEdge = !table.every(start, (above) => !isEdge(above), row);
  return row < end && !hasEdge && table.every(row, hasNumbers, end) ? row : start;
}

/** R's write.table leaves out the heading of its row names. */
function aligned(table: Table, row: number, end: number): string[] {
  const headings = table.fields(row);
  const isShort =
    end > row + 1 &&
    table.length(row) === headings.length &&
    table.every(row + 1, (below) => table.length(below) === headings.length + 1, end);
  if (!isShort) return headings;
  const column = columnsOf(table, { start: row + 1, end });
  const isQuoted = table.text[table.offset(row + 1)] === '"';
  if (headings[0] === '[,1]') return ['', ...headings];
  const areRowNames =
    neverRepeats(column(0)) &&
    column(headings.length).filled > 0 &&
    (isNumeric(column(0))
      ? isQuoted || !isNumeric(column(1)) || isOnly(column(2).kinds, column(1).kinds)
      : isNumeric(column(1)) === isNumeric(column(2)) &&
        !column(0).names.some((name) => column(1).has[name]));
  return areRowNames ? ['', ...headings] : headings;
}

function closingRow(table: Table): number {
  const last = table.rowCount - 1;
  if (last < 2 || !CLOSING.test(table.fields(last).join(' '))) return table.rowCount;
  const first = table.code(last, 0);
  const isName =
    table.kindOf(first) & TEXT && !table.every(0, (row) => !table.names(row).includes(first), last);
  const isOdd =
    table.width(last) !== table.width(last - 1) ||
    table.kind(last, 0) !== table.kind(last - 1, 0) ||
    table.kind(last, 1) !== table.kind(last - 1, 1);
  return !isName && isOdd ? last : table.rowCount;
}

function skip(table: Table, head: Head, start: number, isGuess: boolean): void {
  const rows = Array.from({ length: Math.min(start - head.start, 3) }, (_, index) =>
    shown(table, head.start + index),
  );
  head.unused.push(...rows.map((row) => `the title ${row}`));
  if (isGuess && rows.length > 0) head.warnings.push(`took ${rows.join(' and ')} for a title or headings`);
  head.start = start;
}

function takeHeadings(table: Table, head: Head): void {
  head.headingRow = head.start++;
  head.headings = aligned(table, head.headingRow, head.end);
}

/** Lone words are a title, and lone numbers may be sizes. A lone name that comes again is a vertex. */
function takeLoneRows(table: Table, head: Head): void {
  let start = head.start;
  while (start < head.end && isLone(table, start)) start++;
  if (start === head.end) return;
  let firstCount = start;
  while (firstCount > head.start && numbersIn(table, firstCount - 1).length === 1) firstCount--;
  const counts = Array.from(
    { length: Math.min(3, start - firstCount) },
    (_, index) => numbersIn(table, firstCount + index)[0],
  );
  // Contests close a list with `0 0`, where the vertices count from 1.
  const isClosed =
    counts.length === 1 &&
    table.fields(head.end - 1).join() === '0,0' &&
    table.every(start, (row) => !table.names(row).includes(table.code(head.end - 1, 0)), head.end - 1);
  if (isClosed) head.unused.push(`the last row, ${shown(table, --head.end)}`);
  head.sizes =
    counts.length > 0 ? loneSizes(table, counts, start, isClosed ? head.end : table.rowCount) : undefined;
  const isVertex = (row: number): boolean => table.kind(row, 0) !== WHOLE && table.recurs(row, 0);
  if (!head.sizes) {
    const areVertices =
      start - head.start > MOST_ROWS_ABOVE ||
      start - firstCount > 2 ||
      !table.every(head.start, (row) => !isVertex(row), start);
    return areVertices ? undefined : skip(table, head, start, true);
  }
  skip(table, head, firstCount, true);
  const told = [head.sizes.vertices !== undefined && 'vertices', head.sizes.edges !== undefined && 'edges'];
  head.warnings.push(
    `took ${counts.join(' and ')} at the top for the number of ${told.filter(Boolean).join(' and of ')}`,
  );
  head.start = start;
}

/** Returns whether the next row was taken for sizes. */
function takeSizeLine(table: Table, head: Head, header: boolean | undefined): boolean {
  const line = sizeLine(table, head.start);
  if (!line || (header && line.fit === 'hinted')) return false;
  const row = shown(table, head.start);
  const reason = `${row} may be the numbers of vertices and edges, or an edge`;
  if (!header && line.fit === 'possible') {
    // Sizes that are wrong prove nothing against a plain list of edges.
    if (line.sizes.edges === undefined) throw new Undecided({ reason, choices: EITHER_WAY });
    head.doubts.push({
      reason: `took ${row} for an edge; if it gives the sizes, they do not match the file`,
      choices: [{ header: true }],
    });
    return false;
  }
  if (line.fit === 'hinted') {
    head.doubts.push({
      reason: `took ${row} for an edge, though it may give the sizes`,
      choices: [{ header: true }],
    });
    return false;
  }
  if (!header && line.fit === 'likely')
    head.doubts.push({
      reason: `took ${row} for the numbers of vertices and edges, and not for an edge`,
      choices: [{ header: false }],
    });
  if (line.end < head.end) head.unused.push(`the last row, ${shown(table, line.end)}`);
  Object.assign(head, {
    start: head.start + 1,
    end: Math.min(head.end, line.end),
    sizes: header && line.fit === 'possible' ? { vertices: line.sizes.vertices } : line.sizes,
  });
  return true;
}

function guessHeadings(table: Table, head: Head): void {
  const numbersStart = belowWords(table, head.start, head.end);
  if (numbersStart > head.start) {
    const isSized =
      isLone(table, numbersStart) || ['sure', 'likely'].includes(sizeLine(table, numbersStart)?.fit ?? '');
    skip(table, head, numbersStart - Number(!isSized), true);
    if (isSized) takeLoneRows(table, head);
  }
  if (!head.sizes && takeSizeLine(table, head, undefined)) return;
  const verdict = head.start < numbersStart || judgeHeadings(table, head.start, head.end);
  const row = shown(table, head.start);
  if (verdict === 'perhaps')
    throw new Undecided({
      reason: `${row} may be headings or data, since none of its names comes again`,
      choices: EITHER_WAY,
    });
  if (verdict) {
    const fields = table.fields(head.start);
    if (fields[0] !== '' && !shortPair(fields) && !fields.slice(0, 2).every(isUsualHeading))
      head.warnings.push(`took ${row} for a title or headings`);
    takeHeadings(table, head);
  } else if (mayBePandasHeading(table, head)) {
    head.doubts.push({
      reason: `took ${row} for an edge, though pandas writes such headings`,
      choices: [{ header: true }],
    });
  }
}

function mayBePandasHeading(table: Table, { start, end }: Body): boolean {
  if (table.offset(start) > 0 || end - start < 2 || !isPandasHeading(table, start)) return false;
  return table.separator !== 'space' || (!table.recurs(start, 0) && table.cell(start + 1, 0) !== '1');
}

export function findHead(table: Table, options: TableOptions): Head {
  const { header } = options;
  const head: Head = { start: 0, end: table.rowCount, unused: [], warnings: [], doubts: [] };
  if (table.rowCount === 0) return head;
  const announced = announcementIn(table.text);
  if (announced && header !== true) {
    let start = 0;
    while (table.offset(start) < announced.offset && isLone(table, start)) start++;
    skip(table, head, start, true);
    const hasSpareRow = table.rowCount - start - 1 === announced.edges && !isLone(table, table.rowCount - 1);
    if (!hasSpareRow) return head;
  }
  if (table.separator) head.end = closingRow(table);
  if (head.end < table.rowCount) {
    head.unused.push(`the last row, ${shown(table, head.end)}`);
    head.warnings.push(`took ${shown(table, head.end)} for a closing line`);
  }
  const known = header === false ? undefined : knownHeadingRow(table, options);
  if (known !== undefined) {
    skip(table, head, known, !table.every(0, (row) => isLone(table, row), known));
    takeHeadings(table, head);
    return head;
  }
  if (table.text !== '') takeLoneRows(table, head);
  if (header === undefined) guessHeadings(table, head);
  else if (header && !head.sizes && !takeSizeLine(table, head, true)) takeHeadings(table, head);
  return head;
}

/** For memberships, which state no sizes, and where a row of one name is a group of one. */
export function findHeadings(table: Table, options: TableOptions): Head {
  const { header, groupBy } = options;
  const head: Head = { start: 0, end: table.rowCount, unused: [], warnings: [], doubts: [] };
  if (table.rowCount === 0 || header === false || table.notation) return head;
  head.end = closingRow(table);
  if (head.end < table.rowCount) head.unused.push(`the last row, ${shown(table, head.end)}`);
  const known = knownHeadingRow(table, options);
  const isTitle = (row: number): boolean =>
    isLone(table, row) && !table.recurs(row, 0) && (table.kind(row, 0) & TEXT) !== 0;
  let start = known ?? 0;
  while (known === undefined && start < 3 && start + 1 < head.end && isTitle(start)) start++;
  const verdict = known !== undefined || (header ?? judgeHeadings(table, start, head.end));
  const hasWordsAboveNumbers =
    start > 0 && table.every(start, (row) => (table.kind(row, 0) & NUMERIC) !== 0, head.end);
  if (verdict === 'perhaps' && (groupBy !== undefined || table.widest(start) === table.width(start)))
    throw new Undecided({
      reason: `${shown(table, start)} may be headings or data, since none of its names comes again`,
      choices: EITHER_WAY,
    });
  if (verdict === true || hasWordsAboveNumbers || groupBy !== undefined)
    skip(table, head, start, known === undefined);
  if (verdict !== true) return head;
  if (
    known === undefined &&
    !header &&
    !table.fields(start).some(isUsualHeading) &&
    table.cell(start, 0) !== ''
  )
    head.warnings.push(`took ${shown(table, start)} for a title or headings`);
  takeHeadings(table, head);
  return head;
}
