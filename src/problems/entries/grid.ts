/** A sheet of availability: the things down one side, the colours along the other, and a cross or a 1 where they may meet. */
import { entryOf } from '../../formats/delimited/cells.js';
import type { Row } from '../../formats/delimited/rows.js';
import { quote } from '../../input/errors.js';
import type { Finder } from './finder.js';
import {
  isMark,
  isNumber,
  isThingHeading,
  isValueHeading,
  belowTitles,
  nameColumns,
  WEIGHT_HEADING,
} from './sheet.js';
import type { Listing, Purpose } from './sheet.js';

function thingsDownTheSide([{ fields: headings }, ...body]: Row[], finder: Finder): Listing[] | undefined {
  const hasMarks = (column: number): boolean => body.every(({ fields }) => isMark(fields[column]));
  const [from, to] = nameColumns(headings, body, finder, hasMarks);
  if (
    finder.knows(...headings.slice(from, to)) ||
    !body.some(({ fields }) => finder.knows(...fields.slice(from, to)))
  )
    return undefined;
  const rest = [...headings.keys()].filter(
    (column) => (column < from || column >= to) && headings[column] !== '',
  );
  const namesColours = (heading: string): boolean =>
    isValueHeading(heading) && !/\d/.test(heading) && !WEIGHT_HEADING.test(heading.toLowerCase());
  const marked = rest.filter(hasMarks);
  if (
    marked.length < 2 ||
    2 * marked.length <= rest.length ||
    rest.some((column) => namesColours(headings[column]))
  )
    return undefined;

  // Cells of 0 and 1 could also be lists of the colours 0 and 1, but a list has no repeat and no gap.
  const isNoList = ({ fields }: Row): boolean =>
    !/^(0,1|1,0|0|1|),*$/.test(marked.map((column) => fields[column] ?? '').join());
  const hasCorner = headings[from] === '' || isThingHeading(headings[from], finder);
  const areNames = marked.every(
    (column) => !isValueHeading(headings[column]) && (hasCorner || !isNumber(headings[column])),
  );
  if (!areNames && !body.some(isNoList)) return undefined;
  return body.map(({ fields, offset }) => ({
    name: fields.slice(from, to),
    cells: marked.filter((column) => entryOf(fields[column] ?? '') === 1).map((column) => headings[column]),
    offset,
  }));
}

function thingsAlongTheTop(rows: Row[], finder: Finder): Listing[] | undefined {
  const [{ fields: top, offset }] = rows;
  if (finder.knows(top[0]) || top.length < 2 || !top.slice(1).every((name) => finder.knows(name)))
    return undefined;
  const turned = top.map((_, column) => ({ fields: rows.map(({ fields }) => fields[column] ?? ''), offset }));
  return thingsDownTheSide(turned, finder);
}

export function gridListings(rows: Row[], { finder, note }: Purpose): Listing[] | undefined {
  const table = belowTitles(rows, finder);
  if (!table) return undefined;
  const listings = thingsDownTheSide(table, finder) ?? thingsAlongTheTop(table, finder);
  const example = listings?.find(({ cells }) => cells.length > 0);
  if (!example) return undefined;
  note(
    `took a mark to allow a colour, so ${quote(example.name.join('-'))} may be ${example.cells.slice(0, 5).map(quote).join(' or ')}${example.cells.length > 5 ? ', or more' : ''}`,
  );
  return listings;
}
