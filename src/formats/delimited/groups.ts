/** Memberships with a row for each group. */
import { quote } from '../../input/errors.js';
import { fromGroups } from '../memberships.js';
import type { Reading } from '../reading.js';
import { entryOf, isOnly, MISSING, ROUND, TEXT, WHOLE } from './cells.js';
import { Undecided } from './choices.js';
import type { Weighed } from './choices.js';
import { CellGraphBuilder, neverRepeats, standsApart } from './columns.js';
import type { Column } from './columns.js';
import { surveyOf } from './edges.js';
import type { Survey } from './ends.js';
import { columnName, columnNamed, namesPeople, namesRowNumbers, series, unusedColumns } from './headings.js';
import { listPacking, packingOf } from './packed-cells.js';
import { reportRows } from './report-rows.js';
import { lookalikes } from './signs.js';
import { BLANK, upTo } from './table.js';
import type { Table, TableOptions } from './table.js';

export interface GroupOptions extends TableOptions {
  mostEdges?: number;
}

export const MOST_WEIGHED = 12;
const GRADE = /^(|\p{L}[-+*\d]?|(\d\d?|100)([.,]\d+)?)$/u;

/** `2-` is the second column and all after it. */
export function chosenColumns({ head, width }: Survey, wanted: readonly (string | number)[]): number[] {
  return wanted.flatMap((each) =>
    /^[1-9]\d*-$/.test(String(each))
      ? upTo(width, parseInt(String(each)) - 1)
      : [columnNamed(each, head.headings ?? [], width)],
  );
}

/** Where the headings are the items, and the cells only mark them. */
export function isIncidence({ table, head }: Survey, columns: number[]): boolean {
  const isMarks = (row: number): boolean =>
    columns.every((column) => [0, 1].includes(entryOf(table.cell(row, column))));
  return (
    columns.length > (head.headings ? 1 : 2) &&
    head.start < head.end &&
    table.every(head.start, isMarks, head.end)
  );
}

/** The same, where the marks are grades or sections: short, and with gaps between them, which a list of items has not. */
function isGraded({ table, head }: Survey, columns: number[]): boolean {
  const headings = head.headings ?? [];
  if (columns.length < 4 || columns.some((column) => !headings[column]) || series(headings)) return false;
  const cellsOf = (row: number): string[] => columns.map((column) => table.cell(row, column));
  const hasGap = (row: number): boolean =>
    cellsOf(row).some((cell, place, all) => cell === '' && all[place + 1]);
  const areShort = table.every(head.start, (row) => cellsOf(row).every((cell) => GRADE.test(cell)), head.end);
  return areShort && 2 * upTo(head.end, head.start).filter(hasGap).length > head.end - head.start;
}

/** `groupOf` gives each row's group. */
export function buildGroups(
  survey: Survey,
  columns: number[],
  groupOf: (row: number) => number,
  { mostEdges, weighted }: GroupOptions,
): Reading {
  const { table, head, column } = survey;
  const builder = new CellGraphBuilder(table);
  const report = reportRows(survey);
  const warnings = [...head.warnings, ...report.warnings];
  const hasGrades = !isIncidence(survey, columns) && isGraded(survey, columns);
  if (hasGrades)
    warnings.push('took the headings for the items, and any cell that is not empty for a membership');
  const isMarked = hasGrades || isIncidence(survey, columns);
  if (isMarked) for (const index of columns) builder.addVertex(head.headings?.at(index) || String(index + 1));
  const weighed = columns.slice(0, MOST_WEIGHED).map(column);
  const areNumbers = isOnly(
    weighed.reduce((kinds, each) => kinds | each.kinds, 0),
    WHOLE | ROUND,
  );
  // Where each group has one cell, only lists make a clash.
  const isCellEach =
    columns.length === 1 && new Set(upTo(head.end, head.start).map(groupOf)).size === head.end - head.start;
  const packing =
    (isCellEach ? listPacking(table, weighed[0]) : undefined) ??
    (columns.length === 1 ? packingOf(table, weighed[0]) : undefined);
  const isPacked = packing && (packing.isSure || isCellEach);
  if (packing)
    warnings.push(
      `took the cells of column ${quote(columnName(columns[0], head.headings))} for ${isPacked ? 'lists' : 'single names, though some look like lists'}`,
    );
  const missing = new Set<string>();

  function itemsAt(row: number, index: number): number[] {
    const code = table.code(row, index);
    if (code === BLANK) return [];
    const cell = table.cell(row, index);
    if (isMarked)
      return !hasGrades && entryOf(cell) === 0
        ? []
        : [builder.addVertex(head.headings?.at(index) || String(index + 1))];
    if (table.kindOf(code) & TEXT && MISSING.test(cell)) return (missing.add(cell), []);
    return isPacked
      ? packing.split(cell).map((name) => builder.addVertex(name))
      : [builder.vertexAt(row, index, areNumbers)];
  }

  const groups = new Map<number, number[]>();
  for (let row = head.start; row < head.end; row++) {
    if (!report.isData(row)) continue;
    const key = groupOf(row);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    for (
      let place = 0;
      place < columns.length && (columns[place] < table.length(row) || columns.length <= MOST_WEIGHED);
      place++
    )
      for (const item of itemsAt(row, columns[place])) group.push(item);
  }
  const reading = fromGroups(builder, groups.values(), mostEdges, weighted === true);
  if (missing.size > 0) warnings.push(`took ${quote([...missing][0])} for an empty cell`);
  if (reading.graph.edgeCount === 0 && head.start < head.end)
    warnings.push('no group holds two items, so nothing clashes');
  const layout = `${groups.size} ${groups.size === 1 ? 'group' : 'groups'}`;
  return { ...reading, warnings: [...warnings, ...lookalikes(reading.graph)], format: 'groups', layout };
}

/** A column whose names come once each and nowhere else names the groups, or else each group has an item of its own. */
function mayNameGroups({ table, head }: Survey, first: Column): boolean {
  return head.end - head.start > 2 && neverRepeats(first) && standsApart(table, first, head.start, head.end);
}

/** Passes over an index, and the student's number and name. */
function itemColumns(survey: Survey): number[] {
  const { head, width, column } = survey;
  const { headings } = head;
  const all = upTo(width);
  const labels = upTo(3).find((count) => isIncidence(survey, all.slice(count)));
  if (!headings) return labels === 1 && column(0).kinds & TEXT ? all.slice(1) : all;
  const { stem, columns = [] } = series(headings) ?? {};
  if (stem !== undefined && labels === undefined) return [...columns, ...all.slice(headings.length)];
  const isLabel = (index: number): boolean =>
    namesRowNumbers(headings.at(index)) ||
    namesPeople(headings.at(index)) ||
    /^(name|group|team)$/i.test(headings.at(index) ?? '');
  const first = all.findIndex((index) => !isLabel(index) || !neverRepeats(column(index)));
  return all.slice(Math.max(first, labels ?? 0, 0));
}

/** The items on a row all clash. */
export function readGroups(table: Table, options: GroupOptions): Weighed {
  const survey = surveyOf(table, options, false);
  const { head, width } = survey;
  const columns = options.columns
    ? chosenColumns(survey, options.columns)
    : table.notation === 'lists'
      ? upTo(width, 1)
      : itemColumns(survey);
  const people = columns.find((index) => namesPeople(head.headings?.at(index)));
  if (people !== undefined && !options.columns && columns.length > 1 && !series(head.headings ?? []))
    throw new Undecided({
      reason: `column ${quote(head.headings?.[people])} seems to name the groups, and not items`,
      choices: [{ groupBy: columnName(people, head.headings) }, { columns: ['1-'] }],
    });
  const reading = buildGroups(survey, columns, (row) => row, options);
  const isDoubtful =
    !options.columns && columns[0] === 0 && width > 1 && mayNameGroups(survey, survey.column(0));
  return {
    ...reading,
    layout: `${reading.layout}, a row each`,
    columns: columns.length < width ? columns.map((index) => columnName(index, head.headings)) : [],
    unused: [...unusedColumns(width, columns, head.headings), ...head.unused],
    doubts: isDoubtful
      ? [
          {
            reason: 'column 1 was taken for items, but it never repeats, as if it named the groups',
            choices: [{ format: 'groups', columns: ['2-'] }],
          },
        ]
      : [],
  };
}
