/** A spreadsheet saves a cell that spans several rows in the first of them, and leaves it empty in the others. */
import { quote } from '../../input/errors.js';
import { neverRepeats } from './columns.js';
import type { Survey } from './ends.js';
import { columnName } from './headings.js';
import { BLANK } from './table.js';
import type { Table } from './table.js';

/** A column in which no name comes twice, and at least so many rows have none. */
export function hasMergedCells({ table, head, column }: Survey, index: number, fewest: number): boolean {
  let blanks = 0;
  for (let row = head.start; row < head.end; row++) blanks += Number(table.code(row, index) === BLANK);
  return blanks >= fewest && table.code(head.start, index) !== BLANK && neverRepeats(column(index));
}

export function filledDown({ table, head }: Survey, index: number): { table: Table; warning: string } {
  let above = '';
  return {
    table: table.edited(table.rowCount, (cells, row) => {
      if (row < head.start || row >= head.end) return cells;
      while (cells.length <= index) cells.push('');
      above = cells[index] ||= above;
      return cells;
    }),
    warning: `took each empty cell of column ${quote(columnName(index, head.headings))} for the name above it`,
  };
}
