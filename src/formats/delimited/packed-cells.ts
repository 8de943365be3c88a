/** Cells that hold a list of names: `b;c;d`, `"E, S, W"` or `['b', 'c']`. */
import { quote } from '../../input/errors.js';
import { CODE, FRACTION, kindOf, WHOLE, WORD } from './cells.js';
import { Undecided } from './choices.js';
import type { Weighed } from './choices.js';
import { neverRepeats } from './columns.js';
import type { Column } from './columns.js';
import { surveyOf } from './edges.js';
import type { Survey } from './ends.js';
import {
  columnName,
  columnNamed,
  namedEnds,
  namesNeighbours,
  namesPeople,
  unusedColumns,
} from './headings.js';
import { headsStandApart, readLists } from './lists.js';
import { Table } from './table.js';
import type { TableOptions } from './table.js';

const MARKS = [/\s*[;|]\s*/, /\s*,\s*/, /\s+/];
const BRACKETED = /^(?:\[(.*)\]|\{([^:]*)\}|c\((.*)\))$/;
const MOST_WEIGHED = 6;

export interface Packing {
  split: (cell: string) => string[];
  /** False where the cells may as well be names with that mark in them. */
  isSure: boolean;
}

const splitter =
  (mark: RegExp) =>
  (cell: string): string[] =>
    (BRACKETED.exec(cell)?.slice(1).join('') ?? cell)
      .split(mark)
      .map((name) => name.trim().replace(/^(['"])(.*)\1$/, '$2'))
      .filter(Boolean);

/** How the cells of a column come apart, if their pieces are names and they themselves are not. */
export function packingOf(table: Table, column: Column, owners?: Column): Packing | undefined {
  const cells = column.names.filter(
    (name) => table.kindOf(name) & (WORD | CODE | FRACTION) && table.isKept(name),
  );
  for (const mark of MARKS) {
    const areBracketed = column.names.every((name) => BRACKETED.test(table.textOf(name)));
    const packed = cells.filter((name) => areBracketed || mark.test(table.textOf(name)));
    if (packed.length === 0) continue;
    if (packed.some((name) => owners?.has[name])) return undefined;
    if (owners?.names.some((name) => mark.test(table.textOf(name)))) continue;
    const split = splitter(mark);
    if (areBracketed) {
      if (!packed.some((name) => /[,;'" ]/.test(table.textOf(name)) || table.textOf(name).startsWith('[')))
        return undefined;
      if (mark === MARKS[0] && packed.some((name) => table.textOf(name).includes(','))) continue;
      return { split, isSure: true };
    }
    const known = new Set([owners?.names ?? [], column.names].flat().map((name) => table.textOf(name)));
    const pieces = packed.flatMap((name) => split(table.textOf(name)));
    const share = pieces.filter((piece) => known.has(piece)).length / pieces.length;
    const areNumbers = owners?.kinds === WHOLE && pieces.every((piece) => kindOf(piece) === WHOLE);
    if (share === 1 || (share >= 0.5 && mark !== MARKS[2])) return { split, isSure: true };
    // A list needs no quotes for its semicolons. Our own writer gives them to a name.
    if (
      mark === MARKS[0] &&
      table.text.startsWith('source') &&
      table.text.includes(`"${table.textOf(packed[0])}"`)
    )
      return undefined;
    if (share > 0.5 || areNumbers || mark === MARKS[0] || (share > 0 && mark === MARKS[1]))
      return { split, isSure: false };
    // Names such as "Smith, Ann" have one comma each.
    if (mark === MARKS[1] && packed.some((name) => split(table.textOf(name)).length > 2))
      return { split, isSure: false };
  }
  return undefined;
}

/** For cells that are known to hold lists. Spaces part them only if the words are codes or numbers. */
export function listPacking(table: Table, { names }: Column): Packing | undefined {
  const cells = names.map((name) => table.textOf(name));
  const areCodes = cells.every((cell) => cell.split(/\s+/).every((word) => /\d/.test(word)));
  const mark = MARKS.slice(0, areCodes ? 3 : 2).find((each) => cells.some((cell) => each.test(cell)));
  return mark && { split: splitter(mark), isSure: true };
}

function findPacked(
  survey: Survey,
  { columns }: TableOptions,
): { owner: Column; column: Column; packing: Packing } | undefined {
  const { table, head, width, column } = survey;
  const headings = head.headings ?? [];
  const named =
    columns?.length === 2 ? columns.map((each) => columnNamed(each, headings, width)) : namedEnds(headings);
  const first = Number(headings[0] === '' && width > 2);
  const later = Array.from({ length: Math.min(width, MOST_WEIGHED) }, (_, index) => index).filter(
    (index) => index === first + 1 || namesNeighbours(headings.at(index)),
  );
  const pairs = named
    ? [named]
    : later.flatMap((index) => Array.from({ length: index - first }, (_, owner) => [first + owner, index]));
  if (!named && namesNeighbours(headings.at(first))) pairs.push([first + 1, first]);
  const found = pairs.flatMap(([owner, index]) => {
    const packing = packingOf(table, column(index), column(owner));
    return packing ? [{ owner: column(owner), column: column(index), packing }] : [];
  });
  return found.find(({ packing }) => packing.isSure) ?? found.at(0);
}

/** A vertex in one cell, and its neighbours in another. `isTold` is for when the user has said that it holds lists. */
export function weighPackedLists(
  table: Table,
  options: TableOptions,
  isTold = false,
): Weighed | Undecided | undefined {
  if (table.notation || table.rowCount === 0 || (table.separator === 'space' && !/[",;|]/.test(table.text)))
    return undefined;
  let survey: Survey;
  try {
    survey = surveyOf(table, options);
  } catch (error) {
    if (error instanceof Undecided) return undefined;
    throw error;
  }
  const found = findPacked(survey, options);
  if (!found) return undefined;
  const { head, width } = survey;
  const { owner, column, packing } = found;
  const used = [owner.index, column.index];
  const columns = used.map((index) => columnName(index, head.headings));
  // Either a student's exams, or an exam's students.
  const ways = [columns, columns.toReversed()].map(([groupBy, item]) => ({ groupBy, columns: [item] }));
  const byPeople = ways.filter(({ groupBy }) => namesPeople(String(groupBy)));
  const groups = byPeople.length > 0 ? byPeople : ways;
  if (!packing.isSure && !isTold && !namesNeighbours(head.headings?.at(column.index))) {
    return new Undecided({
      reason: `the cells of column ${quote(columns[1])} may be lists or single names`,
      choices: [{ format: 'adjacency-list' }, ...(neverRepeats(owner) ? groups : []), { format: 'edges' }],
    });
  }
  const lists = Table.of([], 'lists');
  for (let row = head.start; row < head.end; row++)
    lists.add([table.cell(row, owner.index), ...packing.split(table.cell(row, column.index))]);
  const reading = readLists(lists, { header: false });
  reading.warnings.unshift(...head.warnings);
  const doubts =
    headsStandApart(lists) && !isTold
      ? [
          {
            reason: `no name in column ${quote(columns[0])} is in a list, as in a table of memberships`,
            choices: groups,
          },
        ]
      : [];
  return {
    ...reading,
    columns,
    doubts,
    unused: [...unusedColumns(width, used, head.headings), ...head.unused],
  };
}
