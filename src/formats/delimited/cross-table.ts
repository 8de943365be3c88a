/**
 * A matrix whose rows and columns have only some names in common, as a pivot table of a list of edges has. Each cell
 * joins the names that it stands under and beside, so its place does not matter.
 */
import { NamedGraphBuilder } from '../named-builder.js';
import type { Reading } from '../reading.js';
import { parseWeight } from '../weights.js';
import { entryOf, kindOf, TEXT } from './cells.js';
import { namesPeople, namesSources } from './headings.js';
import { areDistinct, bare, MOST_TITLES } from './matrix.js';
import { shown } from './sizes.js';
import type { Table, TableOptions } from './table.js';
import { TOTAL } from './totals.js';

interface CrossTable {
  /** The row of headings, and the first row of cells. */
  top: number;
  start: number;
  /** What the names beside the rows are called. */
  corner: string;
  above: string[];
  beside: string[];
  /** The names that are in both. */
  shared: string[];
  entry: (row: number, column: number) => number;
}

const hasEntries = ({ above, entry }: Pick<CrossTable, 'above' | 'entry'>, row: number): boolean =>
  above.every((_, column) => !Number.isNaN(entry(row, column)));

function crossTableAt(table: Table, top: number): CrossTable | undefined {
  const headings = table.fields(top);
  if (headings.length < 3) return undefined;
  // pandas may give the rows' own heading a row to itself.
  const hasCornerRow = table.width(top + 1) === 1 && namesSources(table.cell(top + 1, 0));
  const start = top + 1 + Number(hasCornerRow);
  if (table.rowCount - start < 2) return undefined;
  // R leaves out the corner.
  const above = table.length(start) > table.length(top) ? headings : headings.slice(1);
  const entry = (row: number, column: number): number => entryOf(table.cell(start + row, column + 1));
  const isFull = (row: number): boolean =>
    table.length(row) > above.length && table.width(row) <= above.length + 1;
  const known = new Set(above);
  const isAbove = (row: number): boolean => known.has(table.cell(row, 0));
  if (
    !areDistinct(above) ||
    !isFull(start) ||
    !hasEntries({ above, entry }, 0) ||
    table.every(start, (row) => !isAbove(row))
  )
    return undefined;
  const met = new Set<number>();
  if (!table.every(start, (row) => met.size < met.add(table.code(row, 0)).size && isFull(row)))
    return undefined;
  const beside = Array.from({ length: table.rowCount - start }, (_, row) => table.cell(start + row, 0));
  // Totals that add up are gone by now.
  if (beside.includes('') || [beside, above].some((names) => TOTAL.test(names[names.length - 1])))
    return undefined;
  const corner = hasCornerRow ? table.cell(top + 1, 0) : above === headings ? '' : headings[0];
  return { top, start, corner, above, beside, shared: beside.filter((name) => known.has(name)), entry };
}

/** A square whose names were shortened or mended on one side is still matched by their order. */
function isMatchedByOrder({ above, beside, entry }: CrossTable): boolean {
  if (above.length !== beside.length) return false;
  const places = [...above.keys()];
  return (
    above.every((name, place) => bare(name) === bare(beside[place])) ||
    places.every((row) => entry(row, row) === 0 && places.every((to) => entry(row, to) === entry(to, row))) ||
    // A pivot table has no empty line.
    places.some(
      (line) => places.every((to) => entry(line, to) === 0) || places.every((to) => entry(to, line) === 0),
    )
  );
}

/** Whether the shared names make a symmetric matrix by themselves, so that the others are notes or what is left of a cut. */
function holdsWholeMatrix({ above, beside, shared, entry }: CrossTable): boolean {
  const lines = shared.map((name) => [beside.indexOf(name), above.indexOf(name)]);
  return (
    lines.some(([row]) => lines.some(([, column]) => entry(row, column) !== 0)) &&
    lines.every(([row, column]) =>
      lines.every(([toRow, toColumn]) => entry(row, toColumn) === entry(toRow, column)),
    )
  );
}

/** Students and exams may both be numbered, or share a name by chance. */
function isSure(cross: CrossTable): boolean {
  const { corner, above, beside, shared } = cross;
  if (shared.length === beside.length || namesPeople(corner)) return false;
  return (
    namesSources(corner) ||
    (shared.every((name) => kindOf(name) & TEXT) &&
      shared.length > 1 &&
      4 * shared.length >= Math.min(above.length, beside.length))
  );
}

function build(
  table: Table,
  { top, start, above, beside, entry }: CrossTable,
  weighted: TableOptions['weighted'],
): Reading {
  const builder = new NamedGraphBuilder();
  for (const name of [...beside, ...above]) builder.addVertex(name);
  let isBinary = true;
  beside.forEach((from, row) =>
    above.forEach((to, column) => {
      const value = entry(row, column);
      if (value === 0) return;
      isBinary &&= value === 1;
      builder.addEdge(from, to);
      if (weighted === true)
        builder.weigh(
          from,
          to,
          parseWeight(value, (complaint) => table.fault(start + row, complaint)),
        );
    }),
  );
  const titles = Array.from({ length: top }, (_, row) => `the title ${shown(table, row)}`);
  const reading = builder.sortIfNumbered().finish();
  if (above.length === beside.length)
    reading.warnings.push(
      'the rows and the columns have different names, and were matched by those, not by their order',
    );
  return {
    ...reading,
    format: 'matrix',
    layout: 'a matrix, by the names of its rows and columns',
    unused: [...titles, ...(isBinary || weighted === true ? [] : ['the sizes of the entries'])],
  };
}

/** `isTold` is for a user who has said that the table is a matrix. */
export function weighCrossTable(
  table: Table,
  { header, weighted }: TableOptions,
  isTold = false,
): Reading | undefined {
  for (let top = 0; header !== false && top < Math.min(MOST_TITLES, table.rowCount - 2); top++) {
    const cross = crossTableAt(table, top);
    if (cross) {
      const hasCorner = cross.corner === '' || (kindOf(cross.corner) & TEXT) !== 0;
      const { above, beside, shared } = cross;
      const isSquareOrCut =
        shared.length === Math.max(above.length, beside.length) ||
        beside.every((name, place) => name === above[place]);
      if (!hasCorner || isSquareOrCut || !(isTold || isSure(cross)) || isMatchedByOrder(cross))
        return undefined;
      const fits = beside.every((_, row) => hasEntries(cross, row)) && !holdsWholeMatrix(cross);
      return fits ? build(table, cross, weighted) : undefined;
    }
    if (table.recurs(top, 0) && table.width(top) > 1) break;
  }
  return undefined;
}
