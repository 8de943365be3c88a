/** Class lists: a row or a column for each item, with its members. Two items clash when they share one. */
import { InputError } from '../../input/errors.js';
import { fromGroups } from '../memberships.js';
import { NamedGraphBuilder } from '../named-builder.js';
import type { Reading } from '../reading.js';
import { entryOf, kindOf, MISSING, ROUND, TEXT } from './cells.js';
import { Undecided } from './choices.js';
import { columnsOf, neverRepeats, standsApart } from './columns.js';
import type { GroupOptions } from './groups.js';
import { findHeadings } from './head.js';
import { namesPeople, series } from './headings.js';
import { listPacking } from './packed-cells.js';
import { shown } from './sizes.js';
import { Table, upTo } from './table.js';

export type Roster = [item: string, members: string[]];

const MOST_TITLES = 5;

export function fromRosters(rosters: Roster[], { mostEdges, weighted }: GroupOptions): Reading {
  const builder = new NamedGraphBuilder();
  const itemsOf = new Map<string, number[]>();
  for (const [name, members] of rosters) {
    if (name === '') throw new InputError('a list of members has no name');
    const item = builder.addVertex(name);
    for (const member of members.filter((each) => each !== '' && !MISSING.test(each))) {
      // A short column makes pandas write its numbers as 7.0.
      const key = kindOf(member) === ROUND ? String(Number(member)) : member.normalize('NFKC');
      if (!itemsOf.get(key)?.push(item)) itemsOf.set(key, [item]);
    }
  }
  const reading = fromGroups(builder, itemsOf.values(), mostEdges, weighted === true);
  if (reading.graph.edgeCount === 0) reading.warnings.push('no two lists share a member, so nothing clashes');
  return {
    ...reading,
    format: 'rosters',
    layout: `${rosters.length} lists of ${itemsOf.size} members in all`,
  };
}

/** The members are the headings, and the cells only mark them. */
function isMarked(table: Table): boolean {
  const hasMarks = (row: number): boolean =>
    table
      .fields(row)
      .slice(1)
      .every((cell) => [0, 1].includes(entryOf(cell)));
  return table.rowCount > 1 && table.width(0) > 2 && !hasMarks(0) && table.every(1, hasMarks);
}

/** No item is a member. So the items are along the top if those names never come again, and the first column's do, or run out. */
function isByColumns(table: Table): boolean {
  const width = table.width(0);
  if (table.notation || table.rowCount < 2 || width < 2 || table.widest(1) > width) return false;
  const first = columnsOf(table, { start: 1, end: table.rowCount })(0);
  const holdsMembers = first.filled < table.rowCount - 1 || !standsApart(table, first, 1);
  return holdsMembers && table.fields(0).every((name, column) => name !== '' && !table.recurs(0, column));
}

/** Whether the reading is worth offering. */
export function mayBeRosters(table: Table): boolean {
  if (isMarked(table)) return !namesPeople(table.cell(0, 0));
  const first = columnsOf(table, { start: 0, end: table.rowCount })(0);
  const areRows = neverRepeats(first) && standsApart(table, first, 0);
  return !namesPeople(table.cell(0, 0)) && (areRows || isByColumns(table));
}

/** A layout whose first row names the members or the items. */
function readFromTop(table: Table, options: GroupOptions): Reading | undefined {
  const body = upTo(table.rowCount, 1);
  if (isMarked(table)) {
    const marked = (row: number): string[] =>
      table.fields(row).flatMap((cell, column) => (column > 0 && entryOf(cell) === 1 ? String(column) : []));
    return fromRosters(
      body.map((row) => [table.cell(row, 0), marked(row)]),
      options,
    );
  }
  if (isByColumns(table)) {
    const rosters = table
      .fields(0)
      .map((item, column): Roster => [item, body.map((row) => table.cell(row, column))]);
    const reading = fromRosters(rosters, options);
    return { ...reading, layout: `${reading.layout}, a column each` };
  }
  return undefined;
}

function belowTitles(table: Table): { below: Table; titles: string[] } {
  const isTitle = (row: number): boolean =>
    table.names(row).length === 1 && (table.kind(row, 0) & TEXT) !== 0;
  let top = 0;
  while (!table.notation && top < Math.min(MOST_TITLES, table.rowCount - 1) && isTitle(top)) top++;
  const below = top === 0 ? table : Table.of(upTo(table.rowCount, top).map((row) => table.fields(row)));
  return { below, titles: upTo(top).map((row) => `the title ${shown(table, row)}`) };
}

export function readRosters(table: Table, options: GroupOptions): Reading {
  if (table.rowCount === 0) throw new InputError('it holds no edges and no vertices');
  const { below, titles } = belowTitles(table);
  const fromTop = options.header === false ? undefined : readFromTop(below, options);
  if (fromTop) return { ...fromTop, unused: titles };

  const head = findHeadings(table, options);
  const headings = head.headings?.filter(Boolean) ?? [];
  if (
    namesPeople(headings[0]) ||
    (headings.length > 2 && series(headings)?.columns.length !== headings.length - 1)
  )
    throw new Undecided({
      reason: 'its headings do not say that each row is an item, and then its members',
      choices: headings.filter(namesPeople).map((groupBy) => ({ format: 'groups', groupBy })),
    });
  const packing = table.widest(head.start) === 2 ? listPacking(table, columnsOf(table, head)(1)) : undefined;
  const rosters = upTo(head.end, head.start).map((row): Roster => {
    const [item, ...members] = table.fields(row);
    const marks = members.filter(
      (cell) => cell !== '' && !MISSING.test(cell) && [0, 1].includes(entryOf(cell)),
    );
    if (new Set(marks).size < marks.length - 1)
      throw table.fault(row, 'this row has marks, but not every row below the first does');
    return [item, packing ? members.flatMap(packing.split) : members];
  });
  const reading = fromRosters(rosters, options);
  return { ...reading, warnings: [...head.warnings, ...reading.warnings], unused: head.unused };
}
