/** A name that is spread over columns, as `subject+number` or `first+last` asks for. */
import { columnName, plain } from './headings.js';
import { quote } from '../../input/errors.js';
import type { Table, TableOptions } from './table.js';

const MOST_ROWS_ABOVE = 20;

interface Joint {
  columns: number[];
  /** The row of headings, unless the columns were given by number. */
  top?: number;
}

function jointOf(table: Table, wanted: string | number): Joint | undefined {
  const parts = String(wanted).split('+');
  if (parts.length < 2 || parts.includes('')) return undefined;
  if (parts.every((part) => /^[1-9]\d*$/.test(part)))
    return { columns: parts.map((part) => Number(part) - 1) };
  for (let top = 0; top < Math.min(MOST_ROWS_ABOVE, table.rowCount); top++) {
    const headings = table.fields(top).map(plain);
    if (headings.includes(plain(String(wanted)))) return undefined;
    const columns = parts.map((part) => headings.indexOf(plain(part)));
    if (!columns.includes(-1)) return { columns, top };
  }
  return undefined;
}

/** The first column of each joint gets the whole name, and the others are `emptied`, as `unused` would name them. */
export function withJoinedColumns<Options extends TableOptions>(
  table: Table,
  options: Options,
): { table: Table; options: Options; emptied: string[] } {
  const emptied: string[] = [];
  function join(wanted: string | number): string | number {
    const { columns, top } = jointOf(table, wanted) ?? {};
    if (!columns) return wanted;
    table = table.edited(table.rowCount, (cells, row) => {
      const name = columns.flatMap((column) => cells.at(column) || []).join(' ');
      for (const column of columns.filter((each) => each < cells.length)) cells[column] = '';
      if (columns[0] < cells.length) cells[columns[0]] = row === top ? String(wanted) : name;
      return cells;
    });
    emptied.push(...columns.slice(1).map((column) => `column ${quote(columnName(column))}`));
    return top === undefined ? columns[0] + 1 : wanted;
  }
  const groupBy = options.groupBy === undefined ? undefined : join(options.groupBy);
  const columns = options.columns?.map(join);
  return { table, options: { ...options, groupBy, columns }, emptied };
}
