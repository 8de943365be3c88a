/**
 * A whole table, held so that it can be weighed many times. Each distinct text has a small number, its code, and the
 * cells are a flat array of codes. A set of names is then an array of flags.
 */
import { InputError } from '../../input/errors.js';
import { MAX_NAMES } from '../named-builder.js';
import { faultAt } from '../text.js';
import { ATTRIBUTES, FRACTION, kindOf, ROUND, WHOLE } from './cells.js';
import { forEachRow } from './rows.js';
import type { Separator } from './rows.js';
import type { WeightOptions } from '../weights.js';

export interface TableOptions extends WeightOptions {
  separator?: Separator;
  /** Whether the first row holds headings or sizes. By default the content tells. */
  header?: boolean;
  /** The two columns that hold the ends of an edge, or those that hold the items of groups; by their headings or counted from 1. */
  columns?: readonly (string | number)[];
  /** Items clash when they have the same value in this column. */
  groupBy?: string | number;
}

export const BLANK = 0;
/** Weights may all differ, so past a number of them they share these codes, and are read again when they are wanted. */
const SOME_FRACTION = 1;
const SOME_ATTRIBUTES = 2;
const MOST_KEPT_WEIGHTS = 1 << 18;
/** Whole numbers below this find their code in an array, and cost no string. */
const MOST_INDEXED = 1 << 25;
const ZERO = 48;

/** The line under the headings of a Markdown or SQL table. */
const RULE = /^(:?[-=+]{2,}:?)?$/;
/** What MySQL prints below its box. */
const TALLY = /^\d+ rows? in set\b/;

/** The numbers of some rows or columns. */
export const upTo = (end: number, start = 0): number[] =>
  Array.from({ length: Math.max(0, end - start) }, (_, index) => start + index);

function withRoom(values: Int32Array, index: number): Int32Array {
  if (index < values.length) return values;
  const larger = new Int32Array(index + (index >> 1) + 64);
  larger.set(values);
  return larger;
}

/** The value of a small whole number with no leading zero, or −1. */
function plainNumber(field: string): number {
  if (field.length > 8 || (field.length > 1 && field.charCodeAt(0) === ZERO)) return -1;
  let value = 0;
  for (let index = 0; index < field.length; index++) {
    const digit = field.charCodeAt(index) - ZERO;
    if (digit >>> 0 > 9) return -1;
    value = 10 * value + digit;
  }
  return value < MOST_INDEXED ? value : -1;
}

export class Table {
  rowCount = 0;
  /** Set where the file's own notation says what a row is: `a -- b`, or `v: a b c`. */
  notation?: 'edges' | 'lists';
  private cells: Int32Array = new Int32Array(0);
  private starts: Int32Array = new Int32Array(1);
  private offsets: Int32Array = new Int32Array(0);
  private kinds: Int32Array = Int32Array.of(0, FRACTION, ATTRIBUTES);
  private codesOfNumbers: Int32Array = new Int32Array(0);
  private readonly texts: (string | number)[] = ['', '0.5', '{}'];
  private readonly codes = new Map<string, number>();
  private readonly wholeCodes = new Map<number, number>();
  private keptWeights = 0;

  /** A table that came from objects has no text and no separator. */
  constructor(
    readonly text = '',
    readonly separator?: Separator,
  ) {}

  static parse(text: string, separator: Separator): Table {
    const table = new Table(text, separator);
    let isBoxed = false;
    forEachRow(text, separator, ({ fields, offset }) => {
      const isRule = (table.rowCount <= 2 || isBoxed) && fields.every((field) => RULE.test(field));
      isBoxed ||= isRule && fields[0].startsWith('+');
      if (!isRule && !(isBoxed && TALLY.test(fields[0]))) table.add(fields, offset);
    });
    return table;
  }

  static of(rows: Iterable<readonly string[]>, notation?: Table['notation']): Table {
    const table = new Table();
    for (const fields of rows) table.add(fields);
    table.notation = notation;
    return table;
  }

  /** A copy of the first rows with other cells, whose faults still name the lines of the file. */
  edited(rowCount: number, edit: (cells: string[], row: number) => string[]): Table {
    const table = new Table(this.text, this.separator);
    for (let row = 0; row < rowCount; row++) {
      const cells = Array.from({ length: this.length(row) }, (_, column) => this.cell(row, column));
      table.add(edit(cells, row), this.offsets[row]);
    }
    return table;
  }

  add(fields: readonly string[], offset = 0): void {
    const start = this.starts[this.rowCount];
    this.cells = withRoom(this.cells, start + fields.length);
    for (let column = 0; column < fields.length; column++)
      this.cells[start + column] = this.intern(fields[column], column > 1 && this.separator !== undefined);
    (this.offsets = withRoom(this.offsets, this.rowCount))[this.rowCount++] = offset;
    (this.starts = withRoom(this.starts, this.rowCount))[this.rowCount] = start + fields.length;
  }

  get codeCount(): number {
    return this.texts.length;
  }

  /** With the empty cells at its end. */
  length(row: number): number {
    return this.starts[row + 1] - this.starts[row];
  }

  /** Up to its last cell that is not empty. */
  width(row: number): number {
    let end = this.starts[row + 1];
    while (end > this.starts[row] && this.cells[end - 1] === BLANK) end--;
    return end - this.starts[row];
  }

  widest(start: number, end = this.rowCount): number {
    let widest = 0;
    for (let row = start; row < end; row++) widest = Math.max(widest, this.width(row));
    return widest;
  }

  code(row: number, column: number): number {
    const place = this.starts[row] + column;
    return place < this.starts[row + 1] ? this.cells[place] : BLANK;
  }

  /** The same for 7 and 7.0. */
  name(row: number, column: number): number {
    const code = this.code(row, column);
    return this.kinds[code] === ROUND ? (this.wholeCodes.get(code) as number) : code;
  }

  /** The names of a row that are not empty. */
  names(row: number, firstColumn = 0): number[] {
    const names: number[] = [];
    for (let column = firstColumn; column < this.length(row); column++)
      if (this.code(row, column) !== BLANK) names.push(this.name(row, column));
    return names;
  }

  kindOf(code: number): number {
    return this.kinds[code];
  }

  kind(row: number, column: number): number {
    return this.kinds[this.code(row, column)];
  }

  /** Whether the code stands for one text alone. */
  isKept(code: number): boolean {
    return code !== SOME_FRACTION && code !== SOME_ATTRIBUTES;
  }

  textOf(code: number): string {
    return String(this.texts[code]);
  }

  cell(row: number, column: number): string {
    const code = this.code(row, column);
    if (this.isKept(code)) return this.textOf(code);
    let found: string | undefined;
    const line = this.text.slice(
      this.offsets[row],
      row + 1 < this.rowCount ? this.offsets[row + 1] : undefined,
    );
    forEachRow(line, this.separator as Separator, ({ fields }) => (found ??= fields[column]));
    return found as string;
  }

  /** As far as its width. */
  fields(row: number): string[] {
    return Array.from({ length: this.width(row) }, (_, column) => this.cell(row, column));
  }

  offset(row: number): number {
    return row < this.rowCount ? this.offsets[row] : this.text.length;
  }

  /** Whether `test` holds for each row from `start`. */
  every(start: number, test: (row: number) => boolean, end = this.rowCount): boolean {
    for (let row = start; row < end; row++) if (!test(row)) return false;
    return true;
  }

  /** Whether the text of a cell is in a later row too. */
  recurs(row: number, column: number): boolean {
    const code = this.code(row, column);
    return (
      code !== BLANK && this.cells.subarray(this.starts[row + 1], this.starts[this.rowCount]).includes(code)
    );
  }

  /** Whether the file stops inside this row, with no line break. */
  isOpenEnded(row: number): boolean {
    return row === this.rowCount - 1 && this.text !== '' && !this.text.includes('\n', this.offsets[row]);
  }

  fault(row: number, complaint: string): InputError {
    return this.text === ''
      ? new InputError(`row ${row + 1}: ${complaint}`)
      : faultAt(this.text, this.offsets[row], complaint);
  }

  private intern(field: string, mayForget: boolean): number {
    if (field === '') return BLANK;
    const value = plainNumber(field);
    if (value >= 0) {
      this.codesOfNumbers = withRoom(this.codesOfNumbers, value);
      return (this.codesOfNumbers[value] ||= this.newCode(value, WHOLE));
    }
    const known = this.codes.get(field);
    if (known !== undefined) return known;

    const kind = kindOf(field);
    if (mayForget && kind & (FRACTION | ATTRIBUTES) && this.keptWeights++ > MOST_KEPT_WEIGHTS)
      return kind === FRACTION ? SOME_FRACTION : SOME_ATTRIBUTES;
    if (this.codes.size >= MAX_NAMES)
      throw new InputError(`more than the limit of ${MAX_NAMES} different names and values`);
    // An accent may be a character of its own.
    const composed = field.normalize();
    const code = composed === field ? this.newCode(field, kind) : this.intern(composed, false);
    this.codes.set(field, code);
    if (kind === ROUND) this.wholeCodes.set(code, this.intern(String(Number(field)), false));
    return code;
  }

  private newCode(text: string | number, kind: number): number {
    const code = this.texts.push(text) - 1;
    (this.kinds = withRoom(this.kinds, code))[code] = kind;
    return code;
  }
}
