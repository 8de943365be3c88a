/** Lists of neighbours: a row for each vertex. The row may give their number first, and its place may be its name. */
import { quote } from '../../input/errors.js';
import type { Reading } from '../reading.js';
import { finishReading, finishTwoWayReading } from '../reading.js';
import { ATTRIBUTES, isOnly, MISSING, NONE, ROUND, TEXT, WHOLE } from './cells.js';
import type { Weighed } from './choices.js';
import { CellGraphBuilder, columnsOf, neverRepeats, standsApart } from './columns.js';
import { judgeHeadings } from './head.js';
import { isUsualHeading, namedEnds, namesNeighbours } from './headings.js';
import { lookalikes } from './signs.js';
import { numbersIn, shown } from './sizes.js';
import { BLANK } from './table.js';
import type { Table, TableOptions } from './table.js';

interface Shape {
  start: number;
  /** The column of the vertex. */
  column: number;
  hasCount?: boolean;
  /** The name of the first row, where rows go by their places. */
  countsFrom?: number;
  /** The code of a number that is no vertex, and only ends the rows or pads them. */
  filler?: number;
  /** What the rows above are, in words. */
  unused: string[];
}

interface Lists {
  reading: Reading;
  shape: Shape;
  /** No vertex has two rows, and no row repeats a name. */
  isClean: boolean;
  /** Each neighbour has a row of its own. */
  isClosed: boolean;
  /** Each edge is listed from both ends, or each from one. */
  ways: 'both' | 'one' | 'mixed';
}

const firstNeighbour = ({ column, hasCount, countsFrom }: Shape): number =>
  column + Number(countsFrom === undefined) + Number(hasCount === true);

/** Words such as `NA` and `none` that head no row. Only R and pandas pad with theirs; any other must stand alone. */
function noneWords(table: Table, shape: Shape): Set<number> {
  const { start, column } = shape;
  const words = new Set<number>();
  for (let code = 0; code < table.codeCount; code++)
    if (table.kindOf(code) & TEXT && [MISSING, NONE].some((word) => word.test(table.textOf(code))))
      words.add(code);
  for (let row = start; row < table.rowCount && words.size > 0; row++) {
    words.delete(table.code(row, column));
    const neighbours = table.names(row, firstNeighbour(shape));
    for (const name of neighbours.length > 1 ? neighbours : [])
      if (words.has(name) && (table.notation || !MISSING.test(table.textOf(name)))) words.delete(name);
  }
  return words;
}

/** A 0 or −1 that stands only at the ends of rows, as programs in C and Fortran mark them. */
function fillerOf(table: Table, start: number): number | undefined {
  const fillers = new Set<number>();
  for (let row = start; row < table.rowCount; row++) {
    const last = table.code(row, table.width(row) - 1);
    if (['0', '-1'].includes(table.textOf(last))) fillers.add(last);
  }
  return [...fillers].find((filler) =>
    table.every(start, (row) =>
      table.names(row).every((name, place, names) => name === filler || names[place - 1] !== filler),
    ),
  );
}

function build(table: Table, shape: Shape): Lists {
  const { start, column, countsFrom } = shape;
  const builder = new CellGraphBuilder(table);
  const owners = columnsOf(table, { start, end: table.rowCount })(column);
  const areNumbers = isOnly(owners.kinds, WHOLE | ROUND);
  const nones = noneWords(table, shape);
  const isPadding = (code: number): boolean =>
    code === BLANK || code === shape.filler || table.kindOf(code) === ATTRIBUTES || nones.has(code);
  const heads = new Set<number>();
  for (let row = start; row < table.rowCount; row++) {
    // An empty margin is passed over.
    let own = column;
    while (countsFrom === undefined && own < table.width(row) - 1 && table.code(row, own) === BLANK) own++;
    const vertex =
      countsFrom === undefined
        ? builder.vertexAt(row, own, areNumbers)
        : builder.addVertex(String(countsFrom + row - start));
    heads.add(vertex);
    for (let place = firstNeighbour(shape) + own - column; place < table.length(row); place++)
      if (!isPadding(table.code(row, place)))
        builder.edges.add(vertex, builder.vertexAt(row, place, areNumbers));
  }
  const { edges } = builder;
  const graph = builder.sortIfNumbered().build();
  const ways =
    edges.length === 2 * graph.edgeCount ? 'both' : edges.length === graph.edgeCount ? 'one' : 'mixed';
  const isRepeatFree = table.every(start, (row) => {
    const names = table.names(row, firstNeighbour(shape)).filter((name) => !isPadding(name));
    return new Set(names).size === names.length;
  });
  const reading =
    ways === 'both' && isRepeatFree ? finishTwoWayReading(graph, edges) : finishReading(graph, edges);
  const said = [...nones].filter((code) => table.notation || !MISSING.test(table.textOf(code)));
  if (said.length > 0)
    reading.warnings.push(
      `took ${said.map((code) => quote(table.textOf(code))).join(' and ')} for no neighbours`,
    );
  const isClean = isRepeatFree && edges.loops === 0 && heads.size === table.rowCount - start;
  return { reading, shape, isClean, isClosed: heads.size === graph.vertexCount, ways };
}

/** Whether no vertex that heads a list is in another, as when the lists are students' exams. */
export function headsStandApart(table: Table): boolean {
  const heads = columnsOf(table, { start: 0, end: table.rowCount })(0);
  return heads.names.length > 1 && table.widest(0) > 2 && standsApart(table, heads, 0);
}

function hasHeadings(table: Table, row: number): boolean {
  const fields = table.fields(row);
  if (fields.length < 2 || table.notation) return false;
  if (namedEnds(fields) || (fields.some(namesNeighbours) && isUsualHeading(fields[0])))
    return !table.recurs(row, 1);
  return judgeHeadings(table, row) === true;
}

/** Where the lists may start: after any title, sizes and headings. The first is for when nothing else is proved. */
function* topsOf(table: Table, header: boolean | undefined): Generator<Shape, void, void> {
  const top = (start: number, what: string): Shape => ({
    start,
    column: Number(
      what === 'headings' &&
        table.code(start - 1, 0) === BLANK &&
        table.code(start, 0) !== BLANK &&
        table.width(start - 1) > 2,
    ),
    unused: what === 'title' || (what === 'headings' && start > 1) ? [`the title ${shown(table, 0)}`] : [],
  });
  if (table.rowCount < 2 || header === false) return yield top(0, '');
  const headingRow = [0, 1].find(
    (row) => (row === 0 || table.width(0) === 1) && row + 1 < table.rowCount && hasHeadings(table, row),
  );
  if (header || headingRow !== undefined) return yield top((headingRow ?? 0) + 1, 'headings');
  yield top(0, '');
  const sizes = numbersIn(table, 0);
  if (sizes.length > 0 && sizes.length < 3 && sizes[0] === table.rowCount - 1) yield top(1, 'sizes');
  else if (table.kind(0, 0) & TEXT && !table.recurs(0, 0) && table.kind(1, 0) === WHOLE)
    yield top(1, 'title');
}

/** Each way to read the rows whose counts add up. */
function* shapesOf(table: Table, header: boolean | undefined): Generator<Shape> {
  for (const top of topsOf(table, header)) {
    const counts = (column: number): boolean =>
      table.every(
        top.start,
        (row) =>
          table.kind(row, column) === WHOLE &&
          Number(table.cell(row, column)) === table.width(row) - column - 1,
      );
    const rows = table.rowCount - top.start;
    const isPlace = (name: number): boolean =>
      table.kindOf(name) === WHOLE && Number(table.textOf(name)) <= rows;
    const arePlaces = (column: number, filler?: number): boolean =>
      table.every(top.start, (row) => {
        const names = table.names(row, column).filter((name) => name !== filler);
        return names.every(isPlace) && new Set(names).size === names.length;
      });
    if (!table.notation && counts(top.column + 1)) yield { ...top, hasCount: true };
    yield top;
    if (table.notation) continue;
    for (const hasCount of counts(0) ? [true, false] : [false])
      if (arePlaces(Number(hasCount))) yield* [0, 1].map((countsFrom) => ({ ...top, hasCount, countsFrom }));
    // Rows that go by words must each have their own.
    if (
      table.kind(top.start, 0) & TEXT &&
      !neverRepeats(columnsOf(table, { ...top, end: table.rowCount })(top.column))
    )
      continue;
    const filler = fillerOf(table, top.start);
    if (filler === undefined) continue;
    if (table.every(top.start, (row) => table.code(row, top.column) !== filler)) yield { ...top, filler };
    if (arePlaces(0, filler))
      for (const countsFrom of table.textOf(filler) === '0' ? [1] : [0, 1])
        yield { ...top, filler, countsFrom };
  }
}

const isRagged = (table: Table, start: number): boolean =>
  !table.every(start, (row) => table.names(row).length === table.names(start).length);

/** Lists that check themselves: from both ends they agree, or from one end they name no stranger. */
function provedLists(table: Table, header: boolean | undefined): Lists[] {
  const proved: Lists[] = [];
  for (const shape of shapesOf(table, header)) {
    const { start, column, countsFrom, hasCount } = shape;
    if (countsFrom === undefined && !neverRepeats(columnsOf(table, { start, end: table.rowCount })(column)))
      continue;
    const lists = build(table, shape);
    const { graph } = lists.reading;
    const [, statedEdges = graph.edgeCount] = start === 1 && header === undefined ? numbersIn(table, 0) : [];
    if (!lists.isClean || graph.edgeCount === 0 || statedEdges !== graph.edgeCount) continue;
    const hasLoneRow = !table.every(start, (row) => table.names(row).length > 1);
    const isOneWay =
      countsFrom === undefined &&
      shape.filler === undefined &&
      isRagged(table, start) &&
      (hasCount === true || (lists.isClosed && lists.ways === 'one' && hasLoneRow));
    if ((lists.isClosed && lists.ways === 'both') || isOneWay) proved.push(lists);
  }
  const isTwoWay = ({ ways }: Lists): boolean => ways === 'both';
  return proved.some(isTwoWay) ? proved.filter(isTwoWay) : proved;
}

function finish(table: Table, { reading, shape }: Lists): Weighed {
  const { start, column, countsFrom, hasCount, unused } = shape;
  reading.warnings.push(...lookalikes(reading.graph));
  if (countsFrom !== undefined)
    reading.warnings.push(`took each row for the neighbours of a vertex, counted from ${countsFrom}`);
  if (shape.filler !== undefined)
    reading.warnings.push(`took ${table.textOf(shape.filler)} for the end of a list, and not for a vertex`);
  const isCount = start === 1 && numbersIn(table, 0).length === 1 && !table.recurs(0, 0);
  return {
    ...reading,
    format: 'adjacency-list',
    layout: hasCount ? 'lists of neighbours, each after their number' : 'lists of neighbours',
    unused: [...(column > 0 ? ['column 1'] : []), ...unused],
    doubts: isCount
      ? [
          {
            reason: `took ${shown(table, 0)} for the number of vertices, and not for a vertex`,
            choices: [{ format: 'adjacency-list' }],
          },
        ]
      : [],
  };
}

/** The table as lists, if they prove themselves. Rows of two are the same graph as edges, and are left to them. */
export function weighLists(table: Table, { header }: TableOptions): Weighed | undefined {
  if (table.widest(0) < 3) return undefined;
  const proved = provedLists(table, header);
  const best = proved.find(({ shape }) => shape.start > 0) ?? proved.at(0);
  return best && finish(table, best);
}

export function readLists(table: Table, { header }: TableOptions): Weighed {
  if (table.rowCount === 0) return { ...new CellGraphBuilder(table).finish(), format: 'adjacency-list' };
  const [top] = topsOf(table, header);
  const plain = build(table, top);
  const isSound = plain.isClean && plain.isClosed && plain.ways !== 'mixed';
  const lists = isSound ? plain : (provedLists(table, header).at(0) ?? plain);
  if (
    lists.shape.start > 0 &&
    header === undefined &&
    table.kind(0, 0) !== WHOLE &&
    !table.fields(lists.shape.start - 1).some(isUsualHeading)
  )
    lists.reading.warnings.push(`took ${shown(table, lists.shape.start - 1)} for a title or headings`);
  return finish(table, lists);
}
