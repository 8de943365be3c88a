/** What the user says of single things: presets, lists and weights, from objects or from tables. */
import type { Row, Separator } from '../../formats/delimited/rows.js';
import { fieldsOf, InvalidJson, parseJson } from '../../formats/json.js';
import { literalsIn } from '../../formats/literals.js';
import { decodeText, faultAt, withLineFeeds } from '../../formats/text.js';
import { InputError, quote, within } from '../../input/errors.js';
import { classListings, keyedClasses } from './classes.js';
import { columnListings } from './columns.js';
import { gridListings } from './grid.js';
import { headingRow, isNumber, rowsOf } from './sheet.js';
import type { Listing, Purpose } from './sheet.js';
import { listsIn, statesNoRule, weightsIn } from './values.js';

/** A file that has been read, but not yet understood. */
export class TableFile {
  constructor(
    readonly name: string,
    readonly content: string | Uint8Array,
  ) {}
}

export interface Entry {
  thing: number;
  values: unknown[];
  fault: (complaint: string) => InputError;
}

/** A further mention of a repeated edge is about its next copy. A list is about all that run its way. */
function placer({
  finder,
  content,
}: Purpose): (name: string[], values: unknown[], fault: Entry['fault']) => Entry[] {
  const taken = new Set<number>();
  const stem = (thing: number): string => finder.things.label(thing).replace(/ #\d+$/, '');
  return (name, values, fault) => {
    const found = finder.find(name);
    if (found.length === 0) throw fault(finder.unknown(name));
    if (content === 'list')
      return found
        .filter((thing) => stem(thing) === stem(found[0]))
        .map((thing) => ({ thing, values, fault }));
    const thing = found.find((each) => !taken.has(each)) ?? found[0];
    taken.add(thing);
    return [{ thing, values, fault }];
  };
}

interface Table {
  rows: Row[];
  headingAt: number;
  separator?: Separator;
  faultAt: (offset: number, complaint: string) => InputError;
}

/** Leaves out the known things that the table says are free. */
function withRules(listings: Listing[], { content, finder, note }: Purpose): Listing[] {
  const isFree = ({ name, cells }: Listing): boolean => statesNoRule(cells) && finder.knows(...name);
  const example = content === 'weight' ? undefined : listings.find(isFree);
  if (!example) return listings;
  note(`took ${quote(example.cells[0])} to allow any colour`);
  return listings.filter((listing) => !isFree(listing));
}

function tableEntries(
  { rows, headingAt, separator, faultAt }: Table,
  place: string,
  purpose: Purpose,
): Entry[] {
  const { content, note } = purpose;
  const grid =
    content === 'weight' ? undefined : (gridListings(rows, purpose) ?? classListings(rows, purpose));
  const listings =
    grid ??
    withRules(
      within(place, () => columnListings(rows[headingAt]?.fields ?? [], rows.slice(headingAt + 1), purpose)),
      purpose,
    );
  let values = listings.map(({ cells }) => cells);
  if (content === 'weight') values = weightsIn(values, separator, note);
  if (content === 'list' && !grid) {
    const isOneRowEach = new Set(listings.map(({ name }) => name.join())).size === listings.length;
    values = within(place, () => listsIn(values, isOneRowEach, note));
  }
  const enter = placer(purpose);
  return listings.flatMap(({ name, offset }, index) => {
    const mayBeHeadings = index === 0 && !grid && headingAt < 0 && !/\d/.test(rows[0].fields.join(''));
    const hint = (complaint: string): string =>
      mayBeHeadings && complaint.startsWith('there is no')
        ? `${complaint}; if these are headings, make them "vertex" and "colour"`
        : complaint;
    return enter(
      name,
      values[index],
      (complaint) => new InputError(`${place}: ${faultAt(offset, hint(complaint)).message}`),
    );
  });
}

/** JSON, or a dictionary as Python prints it. Undefined for a table. */
function dataIn(text: string): unknown {
  if (!/^\s*(\{|\[\s*[[\]{(])/.test(text)) return undefined;
  try {
    return parseJson(text);
  } catch (error) {
    const printed = error instanceof InvalidJson ? literalsIn(text)?.bare : undefined;
    if (printed?.length === 1) return printed[0];
    throw error;
  }
}

function fileEntries({ name, content }: TableFile, purpose: Purpose): Entry[] {
  const text = within(name, () => withLineFeeds(decodeText(content)));
  const data = within(name, () => dataIn(text));
  if (data !== undefined) return entriesOf(data, name, purpose);
  const classes = keyedClasses(text, purpose);
  const { rows, separator } = classes ? { rows: classes } : within(name, () => rowsOf(text, purpose));
  const headingAt = headingRow(rows, purpose.finder);
  return tableEntries(
    { rows, headingAt, separator, faultAt: (offset, complaint) => faultAt(text, offset, complaint) },
    name,
    purpose,
  );
}

/** Objects with the same keys are the rows of a table. */
function recordEntries(records: object[], place: string, purpose: Purpose): Entry[] {
  const headings = [...new Set(records.flatMap(Object.keys))];
  const textOf = (value: unknown): string => [value ?? ''].flat().map(String).join(';');
  const cells = records.map((record) => headings.map((key) => textOf(fieldsOf(record)[key])));
  const rows = [headings, ...cells].map((fields, offset) => ({ fields, offset }));
  const faultAt = (offset: number, complaint: string): InputError =>
    new InputError(`record ${offset}: ${complaint}`);
  return tableEntries({ rows, headingAt: 0, faultAt }, place, purpose);
}

/** A saved result has the labels in one list and their colours in another. */
function pairsIn(given: object): unknown[] {
  if (Symbol.iterator in given) return [...(given as Iterable<unknown>)];
  const { labels, colouring, colourNames } = fieldsOf(given);
  if (!Array.isArray(labels) || !Array.isArray(colouring)) return Object.entries(given);
  return (colouring as number[]).map((colour, thing): unknown[] => [
    labels[thing],
    colour < 0 ? null : (fieldsOf(colourNames)[colour] ?? colour),
  ]);
}

/** `{ Monday: ['Art', 'Law'] }`, turned round. */
function byThing(pairs: unknown[], { content, finder }: Purpose): unknown[] | undefined {
  const isThing = (name: unknown): boolean => finder.knows(...[name].flat().map(String));
  const isClass = (pair: unknown): pair is [unknown, unknown[]] =>
    Array.isArray(pair) && !isThing(pair[0]) && Array.isArray(pair[1]) && pair[1].every(isThing);
  if (content === 'weight' || !pairs.every(isClass)) return undefined;
  // Numbers under a number are likelier the colours of a thing that is not there.
  if (
    pairs.every(
      ([colour, things]) =>
        things.length === 0 || [colour, ...things].every((each) => isNumber(String(each))),
    )
  )
    return undefined;
  return pairs.flatMap(([colour, things]) => things.map((thing) => [thing, colour]));
}

/** `place` names the source in messages. */
export function entriesOf(given: unknown, place: string, purpose: Purpose): Entry[] {
  if (given instanceof TableFile) return fileEntries(given, purpose);
  if (typeof given !== 'object' || given === null)
    throw new InputError(`${place} must be an object or a Map by label, not ${quote(given)}`);
  const pairs = pairsIn(given);
  if (pairs.length > 0 && pairs.every((pair) => Object.keys(fieldsOf(pair)).length > 1))
    return recordEntries(pairs as object[], place, purpose);
  const enter = placer(purpose);
  const fault = (complaint: string): InputError => new InputError(`${place}: ${complaint}`);
  return (byThing(pairs, purpose) ?? pairs).flatMap((pair) => {
    if (!Array.isArray(pair) || pair.length !== 2)
      throw fault(`expected a label and its value, not ${quote(pair)}`);
    const [name, value] = pair as unknown[];
    const values = value instanceof Set ? [...(value as Set<unknown>)] : [value].flat();
    // Python's None is only a word once it is printed.
    return enter(
      [name].flat().map(String),
      value === null || value === undefined || value === 'None' ? [] : values,
      fault,
    );
  });
}
