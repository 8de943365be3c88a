/** Where a matrix of any shape has entries. */
import { InputError, quote } from '../input/errors.js';

/** The rows of a matrix, or its columns. */
export interface Lines {
  count: number;
  /** The line that each entry is in. */
  ofEntry: Int32Array;
  /** They go by these, or else by numbers from `first`. */
  names?: string[];
  first: number;
}

export interface Pattern {
  rows: Lines;
  columns: Lines;
  /** How a file was read, where it could have meant something else. */
  note?: string;
}

export const isPattern = (value: unknown): value is Pattern =>
  (value as Partial<Pattern> | null)?.rows?.ofEntry instanceof Int32Array;

/** `fill` names the entries. One that it names twice counts once. */
export function patternOf(
  rowCount: number,
  columnCount: number,
  first: number,
  fill: (add: (row: number, column: number) => void) => void,
): Pattern {
  const listed: number[] = [];
  fill((row, column) => listed.push(row * columnCount + column));
  const cells = Float64Array.from(listed)
    .sort()
    .filter((cell, index, all) => cell !== all[index - 1]);
  return {
    rows: {
      count: rowCount,
      first,
      ofEntry: new Int32Array(cells.map((cell) => Math.floor(cell / columnCount))),
    },
    columns: { count: columnCount, first, ofEntry: new Int32Array(cells.map((cell) => cell % columnCount)) },
  };
}

export function patternOfRows(rows: readonly (readonly unknown[])[]): Pattern {
  const width = rows.at(0)?.length ?? 0;
  return patternOf(rows.length, width, 0, (add) =>
    rows.forEach((cells, row) => {
      if (cells?.length !== width)
        throw new InputError(
          `row ${row} of the matrix must be a list of ${width} numbers, not ${quote(cells)}`,
        );
      cells.forEach((cell, column) => Number(cell) !== 0 && add(row, column));
    }),
  );
}
