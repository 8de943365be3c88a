/** A sparse matrix by names: `f1: x y` for each equation and its variables, or a row of `equation,variable` for each entry. */
import { patternOf } from '../pattern.js';
import type { Pattern } from '../pattern.js';
import { entryOf, NUMERIC, TEXT } from './cells.js';
import { judgeHeadings } from './head.js';
import { shown } from './sizes.js';
import type { Table } from './table.js';

/** After its name and a colon, a row may instead have its cells. Those are as many in each row, and are 0 and 1, or repeat, or are fractions. */
export function listsColumns(table: Table): boolean {
  if (table.notation !== 'lists') return false;
  const rows = Array.from({ length: table.rowCount }, (_, row) => table.fields(row).slice(1).map(entryOf));
  const cells = rows.flat();
  if (cells.some(Number.isNaN) || rows.some(({ length }) => length !== rows[0].length)) return true;
  return (
    cells.some((cell) => cell > 1) &&
    cells.every((cell) => Number.isInteger(cell) && cell >= 0) &&
    rows.every((row) => new Set(row).size === row.length)
  );
}

export function namedPattern(table: Table, header: boolean | undefined): Pattern | undefined {
  const areLists = table.notation === 'lists';
  const isEntry = (row: number): boolean =>
    (table.kind(row, 1) & TEXT) !== 0 &&
    (table.width(row) === 2 || (table.width(row) === 3 && (table.kind(row, 2) & NUMERIC) !== 0));
  const hasNames = !table.every(1, (row) => !Number.isNaN(entryOf(table.cell(row, 1))));
  if (!areLists && !(hasNames && table.every(1, isEntry))) return undefined;
  const start = areLists ? 0 : Number(header ?? (!isEntry(0) || judgeHeadings(table, 0) !== false));

  const [rows, columns] = [new Map<string, number>(), new Map<string, number>()];
  const placeOf = (lines: typeof rows, name: string): number =>
    lines.get(name) ?? lines.set(name, lines.size).size - 1;
  const entries: [number, number][] = [];
  for (let row = start; row < table.rowCount; row++) {
    const [name, ...others] = table.fields(row);
    const place = placeOf(rows, name);
    for (const other of areLists ? others : others.slice(0, 1))
      entries.push([place, placeOf(columns, other)]);
  }
  const pattern = patternOf(rows.size, columns.size, 0, (add) => entries.forEach((entry) => add(...entry)));
  [pattern.rows.names, pattern.columns.names] = [[...rows.keys()], [...columns.keys()]];
  const layout = areLists ? 'a row, and the columns of its entries' : 'the row and the column of an entry';
  return {
    ...pattern,
    note: `took each line for ${layout}${start > 0 ? `, and ${shown(table, 0)} for headings` : ''}`,
  };
}
