/** A matrix in long form, as R's `melt` and pandas' `stack` leave it: a row for each pair, and a 0 where there is no edge. */
import type { Graph } from '../../graph/graph.js';
import { quote } from '../../input/errors.js';
import { entryOf, NUMERIC } from './cells.js';
import type { Doubt } from './choices.js';
import type { Pair, Survey } from './ends.js';
import { columnName, plain } from './headings.js';

const CLASH_HEADING =
  /shared|common|overlap|^(is|has|n|num)?(clash|conflict|adjacent|connected|linked|neighbou?r)(e?s)?$/;

export const namesClashes = (heading = ''): boolean => CLASH_HEADING.test(plain(heading));

export const isComplete = ({ vertexCount, edgeCount }: Graph): boolean =>
  vertexCount > 2 && 2 * edgeCount === vertexCount * (vertexCount - 1);

export interface NonEdges {
  /** Undefined where the zeros may as well be weights, and so only get a warning. */
  isNonEdge?: (row: number) => boolean;
  column: number;
  doubt: Doubt;
}

/** `graph` is what the table gives if every row is an edge. */
export function nonEdgesOf(
  { table, head, width, column }: Survey,
  pair: Pair,
  graph: Graph,
): NonEdges | undefined {
  const after = [...Array(Math.min(width, 100)).keys()].filter(
    (index) => index > Math.max(pair[0].index, pair[1].index),
  );
  const headed = after.find((index) => namesClashes(head.headings?.at(index)));
  const index = headed ?? (after.length === 1 && isComplete(graph) ? after[0] : undefined);
  if (index === undefined) return undefined;
  const entries = column(index).names.map((name) => entryOf(table.textOf(name)));
  if (entries.some(Number.isNaN) || !entries.includes(0) || entries.every((entry) => entry === 0))
    return undefined;

  const [from, to] = pair.map((each) => each.index);
  let loops = 0;
  for (let row = head.start; row < head.end; row++)
    loops += Number(table.name(row, from) === table.name(row, to));
  const hasDiagonal = loops === graph.vertexCount;
  const areMarks =
    !(column(index).kinds & NUMERIC) ||
    (graph.vertexCount > 3 && entries.every((entry) => entry === 0 || entry === 1));
  const name = quote(columnName(index, head.headings));
  if (headed === undefined && !hasDiagonal && !areMarks) {
    const reason = `every pair is listed, and is an edge even where column ${name} has 0; remove the rows that are no edges`;
    return { column: index, doubt: { reason, choices: [] } };
  }
  return {
    isNonEdge: (row) => entryOf(table.cell(row, index)) === 0,
    column: index,
    doubt: {
      reason: `took a 0 or a no in column ${name} to mean that there is no edge`,
      choices: [{ format: 'edges' }],
    },
  };
}
