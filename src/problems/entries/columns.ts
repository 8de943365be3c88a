/** A table with a row for each thing, and its values in one column or more. */
import { MISSING } from '../../formats/delimited/cells.js';
import { plain } from '../../formats/delimited/headings.js';
import type { Row } from '../../formats/delimited/rows.js';
import { InputError, quote } from '../../input/errors.js';
import { rangeOf } from './ranges.js';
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

const RANGE_ENDS = [
  /^(from|earliest|first|min(imum)?|low(est|er)?|start|release)/,
  /^(to(?!tal)|until|latest|last|max(imum)?|high(est|er)?|upper|end|deadline|due)/,
];
const CLOCK = /^(\d{1,2}([:h]\d\d){1,2}|(\d{1,2}([:.]\d\d)? ?)?[ap]\.?m\.?|morning|afternoon|evening)$/i;

interface Choice {
  columns: number[];
  /** How their cells make one value: as a day and a time do, or as the ends of a range. */
  join?: 'parts' | 'range';
}

function valueColumns(
  headings: string[],
  body: Row[],
  others: number[],
  after: number[],
  { content }: Purpose,
): Choice {
  const ends = RANGE_ENDS.map((end) => others.findIndex((column) => end.test(plain(headings[column] ?? ''))));
  const isClock = (column: number): boolean =>
    !/dur|length|hours|^end|finish/.test(plain(headings[column] ?? '')) &&
    body.some(({ fields }) => fields[column]) &&
    body.every(({ fields }) => !fields[column] || MISSING.test(fields[column]) || CLOCK.test(fields[column]));
  if (content === 'list' && !ends.includes(-1) && !isClock(others[ends[0]]))
    return { columns: ends.map((place) => others[place]), join: 'range' };
  const wordOf = (column: number, kind: RegExp): string | undefined =>
    kind.exec(plain(headings[column] ?? ''))?.[1];
  for (const kind of content === 'weight'
    ? [WEIGHT_HEADING]
    : [COLOUR_HEADING, TIME_HEADING, CLASS_HEADING]) {
    const headed = others.filter((column) => wordOf(column, kind));
    if (headed.length === 0) continue;
    const words = new Set(headed.map((column) => wordOf(column, kind)));
    if (kind === TIME_HEADING && words.size > 1 && words.size === headed.length)
      return { columns: headed, join: 'parts' };
    const clock =
      kind === TIME_HEADING && /day|date/.test([...words].join()) ? others.find(isClock) : undefined;
    if (headed.length === 1 && clock !== undefined && clock !== headed[0])
      return { columns: [headed[0], clock], join: 'parts' };
    if (content !== 'list') return { columns: headed.slice(0, 1) };
    const series = headed.filter((column) => wordOf(column, kind) === wordOf(headed[0], kind));
    return { columns: [...series, ...after.filter((column) => !headings[column])] };
  }
  return { columns: after };
}

function joined(cells: string[], join: Choice['join']): string {
  if (join === 'parts') return cells.join(' ').replaceAll(',', '');
  const [first, last] = cells.map((cell) => cell.replace(/^(\d+)\.0+$/, '$1'));
  if (first === last) return first;
  if (rangeOf(`${first}..${last}`)) return `${first}..${last}`;
  throw new InputError(
    `${quote(first)} to ${quote(last)} is no range of numbers, days or dates: list the colours`,
  );
}

export function columnListings(headings: string[], body: Row[], purpose: Purpose): Listing[] {
  const [from, to] = nameColumns(headings, body, purpose.finder);
  const widest = body.reduce((most, { fields }) => Math.max(most, fields.length), headings.length);
  const others = [...Array(widest).keys()].filter((column) => column < from || column >= to);
  const { columns, join } = valueColumns(
    headings,
    body,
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
  if (join)
    purpose.note(
      `took ${named(columns)} ${join === 'parts' ? 'together for one colour' : 'for the ends of a range'}`,
    );
  else if (rivals.length > 0 || kinds.size > 1)
    purpose.note(
      `took the ${purpose.content === 'weight' ? 'weights' : 'colours'} from ${named(columns) || 'the columns with no heading'}${rivals.length > 0 ? `, and not from ${named(rivals)}` : ''}`,
    );

  return body.map(({ fields, offset }) => {
    const cells = columns
      .map((column) => fields[column] ?? '')
      .filter((cell) => cell !== '' && !MISSING.test(cell));
    const isPartial = cells.length < columns.length || cells.some((cell) => /[;|]/.test(cell));
    if (join && cells.length > 0 && isPartial)
      throw new InputError(
        `${quote(fields.slice(from, to).join('-'))} needs just one value in each of ${named(columns)}`,
      );
    return {
      name: fields.slice(from, to),
      cells: join && cells.length > 0 ? [joined(cells, join)] : cells,
      offset,
    };
  });
}
