/** A table of presets, lists or weights, as headings and rows. */
import { entryOf } from '../../formats/delimited/cells.js';
import { namesItems, namesPeople, plain } from '../../formats/delimited/headings.js';
import { cleaned, COMMENT, forEachRow, guessSeparator } from '../../formats/delimited/rows.js';
import type { Row, Separator } from '../../formats/delimited/rows.js';
import { numberOrText } from '../../input/parameters.js';
import type { Finder } from './finder.js';

/** `colour` is one for each thing: a preset, or an answer. */
export type Content = 'colour' | 'list' | 'weight';

export interface Purpose {
  content: Content;
  finder: Finder;
  /** Hears each guess that could be wrong. */
  note: (guess: string) => void;
}

/** What one row says of one thing. */
export interface Listing {
  name: string[];
  cells: string[];
  offset: number;
}

/** Enough rows to tell which column names the things. */
const SAMPLE = 200;
const MOST_TITLE_ROWS = 10;

const headingOf = (words: string): RegExp =>
  new RegExp(
    `^(?:fixed|preset|allowed|available|possible|pre|start|exam|no?of|numberof)?(${words})s?(?:id|name|number|no)?\\d*$`,
  );

export const COLOUR_HEADING = headingOf('colou?r|farbe|couleur|colore');
export const TIME_HEADING = headingOf(
  'slot|timeslot|time|day|weekday|date|period|sitting|session|round|week|matchday|shift',
);
export const CLASS_HEADING = headingOf(
  'room|channel|frequency|register|digit|value|class|list|allowed|preset|fixed',
);
export const WEIGHT_HEADING = headingOf('weight|size|students|candidates|enroll?ment|count|cost|value');

export const isValueHeading = (cell = ''): boolean =>
  [COLOUR_HEADING, TIME_HEADING, CLASS_HEADING, WEIGHT_HEADING].some((kind) => kind.test(plain(cell)));

const THING_HEADING = /^(id|edge|match|face|column|row|cell|source|target|from|to|home|away|u|v|end\d)$/;

export const isThingHeading = (cell: string, finder: Finder): boolean =>
  namesItems(cell) || namesPeople(cell) || THING_HEADING.test(plain(cell)) || finder.headings.includes(cell);

export const isNumber = (cell = ''): boolean => typeof numberOrText(cell) === 'number';

export const isMark = (cell = ''): boolean => entryOf(cell) === 0 || entryOf(cell) === 1;

/** The lines that are neither empty nor comments. */
export function* linesIn(text: string): Generator<{ line: string; offset: number }> {
  for (const { 0: raw, index: offset } of text.matchAll(/^.+$/gm)) {
    const line = raw.trim();
    if (line !== '' && !COMMENT.test(line)) yield { line, offset };
  }
}

/** From the first row of several cells, unless a row above it names a thing, and so is no title. */
export function belowTitles(rows: Row[], finder: Finder): Row[] | undefined {
  const top = rows.slice(0, MOST_TITLE_ROWS).findIndex(({ fields }) => fields.filter(Boolean).length > 1);
  return top < 0 || rows.slice(0, top).some(({ fields }) => finder.knows(fields[0]))
    ? undefined
    : rows.slice(top);
}

/** Lines such as `Art: Mon, Tue` or `Art = 2`, if most of them start with a thing that way. */
function keyedRows(text: string, finder: Finder): Row[] | undefined {
  const rows: Row[] = [];
  for (const { line, offset } of linesIn(text)) {
    const mark = /[:=]|->/.exec(line);
    const fields = mark ? [line.slice(0, mark.index), line.slice(mark.index + mark[0].length)] : [line];
    rows.push({ fields: fields.map(cleaned), offset });
  }
  const sample = rows.slice(0, SAMPLE);
  const keyed = sample.filter(({ fields }) => fields.length === 2 && finder.knows(fields[0]));
  return keyed.length > 0 && 2 * keyed.length >= sample.length ? rows : undefined;
}

/** R gives its column of row names no heading, so that the headings stand one column too far left. */
function withRowNamesHeaded(rows: Row[], text: string, { finder, content }: Purpose): Row[] {
  const [top, ...body] = rows;
  if (body.length === 0 || body.some(({ fields }) => fields.length !== top.fields.length + 1)) return rows;
  if (finder.knows(top.fields[0]) || finder.knows(...top.fields.slice(0, 2))) return rows;
  const areNumbered =
    body.every(({ fields }) => /^\d+$/.test(fields[0])) &&
    // Where the things are numbers too, only its quotation marks tell a row's name from the start of a list.
    (content !== 'list' ||
      text[body[0].offset] === '"' ||
      !body.every(({ fields }) => finder.knows(fields[0])));
  const hasThingsNext = body.some(
    ({ fields }) => finder.knows(fields[1]) || finder.knows(fields[1], fields[2] ?? ''),
  );
  const areThings =
    !isThingHeading(top.fields[0], finder) &&
    body.some(({ fields }) => finder.knows(fields[0])) &&
    (top.fields.every(isValueHeading) ||
      (top.fields.length > 1 && body.every(({ fields }) => fields.slice(1).every(isMark))));
  const hasRowNames = areThings || (areNumbered && hasThingsNext && top.fields.length > 1);
  return hasRowNames ? [{ ...top, fields: ['', ...top.fields] }, ...body] : rows;
}

export function rowsOf(text: string, purpose: Purpose): { rows: Row[]; separator?: Separator } {
  const keyed = keyedRows(text, purpose.finder);
  if (keyed) return { rows: keyed };
  const rows: Row[] = [];
  const separator = guessSeparator(text);
  forEachRow(text, separator, (row) => rows.push(row));
  return { rows: withRowNamesHeaded(rows, text, purpose), separator };
}

/** Headings, with any title above them, are rows that name no thing. Other such rows are slips, and must not pass for headings. */
export function headingRow(rows: Row[], finder: Finder): number {
  // "Slot 2" is likelier a colour than a heading.
  const headsValues = (cell: string): boolean =>
    isValueHeading(cell) && !/^(slot|day|round|week|period|room)\d+$/.test(plain(cell));
  for (let index = 0; index < Math.min(rows.length, MOST_TITLE_ROWS); index++) {
    const { fields } = rows[index];
    if (fields.some((cell) => isThingHeading(cell, finder)) && fields.some(headsValues)) return index;
    if (finder.knows(fields[0]) || finder.knows(...fields.slice(0, 2))) break;
    if (fields[0] === '' && fields.length === 2) return index;
    if (fields.filter(Boolean).length < 2) continue;
    const last = fields.length - 1;
    const below = rows.slice(index + 1);
    const standsOut =
      below.length > 0 && !isNumber(fields[last]) && below.every((row) => isNumber(row.fields[last] || '0'));
    const isPlainly =
      headsValues(fields[last]) ||
      (isThingHeading(fields[0], finder) && !/\d/.test(fields[0]) && !isNumber(fields[last]));
    if (standsOut || isPlainly) return index;
    if (fields.length > 2 || index > 0) break;
  }
  return -1;
}

/** The first column, or pair of columns, that knows the most things and is not headed as values are. */
export function nameColumns(
  headings: string[],
  body: Row[],
  finder: Finder,
  holdsValues?: (column: number) => boolean,
): [from: number, to: number] {
  const starts = [...headings.keys()].filter(
    (column) =>
      !isValueHeading(headings[column]) && !holdsValues?.(column) && (column > 0 || headings[0] !== ''),
  );
  const widths = finder.things.ends ? [1, 2] : [1];
  const spans = [...starts, 0].flatMap((start) =>
    widths.map((width): [number, number] => [start, start + width]),
  );
  const known = spans.map(
    (span) => body.slice(0, SAMPLE).filter(({ fields }) => finder.knows(...fields.slice(...span))).length,
  );
  return spans[known.indexOf(Math.max(...known))];
}
