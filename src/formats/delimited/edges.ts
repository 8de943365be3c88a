/** A table with a row for each edge. A row with one end is a vertex with no edge. */
import { InputError, quote } from '../../input/errors.js';
import { cutShort } from '../reading.js';
import type { Reading } from '../reading.js';
import { ATTRIBUTES, entryOf, isOnly, MISSING, ROUND, TEXT, WHOLE } from './cells.js';
import { Undecided } from './choices.js';
import type { Choice, Weighed } from './choices.js';
import { CellGraphBuilder, columnsOf, isNumeric, neverRepeats } from './columns.js';
import { findEnds } from './ends.js';
import type { Ends, Pair, Survey } from './ends.js';
import { findHead, findHeadings, repeatsHeadings } from './head.js';
import { chosenEnds, columnName, namesPeople, plain, unusedColumns } from './headings.js';
import { nonEdgesOf } from './long-matrix.js';
import { filledDown, hasMergedCells } from './merged-cells.js';
import { mayBeRosters } from './rosters.js';
import { hasDistinctRows, lookalikes, objection, slightDoubts } from './signs.js';
import { announcementIn, keepToSizes } from './sizes.js';
import { BLANK } from './table.js';
import type { Table, TableOptions } from './table.js';
import { parseWeight } from '../weights.js';

export function surveyOf(table: Table, options: TableOptions, mayHaveSizes = true): Survey {
  const head = (mayHaveSizes ? findHead : findHeadings)(table, options);
  const width = Math.max(table.widest(head.start, head.end), head.headings?.length ?? 0);
  return { table, head, width, column: columnsOf(table, head) };
}

/** The codes that stand for no vertex. NA is also Namibia, so among words it must be bare where the names have quotes. */
function missingCodes({ table, head }: Survey, pair: Pair, warnings: string[]): Set<number> {
  const found = new Set<number>();
  for (let row = head.start; row < head.end; row++) {
    const code = table.name(row, pair[1].index);
    if (code !== BLANK && !pair[1].has[code]) found.add(code);
  }
  const isBare = (code: number): boolean =>
    table.text[table.offset(head.start)] === '"' && !table.text.includes(`"${table.textOf(code)}"`);
  const isFirstEnd = (code: number): boolean =>
    !table.every(head.start, (row) => table.code(row, pair[0].index) !== code, head.end);
  const missing = new Set([BLANK]);
  for (const code of found) {
    if (isFirstEnd(code)) continue;
    if (pair.every(isNumeric) || isBare(code)) missing.add(code);
    else
      warnings.push(
        `took ${quote(table.textOf(code))} for a vertex; if it means that there is none, leave its cells empty`,
      );
  }
  return missing;
}

/** The one column of numbers beside the ends, or the first that is headed as weights are. */
function weightColumn({ head, width, column }: Survey, ends: number[]): number | undefined {
  const others = [...Array(width).keys()].filter((index) => !ends.includes(index));
  const headings = others.map((index) => plain(head.headings?.at(index) ?? ''));
  const headed = [/weight|cost|penalt|^wt?$/, /student|shared|count|value/]
    .map((words) => headings.findIndex((heading) => words.test(heading)))
    .find((place) => place >= 0);
  if (headed !== undefined) return others[headed];
  const numeric = others.filter(
    (index) => index > Math.min(...ends) && (isNumeric(column(index)) || column(index).kinds === ATTRIBUTES),
  );
  if (numeric.length > 1)
    throw new InputError('more than one column may hold the weights; head the right one "weight"');
  return numeric.at(0);
}

/** The cell may be networkx's dictionary of attributes. */
function weightAt(table: Table, row: number, column: number): number {
  const cell = table.cell(row, column);
  const text =
    table.kind(row, column) & ATTRIBUTES ? (/['"]weight['"]:\s*([^,}]+)/.exec(cell)?.[1] ?? '1') : cell;
  return parseWeight(text, (complaint) => table.fault(row, complaint));
}

function build(
  survey: Survey,
  pair: Pair,
  hasTwoSides: boolean,
  weightsAt?: number,
  isNonEdge?: (row: number) => boolean,
): Reading {
  const { table, head } = survey;
  const [from, to] = pair.map(({ index }) => index);
  const builder = new CellGraphBuilder(table);
  const areNumbers = isOnly(pair[0].kinds | pair[1].kinds, WHOLE | ROUND);
  const warnings: string[] = [];
  const missing = missingCodes(survey, pair, warnings);
  let [loneRows, loneSeconds] = [0, 0];
  for (let row = head.start; row < head.end; row++) {
    const [hasFrom, hasTo] = [!missing.has(table.code(row, from)), !missing.has(table.code(row, to))];
    if (!hasFrom && !hasTo) throw table.fault(row, `columns ${from + 1} and ${to + 1} are empty`);
    if (table.kind(row, from) & TEXT && repeatsHeadings(table, head, row)) {
      if (!warnings.some((warning) => warning.startsWith('passed')))
        warnings.push('passed over headings that come again');
    } else if (hasTwoSides) builder.addEdge(`left ${table.cell(row, from)}`, `right ${table.cell(row, to)}`);
    else if (hasFrom && hasTo) {
      const one = builder.vertexAt(row, from, areNumbers);
      const other = builder.vertexAt(row, to, areNumbers);
      if (isNonEdge?.(row)) continue;
      builder.edges.add(one, other);
      if (weightsAt !== undefined)
        builder.weigh(builder.nameOf(one), builder.nameOf(other), weightAt(table, row, weightsAt));
    } else {
      const column = hasFrom ? from : to;
      if (table.isOpenEnded(row) && !MISSING.test(table.cell(row, to)))
        throw cutShort(`the last line has only ${quote(table.cell(row, column))}`);
      builder.vertexAt(row, column, areNumbers);
      loneRows++;
      loneSeconds += Number(!hasFrom);
    }
  }
  const reading = builder.sortIfNumbered().finish();
  reading.warnings.push(...warnings, ...lookalikes(reading.graph));
  if (loneRows > 0)
    reading.warnings.push(
      `took ${loneRows} ${loneRows === 1 ? 'row' : 'rows'} with one name for a vertex and no edge${loneSeconds > 0 ? '; if an empty cell means the name above it, fill it down' : ''}`,
    );
  return reading;
}

/** What the comments of a list of edges say, or may have been meant to. */
export function heedComments(reading: Reading, text: string, firstEdgeAt: number): void {
  const announced = announcementIn(text);
  if (announced) keepToSizes(reading, announced, 'a comment');
  if (announced?.hasTwoSides)
    reading.warnings.push(
      'the two sides are numbered apart, so their vertices are named "left 1", "right 1" and so on',
    );
  if (/^(#\s*Directed graph|%\s*asym\b)/im.test(text.slice(0, firstEdgeAt)))
    reading.warnings.push('ignored the direction of every edge');
  const tagged = /^[#%]\w\S{0,200}[\t,;]/m.exec(text.slice(firstEdgeAt));
  if (tagged)
    reading.warnings.push(
      `took lines such as ${quote(`${tagged[0]}…`)} for comments; quote a name that starts with # or %`,
    );
}

/** The other things that a table with more than two columns of names may be. */
function otherLayouts(survey: Survey): Choice[] {
  const { column, head, table } = survey;
  const people = (head.headings ?? []).findIndex(namesPeople);
  const isRelation =
    isOnly(column(1).kinds, TEXT) &&
    !column(1).names.some((name) => column(0).has[name] || column(2).has[name]);
  const hasMarks = [1, 2].every((index) =>
    column(index).names.every((name) => [0, 1].includes(entryOf(table.textOf(name)))),
  );
  if (people >= 0 && !neverRepeats(column(people)))
    return [{ groupBy: columnName(people, head.headings) }, { format: 'edges' }];
  const isLabelled =
    neverRepeats(column(0)) && !column(0).names.some((name) => column(1).has[name] || column(2).has[name]);
  const choices: (Choice | false)[] = [
    { format: 'incidence' },
    { format: 'edges' },
    { format: 'matrix' },
    isRelation && !head.headings && !neverRepeats(column(1)) && { format: 'sif' },
    (neverRepeats(column(0)) || (!hasMarks && hasDistinctRows(survey))) && { format: 'adjacency-list' },
    (hasMarks || people === 0 || hasDistinctRows(survey)) && { format: 'groups' },
    isLabelled && !head.headings && !hasMarks && { format: 'groups', columns: ['2-'] },
    mayBeRosters(table) && { format: 'rosters' },
    table.rowCount === 2 && { format: 'edge-rows' },
  ];
  return choices.filter((choice) => choice !== false);
}

export function endsOf(survey: Survey, { columns, format }: Choice): Ends {
  const { head, width, column } = survey;
  const pairAt = ([from, to]: number[]): Pair => [column(from), column(to)];
  if (columns)
    return { pair: pairAt(chosenEnds(columns, head.headings ?? [], Math.max(2, width))), isNamed: true };
  if (survey.table.notation || announcementIn(survey.table.text))
    return { pair: pairAt([0, 1]), isNamed: true };
  try {
    return findEnds(survey);
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
    const first = column(0).filled === 0 || head.headings?.[0] === '' ? 1 : 0;
    const pair = pairAt([first, first + 1]);
    if (format === 'edges') return { pair, doubt: error.doubt };
    const reason = objection(survey, pair);
    const others = otherLayouts(survey).filter((choice) => choice.format !== 'edges');
    throw new Undecided({
      reason: reason ?? error.doubt.reason,
      choices: reason
        ? [...others, ...error.doubt.choices]
        : [
            ...error.doubt.choices,
            ...others.filter(({ groupBy }) => !head.headings || groupBy !== undefined),
          ],
    });
  }
}

/** A row with only its second end could be a vertex with no edge, but not if that vertex has an edge in another row. */
function isIndented(survey: Survey, [from, to]: Pair): boolean {
  const { table, head } = survey;
  const isOnlyMention = (row: number): boolean =>
    table.code(row, from.index) !== BLANK || !from.has[table.name(row, to.index)];
  return (
    from.filled < head.end - head.start &&
    hasMergedCells(survey, from.index, 2) &&
    !(neverRepeats(to) && table.every(head.start, isOnlyMention, head.end))
  );
}

/** Unless the user has said that it is a list of edges, it is refused where that would leave part of it unexplained. */
export function readEdges(table: Table, options: Choice): Weighed {
  const announced = announcementIn(table.text);
  if (!announced && table.widest(0) < 2)
    throw new InputError(
      table.rowCount === 0
        ? 'it holds no edges and no vertices'
        : 'no row has two fields, so this is not a graph in a format that chromalab reads',
    );
  const survey = surveyOf(table, options);
  const { head, width } = survey;
  const { pair, isNamed, doubt } = endsOf(survey, options);
  const isTold = options.format === 'edges' || options.columns !== undefined;
  if (options.format !== 'edges' && isIndented(survey, pair)) {
    const filled = filledDown(survey, pair[0].index);
    const reading = readEdges(filled.table, options);
    return { ...reading, warnings: [filled.warning, ...reading.warnings] };
  }
  const reason = isTold || isNamed ? undefined : objection(survey, pair);
  if (reason) throw new Undecided({ reason, choices: otherLayouts(survey) });

  const used = pair.map(({ index }) => index);
  const weightsAt = options.weighted === true ? weightColumn(survey, used) : undefined;
  const whole = build(survey, pair, announced?.hasTwoSides === true, weightsAt);
  const nonEdges =
    options.format === 'edges' || announced || head.sizes ? undefined : nonEdgesOf(survey, pair, whole.graph);
  const reading = nonEdges?.isNonEdge ? build(survey, pair, false, weightsAt, nonEdges.isNonEdge) : whole;
  const heeded = [...used, weightsAt ?? used[0], nonEdges?.isNonEdge ? nonEdges.column : used[0]];
  reading.warnings.unshift(...head.warnings);
  if (head.sizes) keepToSizes(reading, head.sizes, 'the top of the file');
  heedComments(reading, table.text, table.offset(head.start));
  const signs = slightDoubts(survey, pair, announced !== undefined).filter(
    ({ choices }) => !isTold || choices.every(({ format }) => !format),
  );
  return {
    ...reading,
    layout: 'edges',
    columns: used.map((index) => columnName(index, head.headings)),
    unused: [...unusedColumns(width, heeded, head.headings), ...head.unused],
    doubts: [...head.doubts, ...(doubt ? [doubt] : []), ...(nonEdges ? [nonEdges.doubt] : []), ...signs],
  };
}
