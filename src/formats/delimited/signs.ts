/** Signs that two columns are not all there is to a table. Strong ones refuse it, and slight ones give a warning. */
import type { Graph } from '../../graph/graph.js';
import { quote } from '../../input/errors.js';
import { ATTRIBUTES, entryOf, FRACTION, isOnly, NUMERIC, TEXT, WHOLE } from './cells.js';
import type { Choice, Doubt } from './choices.js';
import { isNumeric, isOneWord, neverRepeats, share } from './columns.js';
import type { Column } from './columns.js';
import type { Pair, Survey } from './ends.js';
import { columnName, namesItems, namesNeighbours, namesPeople, series } from './headings.js';
import { weighIncidence } from './incidence.js';
import { BLANK } from './table.js';

/** Columns of numbers that a list of edges might have. */
const WIDEST_EDGES = 8;
const MOST_COMPARED = 100_000;

function otherColumns({ width, column }: Survey, pair: Pair): Column[] {
  return Array.from({ length: Math.min(width, WIDEST_EDGES) }, (_, index) => column(index)).filter(
    (each) => each.filled > 0 && !pair.includes(each),
  );
}

const sharedWith = (pair: Pair, { names }: Column): number =>
  names.filter((name) => pair[0].has[name] || pair[1].has[name]).length;

/** Rows of differing lengths are edges only if what follows the ends cannot be more vertices. */
function isRagged({ table, head, width, column }: Survey, pair: Pair): boolean {
  const next = column(pair[1].index + 1);
  const isFull = (row: number): boolean => table.width(row) === width || table.names(row).length === 1;
  if (next.filled === 0 || table.every(head.start, isFull, head.end)) return false;
  if (
    !head.headings &&
    pair[0].index > 0 &&
    !isNumeric(next) &&
    sharedWith(pair, next) + Number(neverRepeats(column(0))) > 0
  )
    return true;
  const couldBeVertex = (name: number): boolean =>
    pair[0].has[name] + pair[1].has[name] > 0 ||
    (table.kindOf(name) === WHOLE &&
      next.kinds === WHOLE &&
      ((pair[0].kinds | pair[1].kinds) & WHOLE) !== 0) ||
    ((table.kindOf(name) & TEXT & pair[1].kinds) !== 0 &&
      (table.separator === 'space' || !share(...pair) || sharedWith(pair, next) > 0) &&
      !table.textOf(name).includes('='));
  return (
    next.names.every(couldBeVertex) ||
    (table.separator === 'space' &&
      (next.kinds & TEXT) !== 0 &&
      (column(width - 1).kinds & (NUMERIC | ATTRIBUTES)) !== 0)
  );
}

/** A matrix with a row or a column too many would otherwise be read as edges between 0 and 1. */
function isNearMatrix({ table, head, width, column }: Survey, pair: Pair): boolean {
  const rows = head.end - head.start;
  const hasMarks = (index: number): boolean => {
    let strangers = 0;
    return table.every(
      head.start,
      (row) => [0, 1].includes(entryOf(table.cell(row, index))) || ++strangers < (rows > 3 ? 2 : 1),
      head.end,
    );
  };
  const isWide =
    width > WIDEST_EDGES &&
    rows <= width + 1 &&
    [2, WIDEST_EDGES].every((index) => isNumeric(column(index))) &&
    isNumeric(pair[1]);
  const { index } = pair[1];
  const isMarked = width > index + 1 && hasMarks(index) && hasMarks(index + 1);
  // A star about vertex 1 with weights of 1 has marks too, but they never vary.
  const varies = [index, index + 1].some(
    (each) => column(each).names.length > 1 || column(each).filled < rows,
  );
  return (
    isWide ||
    (isMarked &&
      varies &&
      (width > 3 ? rows > 1 : rows > 2 && (hasMarks(pair[0].index) || !isNumeric(pair[0]))))
  );
}

/** Another column of the same names. A winner, who is one of the row's own ends, adds nothing. */
function columnOfVertices(survey: Survey, pair: Pair): Column | undefined {
  const { table, head } = survey;
  const { stem, columns = [] } = series(head.headings ?? []) ?? {};
  return otherColumns(survey, pair).find((other) => {
    if (
      columns.includes(other.index) ||
      (columns.length > 0 && namesNeighbours(stem) && sharedWith(pair, other) > 0)
    )
      return true;
    if (namesNeighbours(head.headings?.at(other.index)) && namesNeighbours(head.headings?.at(pair[1].index)))
      return true;
    if (
      isNumeric(other) ||
      other.kinds === ATTRIBUTES ||
      sharedWith(pair, other) * (head.headings ? 2 : Infinity) < other.names.length ||
      sharedWith(pair, other) === 0
    )
      return false;
    const isOwnEnd = (row: number): boolean => {
      const name = table.name(row, other.index);
      return (
        !(pair[0].has[name] || pair[1].has[name]) || pair.some(({ index }) => table.name(row, index) === name)
      );
    };
    return !table.every(head.start, isOwnEnd, head.end);
  });
}

/** Why the table cannot be taken for a list of edges, if it cannot. */
export function objection(survey: Survey, pair: Pair): string | undefined {
  const { table, head, width, column } = survey;
  if (isNearMatrix(survey, pair))
    return 'this looks like a matrix, but its rows and columns do not match (it may be cut short, or hold totals or notes)';
  if (width > 3 && table.rowCount > 3 && weighIncidence(table, {}))
    return 'this looks like an incidence matrix';
  const hasEnd = (row: number): boolean => pair.some(({ index }) => table.code(row, index) !== BLANK);
  if (pair[0].filled < head.end - head.start && width > 2 && !table.every(head.start, hasEnd, head.end))
    return `some rows have nothing in columns ${pair[0].index + 1} and ${pair[1].index + 1}`;
  const hasOwnHeadings =
    head.headings !== undefined &&
    head.headings.length >= width &&
    !namesNeighbours(head.headings[pair[1].index]);
  if (!hasOwnHeadings && isRagged(survey, pair))
    return `the rows differ in length${table.separator === 'space' ? ' (a name with a space needs quotes)' : ''}`;
  if (table.separator === 'space' && column(width - 1).kinds === ATTRIBUTES && width > 3 && !head.headings)
    return 'the names seem to have spaces in them, and need quotes, or tabs between them';
  if (pair[1].kinds & ATTRIBUTES) return `column ${pair[1].index + 1} holds attributes, and not vertices`;
  if (table.rowCount === 1 && width > 4 && column(width - 1).kinds === pair[0].kinds)
    return 'one long row is not a list of edges';
  const headings = head.headings ?? [];
  if (
    width > 2 &&
    !share(...pair) &&
    headings.some(namesPeople) &&
    headings.some(namesItems) &&
    !series(headings)
  )
    return 'this looks like a table of memberships, and not of edges';
  const other = columnOfVertices(survey, pair);
  return (
    other &&
    `column ${quote(columnName(other.index, head.headings))} holds vertices too, which a list of edges would leave out`
  );
}

/** Whether no row holds a name twice, as no list of neighbours and no group does. */
export function hasDistinctRows({ table, head }: Pick<Survey, 'table' | 'head'>): boolean {
  return table.every(
    head.start,
    (row) => new Set(table.names(row)).size === table.names(row).length,
    head.end,
  );
}

function membershipChoices({ head }: Survey, pair: Pair): Choice[] {
  const [first, second] = pair.map(({ index }) => columnName(index, head.headings));
  const isNarrow = (head.headings?.length ?? 0) <= 2 && pair[0].index + pair[1].index === 1;
  const choices = [
    [first, second],
    [second, first],
  ].map(([groupBy, item]) => (isNarrow && head.headings ? { groupBy } : { groupBy, columns: [item] }));
  const people = choices.filter(({ groupBy }) => namesPeople(String(groupBy)));
  return people.length > 0 ? people : choices.filter((_, side) => !neverRepeats(pair[side]));
}

export function slightDoubts(survey: Survey, pair: Pair, isAnnounced: boolean): Doubt[] {
  const { table, head } = survey;
  const [first, second] = pair.map(({ index }) => quote(columnName(index, head.headings)));
  const doubts: Doubt[] = [];
  if (isAnnounced || table.notation) return doubts;

  const others = otherColumns(survey, pair);
  if (
    table.rowCount === 2 &&
    !head.headings &&
    (others.length > 0 || [0, 1].some((row) => table.name(row, 0) === table.name(row, 1))) &&
    others.every(({ kinds }) => kinds === pair[0].kinds)
  )
    doubts.push({ reason: 'took the two rows for two edges', choices: [{ format: 'edge-rows' }] });
  const couldBeMore =
    !head.headings &&
    others.length > 0 &&
    others.every(({ kinds }) => isOnly(kinds, (pair[0].kinds | pair[1].kinds) & ~FRACTION));
  if (
    couldBeMore &&
    hasDistinctRows(survey) &&
    (neverRepeats(pair[0]) || others.some((other) => sharedWith(pair, other) > 0) || !share(...pair))
  ) {
    const lists: Choice[] = neverRepeats(pair[0]) ? [{ format: 'adjacency-list' }] : [];
    doubts.push({
      reason: `took the rows for edges, though all that follows column ${second} may be vertices too`,
      choices: [...lists, { format: 'groups' }],
    });
  }
  if (
    couldBeMore &&
    doubts.length === 0 &&
    others.length > 1 &&
    others.every((other) => other.names.length > 2 && sharedWith(pair, other) === other.names.length)
  )
    doubts.push({
      reason: `took each row for one edge, though all that follows column ${second} may be vertices too`,
      choices: [],
    });
  const arePeople = pair.filter(({ index }) => namesPeople(head.headings?.at(index))).length === 1;
  if (!arePeople && (share(...pair) || pair[1].filled < 2 || (pair[1].filled < 3 && !pair.some(isOneWord))))
    return doubts;
  const word = pair.find(isOneWord);
  const numbers = pair.find(({ countsUp }) => countsUp);
  const label = ({ index }: Column): string => (index === pair[0].index ? first : second);
  const sign = word
    ? `, and column ${label(word)} holds only ${quote(table.textOf(word.names[0]))}`
    : numbers
      ? `, and column ${label(numbers)} counts up like row numbers`
      : '';
  const reason = share(...pair)
    ? `columns ${first} and ${second} look like memberships, and not like edges`
    : `columns ${first} and ${second} share no name${sign}, so two colours are enough, as for any table of memberships`;
  // A form's answers have a time and a name, and then the boxes that were ticked.
  const ticked = others
    .filter(
      ({ names }) => neverRepeats(pair[0]) && names.some((name) => /\p{L}.*[,;]/u.test(table.textOf(name))),
    )
    .map(({ index }) => ({
      groupBy: columnName(pair[0].index, head.headings),
      columns: [columnName(index, head.headings)],
    }));
  return [...doubts, { reason, choices: word ? [] : [...membershipChoices(survey, pair), ...ticked] }];
}

/** Names that differ only in case or punctuation may be a slip of the hand. Only the first pair is named. */
export function lookalikes({ naming }: Graph): string[] {
  const seen = new Map<string, string>();
  for (const name of typeof naming === 'number' ? [] : naming.slice(0, MOST_COMPARED)) {
    const plain = name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\s+|\.$/g, '');
    if (seen.has(plain))
      return [`${quote(seen.get(plain))} and ${quote(name)} look alike, and are two vertices`];
    seen.set(plain, name);
  }
  return [];
}
