/** The row and the column of totals that a spreadsheet puts round a table. They are known by their names and their sums. */
import { entryOf } from './cells.js';
import { upTo } from './table.js';
import type { Table } from './table.js';

export const TOTAL =
  /^((grand |row |col(umn)? )?(totals?|sums?)|all|degree|count|gesamt\w*|summe|totale|σ|∑)$/i;
const MOST_ROWS_ABOVE = 10;
/** Such as a student's number and name. */
const MOST_LABELS = 3;

/** The last cell is the sum of the others, or counts those that are not 0. */
function addsUp(cells: string[]): boolean {
  const entries = cells.map(entryOf);
  const total = entries.pop() as number;
  if (entries.length < 2 || entries.some(Number.isNaN)) return false;
  const sum = entries.reduce((all, entry) => all + entry, 0);
  return Math.abs(sum - total) <= 1e-9 * Math.abs(total) || entries.filter(Boolean).length === total;
}

/** The table without its totals, if it has any. */
export function withoutTotals(table: Table): Table | undefined {
  const last = table.rowCount - 1;
  if (last < 2 || table.notation || (last < 4 && table.width(last) < 5)) return undefined;
  const tops = upTo(Math.min(MOST_ROWS_ABOVE, last - 1));
  const headed = tops.filter(
    (row) => table.width(row) > 3 && TOTAL.test(table.cell(row, table.width(row) - 1)),
  );
  const isUnnamedAbove = (row: number): boolean =>
    headed.includes(row) || !table.names(row).includes(table.code(last, 0));
  const mayHaveRow =
    table.width(last) > 3 && TOTAL.test(table.cell(last, 0)) && table.every(0, isUnnamedAbove, last);
  if (headed.length === 0 && !mayHaveRow) return undefined;

  const width = table.widest(last - 1);
  const cellSpans = upTo(MOST_LABELS + 1, 1).map((first) => upTo(width, first));
  const hasColumn = headed.some((top) =>
    cellSpans.some((columns) =>
      table.every(top + 1, (row) => addsUp(columns.map((column) => table.cell(row, column)))),
    ),
  );
  const hasRow =
    mayHaveRow &&
    tops.some((top) =>
      cellSpans.some(
        (columns) =>
          columns.length > 2 &&
          columns.every((column) => addsUp(upTo(last + 1, top + 1).map((row) => table.cell(row, column)))),
      ),
    );
  // A vertex called Sum has a row and a column, of which one may add up by chance.
  const areTotals =
    headed.length > 0 && mayHaveRow
      ? hasColumn && hasRow && entryOf(table.cell(last, width - 1)) !== 0
      : hasColumn || hasRow;
  if (!areTotals) return undefined;
  return table.edited(last + Number(!hasRow), (cells, row) =>
    hasColumn ? cells.slice(0, (headed.includes(row) ? table.width(row) : width) - 1) : cells,
  );
}
