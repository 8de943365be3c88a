/** A timetable as it is pinned up: a row or a column for each colour, with its things. */
import { cleaned } from '../../formats/delimited/rows.js';
import type { Row } from '../../formats/delimited/rows.js';
import { quote } from '../../input/errors.js';
import type { Finder } from './finder.js';
import { isWeekday } from './ranges.js';
import { isNumber, isThingHeading, isValueHeading, belowTitles, linesIn } from './sheet.js';
import type { Listing, Purpose } from './sheet.js';

/** The names in a cell. Spaces set them apart only if each word is then a thing. */
function namesIn(cell: string, finder: Finder): string[] {
  if (finder.knows(cell)) return [cell];
  const parts = cell.replace(/^[[{]|[\]}]$/g, '').split(/[;,|]/);
  return parts.flatMap((part) => {
    const name = part.trim().replace(/^(['"])(.*)\1$/, '$2');
    const words = name.split(/\s+/).filter(Boolean);
    return !finder.knows(name) && words.every((word) => finder.knows(word)) ? words : name;
  });
}

/** Most of the names must be things. The others are slips, and are reported with their lines. */
function listingsOf(classes: Row[], isHeaded: boolean, finder: Finder): Listing[] | undefined {
  const listings = classes.flatMap(({ fields: [colour, ...cells], offset }) =>
    cells.flatMap((cell) => namesIn(cell, finder)).map((name) => ({ name: [name], cells: [colour], offset })),
  );
  const known = listings.filter(({ name }) => finder.knows(...name)).length;
  // Unless a heading says so, a number beside numbers is likelier a thing that is not there, with its colours.
  const areNumbers = listings.some(({ name }) => isNumber(name[0]));
  const isColour = (name: string): boolean =>
    name !== '' && (isHeaded || !(finder.knows(name) || (areNumbers && isNumber(name))));
  return 2 * known > listings.length && classes.every(({ fields }) => isColour(fields[0]))
    ? listings
    : undefined;
}

function byRows(rows: Row[], finder: Finder): Listing[] | undefined {
  const [corner, ...headings] = rows[0].fields;
  const hasHeadings = isValueHeading(corner) && !/\d/.test(corner);
  // With one column of things and another of values, it is an ordinary table.
  if (hasHeadings && headings.some(isValueHeading)) return undefined;
  const classes = rows.slice(Number(hasHeadings));
  const holdsThings = (column: number): boolean =>
    classes.some(({ fields }) => namesIn(fields[column] ?? '', finder).some((name) => finder.knows(name)));
  const isThingEach = (column: number): boolean =>
    classes.every(({ fields }) => !fields[column] || finder.knows(fields[column]));
  const others = headings.map((_, index) => index + 1);
  const isSeries = new Set(headings.map((heading) => heading.replace(/\d/g, '')).filter(Boolean)).size <= 1;
  if (
    hasHeadings &&
    (!isSeries ||
      !others.every(holdsThings) ||
      (others.length === 1 && isThingEach(1) && classes.every(({ fields }) => fields.length <= 2)))
  )
    return undefined;
  return listingsOf(classes, hasHeadings, finder);
}

function byColumns([top, ...body]: Row[], finder: Finder): Listing[] | undefined {
  if (body.some(({ fields }) => fields.slice(top.fields.length).some(Boolean))) return undefined;
  const filled = [...top.fields.keys()].filter((column) => body.some(({ fields }) => fields[column]));
  const holdsThings = (column: number): boolean =>
    body.some(({ fields }) => finder.knows(fields[column] ?? ''));
  const areThingsHeaded = top.fields.some((heading) => isThingHeading(heading, finder));
  if (filled.length < 2 || areThingsHeaded || !filled.every(holdsThings)) return undefined;
  const cells = body.flatMap(({ fields, offset }) =>
    filled.map((column) => ({ fields: [top.fields[column], fields[column] ?? ''], offset })),
  );
  // Where the things are numbers, one column may hold their colours, under a heading that is not known.
  if (
    cells.every(({ fields }) => fields[1] === '' || isNumber(fields[1])) &&
    !filled.every((column) => isWeekday(top.fields[column]))
  )
    return undefined;
  return finder.things.ends && body.some(({ fields }) => finder.knows(...fields.slice(0, 2)))
    ? undefined
    : listingsOf(cells, false, finder);
}

export function classListings(rows: Row[], { finder, note }: Purpose): Listing[] | undefined {
  const table = belowTitles(rows, finder);
  if (!table) return undefined;
  const listings = byRows(table, finder) ?? byColumns(table, finder);
  if (listings)
    note(
      `took ${quote(listings[0].cells[0])} for a colour, and ${quote(listings[0].name[0])} for one of its members`,
    );
  return listings;
}

/** Lines such as `Mon 9:00: Art, Law`, or `colour 2  Art, Law` as `solve` prints them. */
export function keyedClasses(text: string, { content, finder }: Purpose): Row[] | undefined {
  const rows: Row[] = [];
  for (const { line, offset } of linesIn(text)) {
    const [, colour, members = ''] = /^([^,;\t]{1,100}?)(?::(?!\d)| = | {2,})(.*)$/.exec(line) ?? [];
    if (!colour) return undefined;
    rows.push({ fields: [cleaned(colour), members.trim()], offset });
  }
  const areNumbered = rows.every(({ fields }) => /^colour \d+$/.test(fields[0]));
  if (content === 'weight' || !listingsOf(rows, areNumbered, finder)) return undefined;
  const named = rows.map(({ fields, offset }) => ({
    fields: [fields[0].replace(/^colour (?=\d+$)/, ''), fields[1]],
    offset,
  }));
  return [{ fields: ['colour', 'members'], offset: 0 }, ...named];
}
