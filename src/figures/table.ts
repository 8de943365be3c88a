import { escapeMarkup, unescapeMarkup } from './figure.js';
import type { Figure, Trace } from './figure.js';
import { showsItself } from './shown.js';

export type Cell = string | number | boolean | null;

export interface Table {
  columns: string[];
  rows: Cell[][];
}

/** Nested fields that become columns of their own. Of the solver's parameters, only the label is kept. */
const SPREAD_FIELDS = ['graphParams', 'details', 'setting'];

function flatten(record: object): Map<string, Cell> {
  const cells = new Map<string, Cell>();
  for (const [field, value] of Object.entries(record) as [string, unknown][]) {
    if (typeof value !== 'object' || value === null) cells.set(field, (value ?? null) as Cell);
    else if (SPREAD_FIELDS.includes(field)) for (const entry of flatten(value)) cells.set(...entry);
  }
  return cells;
}

export function columnsOf(records: readonly object[]): string[] {
  const columns = new Set<string>();
  for (const record of records) for (const column of flatten(record).keys()) columns.add(column);
  return [...columns];
}

export function rowOf(record: object, columns: readonly string[]): Cell[] {
  const cells = flatten(record);
  return columns.map((column) => cells.get(column) ?? null);
}

/** A table of runs, summary rows or any other records, with a column for each field that one of them has. */
export function tableOf(records: readonly object[]): Table {
  const columns = columnsOf(records);
  return briefTable({ columns, rows: records.map((record) => rowOf(record, columns)) });
}

const ROWS_IN_BRIEF = 10;

/** The first rows, and a line that counts the others if there are any. */
export function headOf({ columns, rows }: Table, most: number): [head: Table, rest: string] {
  const left = rows.length - most;
  const rest = left > 0 ? `… and ${formatCell(left)} more row${left === 1 ? '' : 's'}` : '';
  return [{ columns, rows: rows.slice(0, most) }, rest];
}

export function briefText(table: Table): string {
  const [head, rest] = headOf(table, ROWS_IN_BRIEF);
  return (tableText(head) + rest).trimEnd();
}

/** The table, which `console.log` then prints as its first rows. */
export const briefTable = (table: Table): Table => showsItself(table, { text: briefText });

function pointsOf(trace: Partial<Trace>): Cell[][] {
  const {
    x = trace.labels as Cell[] | undefined,
    y = trace.values as Cell[] | undefined,
    customdata,
  } = trace;
  const z = trace.z as (Cell | Cell[])[] | undefined;
  if (Array.isArray(z?.[0]))
    return (z as Cell[][]).flatMap((cells, row) =>
      cells.map((cell, column) => [x?.[column] ?? column, y?.[row] ?? row, null, null, cell]),
    );
  return (x ?? y ?? []).map((_, index) => {
    const ends = customdata?.[index];
    const [low, high] = Array.isArray(ends) && ends.length === 2 ? ends : [null, null];
    return [x?.[index] ?? null, y?.[index] ?? null, low, high, ...(z ? [z[index] as Cell] : [])];
  });
}

/** The points of a figure's named series, or of all its traces if none has a name. */
export function figureTable({ data }: Figure): Table {
  const named = data.filter(({ name }) => name !== undefined);
  const series = named.length > 0 ? named : data;
  const columns = ['series', 'x', 'y', 'low', 'high', ...(series.some(({ z }) => z) ? ['z'] : [])];
  const plain = (cell: Cell = null): Cell => (typeof cell === 'string' ? unescapeMarkup(cell) : cell);
  const rows = series.flatMap((trace, index) =>
    pointsOf(trace).map((point) => columns.map((_, at) => plain(at ? point[at - 1] : (trace.name ?? index)))),
  );
  return { columns, rows };
}

/** Whole numbers in full, and others to three significant digits. */
export function formatCell(cell: Cell): string {
  if (typeof cell !== 'number') return String(cell ?? '–');
  const digits = Math.abs(cell) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return cell.toLocaleString('en-GB', digits);
}

/** Which columns hold numbers, and so are aligned to the right. */
export function numericColumns({ columns, rows }: Table): boolean[] {
  const looksNumeric = (cell: Cell): boolean =>
    typeof cell !== 'string' || /^(?:[-\d.,()–%< ]|to|unbounded|not run|skipped|unread)*$/.test(cell);
  return columns.map((_, index) => rows.every((row) => looksNumeric(row[index])));
}

/** A column with a longer cell is prose. Only a table with prose wraps its cells. */
const LONGEST_UNBROKEN = 45;

/** In em. A browser would make all columns of prose alike, and the fullest of them very tall. */
function proseWidth({ rows }: Table, column: number): number {
  const meanLength = rows.reduce((sum, cells) => sum + formatCell(cells[column]).length, 0) / rows.length;
  return Math.min(21, Math.max(8, Math.round(1.4 * Math.sqrt(meanLength))));
}

export function tableHtml(table: Table): string {
  const isProse = table.columns.map((_, index) =>
    table.rows.some((cells) => formatCell(cells[index]).length > LONGEST_UNBROKEN),
  );
  const widths = table.columns.map((_, index) => (isProse[index] ? proseWidth(table, index) : 0));
  const isNumeric = numericColumns(table);
  const row = (cells: Cell[], tag: string): string => {
    const align = (index: number): string => (isNumeric[index] ? 'right' : 'left');
    const inner = cells.map(formatCell).map((text, index) => {
      const isUnbroken = tag === 'td' && !isProse.includes(true) && /[ -]/.test(text);
      const wrap = isProse[index] ? `;min-width:${widths[index]}em` : isUnbroken ? ';white-space:nowrap' : '';
      return `<${tag} style="text-align:${align(index)}${wrap}">${escapeMarkup(text)}</${tag}>`;
    });
    return `<tr>${inner.join('')}</tr>\n`;
  };
  return `<table>\n<thead>${row(table.columns, 'th')}</thead>\n<tbody>\n${table.rows.map((cells) => row(cells, 'td')).join('')}</tbody>\n</table>`;
}

export function tableMarkdown(table: Table): string {
  const escape = (cell: Cell): string =>
    formatCell(cell)
      .replace(/[\\`*_[\]<>|&$]/g, '\\$&')
      .replace(/\s+/g, ' ');
  const rule = numericColumns(table).map((isNumeric) => (isNumeric ? '--:' : '---'));
  const lines = [table.columns.map(escape), rule, ...table.rows.map((row) => row.map(escape))];
  return lines.map((cells) => `| ${cells.join(' | ')} |\n`).join('');
}

/** Aligned columns, for a terminal. */
export function tableText(table: Table): string {
  const isNumeric = numericColumns(table);
  const lines = [table.columns, ...table.rows.map((row) => row.map(formatCell))];
  const widths = table.columns.map((_, index) =>
    lines.reduce((widest, cells) => Math.max(widest, cells[index].length), 0),
  );
  const pad = (text: string, index: number): string =>
    isNumeric[index] ? text.padStart(widths[index]) : text.padEnd(widths[index]);
  return lines.map((cells) => `${cells.map(pad).join('  ').trimEnd()}\n`).join('');
}
