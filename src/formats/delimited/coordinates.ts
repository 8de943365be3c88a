/** A sparse matrix as a table of `row,column,value`, as MATLAB's `find`, R's `summary` and SciPy's COO give it. */
import { MAX_VERTICES } from '../../graph/graph.js';
import { patternOf } from '../pattern.js';
import type { Pattern } from '../pattern.js';
import { ROUND, WHOLE } from './cells.js';
import { plain } from './headings.js';
import type { Table } from './table.js';

const ROW_HEADING = /^(i|rows?(id|ind|index)?)$/;
const COLUMN_HEADING = /^(j|col(umn)?s?(id|ind|index)?)$/;

/** Without headings, a table of two or three columns is coordinates if it has more rows than that, no pair twice, and no value of zero. */
export function coordinatePattern(table: Table, header: boolean | undefined): Pattern | undefined {
  if (table.rowCount === 0) return undefined;
  const top = table.fields(0).map(plain);
  // R's row names have no heading.
  const shift = table.rowCount > 1 ? Math.max(0, table.width(1) - top.length) : 0;
  const headed = [ROW_HEADING, COLUMN_HEADING].map((pattern) =>
    top.findIndex((heading) => pattern.test(heading)),
  );
  const hasHeadings = header !== false && top.length <= 4 && !headed.includes(-1);
  if (!hasHeadings && (header || table.widest(0) > 3 || table.rowCount <= 3)) return undefined;
  const columns = hasHeadings ? headed.map((column) => column + shift) : [0, 1];
  const isPair = (row: number): boolean =>
    columns.every((column) => table.kind(row, column) & (WHOLE | ROUND));
  if (!table.every(Number(hasHeadings), isPair)) return undefined;

  const pairs = Array.from({ length: table.rowCount - Number(hasHeadings) }, (_, index) =>
    columns.map((column) => Number(table.cell(index + Number(hasHeadings), column))),
  );
  const first = pairs.some((pair) => pair.includes(0)) ? 0 : 1;
  const [rowCount, columnCount] = [0, 1].map((side) =>
    pairs.reduce((most, pair) => Math.max(most, pair[side] + 1 - first), 0),
  );
  if (Math.max(rowCount, columnCount) > MAX_VERTICES) return undefined;
  const isLargest = (pair: number[]): boolean =>
    pair[0] >= rowCount - 1 + first && pair[1] >= columnCount - 1 + first;
  if (!hasHeadings && isLargest(pairs[0]) && Number(table.cell(0, 2)) === pairs.length - 1) pairs.shift();
  const pattern = patternOf(rowCount, columnCount, first, (add) => {
    for (const [row, column] of pairs) add(row - first, column - first);
  });
  // MATLAB ends the list with one zero, to give the size.
  const hasZeros = !table.every(0, (row) => Number(table.cell(row, 2) || 1) !== 0, table.rowCount - 1);
  const couldBeCells =
    hasZeros || pattern.rows.ofEntry.length < pairs.length || Math.max(rowCount, columnCount) <= 2;
  if (!hasHeadings && couldBeCells) return undefined;
  return { ...pattern, note: `took each line for the row and the column of an entry, counted from ${first}` };
}
