/** Memberships with a row for each item in each group. */
import { InputError, quote } from '../../input/errors.js';
import type { Reading } from '../reading.js';
import { Undecided } from './choices.js';
import type { Choice } from './choices.js';
import { isNumeric, neverRepeats } from './columns.js';
import { surveyOf } from './edges.js';
import type { Survey } from './ends.js';
import { columnName, columnNamed, namesItems, series, unusedColumns } from './headings.js';
import { filledDown, hasMergedCells } from './merged-cells.js';
import { listPacking, packingOf } from './packed-cells.js';
import { withdrawals } from './report-rows.js';
import { fromRosters } from './rosters.js';
import type { Roster } from './rosters.js';
import { upTo } from './table.js';
import type { Table } from './table.js';
import { buildGroups, chosenColumns, isIncidence, MOST_WEIGHED } from './groups.js';
import type { GroupOptions } from './groups.js';

/** The one column beside the groups', not counting an index. */
function onlyOther(survey: Survey, key: number): number[] {
  const { head, width, column } = survey;
  const headings = head.headings ?? [];
  const others = upTo(width).filter(
    (index) => index !== key && !/^(|unnamed.*)$/i.test(headings.at(index) ?? '?'),
  );
  const wide = series(headings)?.columns.filter((index) => index !== key);
  if (others.length === 1 || isIncidence(survey, others) || wide?.length === others.length) return others;
  if (others.length === 0) throw new InputError('there is no column of items beside that of the groups');
  const filled = others.slice(0, MOST_WEIGHED).filter((index) => column(index).filled > 0);
  if (filled.length === 1) return filled;
  const likely = filled.filter((index) => namesItems(headings.at(index)));
  const choices: Choice[] = [...new Set([...likely, ...filled])]
    .slice(0, 6)
    .map((index) => ({ columns: [columnName(index, headings)] }));
  const isRowEach = neverRepeats(column(key));
  throw new Undecided({
    reason: 'more than one column may hold the items',
    choices: isRowEach
      ? [{ columns: wide?.map((index) => columnName(index, headings)) ?? [`${key + 2}-`] }, ...choices]
      : choices,
  });
}

/** A row for each item, with its groups in one cell. */
function rostersIn({ table, head, column }: Survey, key: number, items: number): Roster[] | undefined {
  const isRowEach = neverRepeats(column(items)) && !listPacking(table, column(items));
  const packing = isRowEach ? listPacking(table, column(key)) : undefined;
  if (!packing) return undefined;
  const rosters = upTo(head.end, head.start).map((row): Roster => [
    table.cell(row, items),
    packing.split(table.cell(row, key)),
  ]);
  // Names such as "Lee, Ann" have two parts each.
  return rosters.every(([, members]) => members.length === 2) && !neverRepeats(column(key))
    ? undefined
    : rosters;
}

/** A subject and a number are one course, and not two. */
function splitNames({ head, column }: Survey, columns: number[]): string[] {
  const areNumbers = columns.map((index) => isNumeric(column(index)));
  const names = columns.map((index) => columnName(index, head.headings));
  return columns.length === 2 && areNumbers[0] !== areNumbers[1]
    ? [
        `took each of the two columns for an item; if they make one name, join them as ${quote(names.join('+'))}`,
      ]
    : [];
}

/** The items that share a value in one column clash. */
export function readGroupedBy(table: Table, options: GroupOptions, groupBy: string | number): Reading {
  const survey = surveyOf(table, options, false);
  const { head, width } = survey;
  const key = columnNamed(groupBy, head.headings ?? [], width);
  const chosen = options.columns && chosenColumns(survey, options.columns).filter((index) => index !== key);
  if (chosen?.length === 0)
    throw new InputError('columns must name the column of the items, and not only that of the groups');
  const columns = chosen ?? onlyOther(survey, key);
  const rosters = columns.length === 1 ? rostersIn(survey, key, columns[0]) : undefined;
  if (
    columns.length === 1 &&
    !rosters &&
    key < columns[0] &&
    hasMergedCells(survey, key, 1) &&
    !packingOf(table, survey.column(columns[0]))
  ) {
    const filled = filledDown(survey, key);
    const reading = readGroupedBy(filled.table, options, groupBy);
    return { ...reading, warnings: [filled.warning, ...reading.warnings] };
  }
  const { has } = survey.column(key);
  let alone = 0;
  // Rows that name no group are not one group.
  const groupOf = (row: number): number => (has[table.name(row, key)] ? table.name(row, key) : -1 - row);
  for (let row = head.start; row < head.end; row++) alone += Number(groupOf(row) < 0);
  const reading = rosters ? fromRosters(rosters, options) : buildGroups(survey, columns, groupOf, options);
  const name = quote(columnName(key, head.headings));
  if (rosters) reading.warnings.push(...head.warnings, `took the cells of column ${name} for lists`);
  reading.warnings.push(...withdrawals(survey, [key, ...columns]), ...splitNames(survey, columns));
  if (alone > 0 && !rosters)
    reading.warnings.push(
      `column ${name} is empty in ${alone} ${alone === 1 ? 'row' : 'rows'}, whose items clash with nothing there; if it is meant to repeat, fill it down`,
    );
  return {
    ...reading,
    layout: `${reading.layout} by column ${name}`,
    columns: columns.map((index) => columnName(index, head.headings)),
    unused: [...unusedColumns(width, [key, ...columns], head.headings), ...head.unused],
  };
}
