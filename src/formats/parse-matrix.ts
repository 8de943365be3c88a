/** A matrix of any shape, for colouring its columns or rows. */
import { InputError, quote } from '../input/errors.js';
import { entryOf } from './delimited/cells.js';
import { coordinatePattern } from './delimited/coordinates.js';
import { listsColumns, namedPattern } from './delimited/named-entries.js';
import { inNotation } from './delimited/notations.js';
import { guessSeparator } from './delimited/rows.js';
import { Table } from './delimited/table.js';
import type { TableOptions } from './delimited/table.js';
import { detectFormat } from './detect.js';
import { InvalidJson, parseJson } from './json.js';
import { literalsIn } from './literals.js';
import { readMarketPattern } from './matrix-market.js';
import { patternOf, patternOfRows } from './pattern.js';
import type { Pattern } from './pattern.js';
import { asciiCompatible, decodeText, withLineFeeds } from './text.js';
import type { Bytes } from './text.js';

const ZERO = /^-?0([.,]0*)?(e[-+]?0+)?$/i;
const NOT_FINITE = /^[-+]?(nan|inf|infinity)$/i;

/** A first row or column with words in it holds names. So does a row of 0, 1, 2…, as pandas writes, and an empty corner. */
function tablePattern(table: Table, header: boolean | undefined): Pattern {
  if (table.rowCount === 0) throw new InputError('it holds no matrix');
  // Among written zeros, a value that overflowed is an entry, and not a blank.
  const hasZeros = Array.from({ length: table.codeCount }, (_, code) => table.textOf(code)).some((cell) =>
    ZERO.test(cell),
  );
  const valueOf = (cell: string): number =>
    cell === '*' || (hasZeros && NOT_FINITE.test(cell)) ? 1 : entryOf(cell);
  const isName = (cell: string): boolean => Number.isNaN(valueOf(cell));
  const top = table.fields(0);
  const isCounted = (cells: string[]): boolean =>
    cells.length > 2 && cells.every((cell, place) => cell === String(place));
  const hasCorner = top[0] === '' && isCounted(top.slice(1));
  const start = Number(header ?? (top.slice(1).some(isName) || isCounted(top) || hasCorner));
  // R gives its row names no heading.
  const isTopShort =
    start === 1 && table.rowCount > 1 && table.every(1, (row) => table.width(row) === table.length(0) + 1);
  const margin = Number(
    hasCorner ||
      isTopShort ||
      (start === 1 && top[0] === '') ||
      !table.every(start, (row) => !isName(table.cell(row, 0))),
  );
  const width = Math.max(table.widest(0), table.length(table.rowCount - 1)) - margin;
  const pattern = patternOf(table.rowCount - start, width, 0, (add) => {
    for (let row = start; row < table.rowCount; row++) {
      if (table.length(row) < width + margin)
        throw table.fault(row, `this row has ${table.length(row) - margin} of ${width} cells`);
      table
        .fields(row)
        .slice(margin)
        .forEach((cell, column) => {
          if (isName(cell)) throw table.fault(row, `a cell is a number, an x or empty, not ${quote(cell)}`);
          if (valueOf(cell) !== 0) add(row - start, column);
        });
    }
  });
  const ifDistinct = (names: string[], count: number): string[] | undefined =>
    new Set(names).size === count ? names : undefined;
  if (start > 0) pattern.columns.names = ifDistinct(top.slice(-width), width);
  if (margin > 0)
    pattern.rows.names = ifDistinct(
      Array.from({ length: pattern.rows.count }, (_, row) => table.cell(start + row, 0)),
      pattern.rows.count,
    );
  return pattern;
}

/** As JSON, or as Python and NumPy print them. */
function rowsIn(text: string): unknown {
  try {
    return parseJson(text);
  } catch (error) {
    const [printed] = (error instanceof InvalidJson && literalsIn(text)?.bare) || [];
    if (!Array.isArray(printed)) throw error;
    const numberOf = (cell: unknown): unknown => (cell === 'False' ? 0 : cell);
    return printed.map((row) => (Array.isArray(row) ? row.map(numberOf) : row));
  }
}

export function readPattern(input: Bytes, options: TableOptions, fileName: string): Pattern {
  const bytes = asciiCompatible(input);
  const format = detectFormat(bytes, fileName);
  if (format === 'matrix-market') return readMarketPattern(bytes);
  const text = withLineFeeds(decodeText(bytes));
  const rows = /^\s*([\w.]*\()?\[/.test(text) ? rowsIn(text) : undefined;
  if (Array.isArray(rows) && rows.every(Array.isArray)) return patternOfRows(rows);
  if (format)
    throw new InputError(
      `columns and rows are those of a matrix, in Matrix Market or as a table of cells, and this is ${format}`,
    );
  // A picture of the pattern has a character for each cell, and nothing between them.
  const spaced = /^[01.*x\n]+$/i.test(text) && !/\d\.|\.\d/.test(text) ? text.replace(/\S/g, '$& ') : text;
  const table = Table.parse(spaced, options.separator ?? guessSeparator(spaced));
  const marked = inNotation(text)?.table;
  return (
    namedPattern(marked && listsColumns(marked) ? marked : table, options.header) ??
    coordinatePattern(table, options.header) ??
    tablePattern(table, options.header)
  );
}

/** Reads Matrix Market, a table of cells or of coordinates, or a list of rows. */
export function parseMatrix(
  input: string | Uint8Array,
  options: Pick<TableOptions, 'separator' | 'header'> = {},
): Pattern {
  return readPattern(asciiCompatible(input), options, '');
}
