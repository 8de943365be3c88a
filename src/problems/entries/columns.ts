/** A table with a row for each thing, and its values in one column or more. */
import { MISSING } from '../../formats/delimited/cells.js';
import { plain } from '../../formats/delimited/headings.js';
import type { Row } from '../../formats/delimited/rows.js';
import { InputError, quote } from '../../input/errors.js';
import {
  CLASS_HEADING,
  COLOUR_HEADING,
  isValueHeading,
  nameColumns,
  TIME_HEADING,
  WEIGHT_HEADING,
} from './sheet.js';
import type { Listing, Purpose } from './sheet.js';

const FORBIDDEN = /forbid|unavail|notallowed|notavail|disallow|exclu|banned|blocked|cannot|^not/;

interface Choice {
  columns: number[];
  /** Whether they are parts of one colour, as a day and a time are. */
  areParts: boolean;
}

function valueColumns(headings: string[], others: number[], after: number[], { content }: Purpose): Choice {
  const wordOf = (column: number, kind: RegExp): string | undefined =>
    kind.exec(plain(headings[column] ?? ''))?.[1];
  for (const kind of content === 'weight'
    ? [WEIGHT_HEADING]
    : [COLOUR_HEADING, TIME_HEADING, CLASS_HEADING]) {
    const headed = others.filter((column) => wordOf(column, kind));
    if (headed.length === 0) continue;
    const words = new Set(headed.map((column) => wordOf(column, kind)));
    if (kind === TIME_HEADING && words.size > 1 && words.size === headed.length)
      return { columns: headed, areParts: true };
    if (content !== 'list') return { columns: headed.slice(0, 1), areParts: false };
    const series = headed.filter((column) => wordOf(column, kind) === wordOf(headed[0], kind));
    return { columns: [...series, ...after.filter((column) => !headings[column])], areParts: false };
  }
  return { columns: after, areParts: false };
}

export function columnListings(headings: string[], body: Row[], purpose: Purpose): Listing[] {
  const [from, to] = nameColumns(headings, body, purpose.finder);
  const widest = body.reduce((most, { fields }) => Math.max(most, fields.length), headings.length);
  const others = [...Array(widest).keys()].filter((column) => column < from || column >= to);
  const { columns, areParts } = valueColumns(
    headings,
    others,
    others.filter((column) => column >= to),
    purpose,
  );
  const named = (chosen: number[]): string =>
    chosen.flatMap((column) => (headings[column] ? quote(headings[column]) : [])).join(' and ');

  const forbidden = columns.find((column) => FORBIDDEN.test(plain(headings[column] ?? '')));
  if (forbidden !== undefined)
    throw new InputError(
      `the column ${named([forbidden])} seems to say what is not allowed: list the colours that are`,
    );
  const rivals = others.filter((column) => !columns.includes(column) && isValueHeading(headings[column]));
  const kinds = new Set(
    columns.map((column) => plain(headings[column] ?? '').replace(/\d+/g, '')).filter(Boolean),
  );
  if (areParts) purpose.note(`took ${named(columns)} together for one colour`);
  else if (rivals.length > 0 || kinds.size > 1)
    purpose.note(
      `took the ${purpose.content === 'weight' ? 'weights' : 'colours'} from ${named(columns) || 'the columns with no heading'}${rivals.length > 0 ? `, and not from ${named(rivals)}` : ''}`,
    );

  return body.map(({ fields, offset }) => {
    const cells = columns
      .map((column) => fields[column] ?? '')
      .filter((cell) => cell !== '' && !MISSING.test(cell));
    const isPartial = cells.length < columns.length || cells.some((cell) => /[;|]/.test(cell));
    if (areParts && cells.length > 0 && isPartial)
      throw new InputError(
        `${quote(fields.slice(from, to).join('-'))} needs just one value in each of ${named(columns)}`,
      );
    return {
      name: fields.slice(from, to),
      cells: areParts && cells.length > 0 ? [cells.join(' ').replaceAll(',', '')] : cells,
      offset,
    };
  });
}
