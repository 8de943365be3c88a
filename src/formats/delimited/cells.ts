/** What the text of one cell can be. */

/** The kinds are bits, so that one number holds those of a column. */
export const WHOLE = 1;
/** A whole number written as 7.0 or 7e+00. */
export const ROUND = 2;
/** Any other number: a weight, and seldom a name. */
export const FRACTION = 4;
/** networkx's dictionary of an edge's attributes. */
export const ATTRIBUTES = 8;
export const WORD = 16;
/** Text with a digit in it. */
export const CODE = 32;
const LETTER = 64;

export const NUMERIC = WHOLE | ROUND | FRACTION;
export const TEXT = WORD | CODE | LETTER;

/** Whether there are some `kinds`, and all are `allowed`. */
export const isOnly = (kinds: number, allowed: number): boolean => kinds !== 0 && (kinds & ~allowed) === 0;

const NUMBER = /^[-+]?(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?$/i;

export function kindOf(cell: string): number {
  if (cell === '') return 0;
  if (/^\d+$/.test(cell)) return WHOLE;
  if (NUMBER.test(cell))
    return /^\d+(\.\d+(e\+?\d+)?|e\+\d+)$/i.test(cell) && Number.isSafeInteger(Number(cell))
      ? ROUND
      : FRACTION;
  if (/^\{(\}$|['"].*:)/.test(cell)) return ATTRIBUTES;
  return /\d/.test(cell) ? CODE : /^.$/u.test(cell) ? LETTER : WORD;
}

/** How R, pandas and databases write that there is no value. */
export const MISSING = /^(NA|NaN|nan|NULL|null|None|<NA>|N\/A|-)$/;
/** How people write that a list is empty. */
export const NONE = /^(\(?none\)?|n\/a|[–—∅])$/i;

const MARKED = /^(x|true|yes|y|✓)$/i;
const UNMARKED = /^(|false|no|n|-|–|—|\.|na|n\/a|nan|null|none|inf|∞)$/i;

/** The number in a cell of a matrix, where a cross is 1 and a blank is 0. NaN for text that cannot be such a cell. */
export function entryOf(cell: string): number {
  if (UNMARKED.test(cell)) return 0;
  return MARKED.test(cell) ? 1 : NUMBER.test(cell) ? Number(cell.replace(',', '.')) : NaN;
}
