/** Edges as two rows, with a column for each: NumPy's `nonzero` and PyTorch Geometric's `edge_index`. */
import { InputError } from '../../input/errors.js';
import type { Reading } from '../reading.js';
import { ATTRIBUTES, FRACTION, NUMERIC } from './cells.js';
import { Undecided } from './choices.js';
import { CellGraphBuilder } from './columns.js';
import { namedEnds } from './headings.js';
import { BLANK } from './table.js';
import type { Table } from './table.js';

/** pandas numbers the columns above, and the rows may be named `source` and `target`. */
function cornerOf(table: Table): { start: number; margin: number } {
  const heading = table.rowCount === 3 ? table.fields(0) : [];
  const margin = Number(heading[0] === '');
  const isNumbered =
    heading.length > 2 + margin && heading.slice(margin).every((field, column) => field === String(column));
  const isNamed = table.rowCount === 2 && namedEnds([table.cell(0, 0), table.cell(1, 0)]) !== undefined;
  const isIndexed =
    table.rowCount === 2 &&
    table.cell(0, 0) === '0' &&
    table.cell(1, 0) === '1' &&
    !(table.kind(0, 1) & NUMERIC) &&
    table.width(0) > 3;
  return isNumbered ? { start: 1, margin } : { start: 0, margin: Number(isNamed || isIndexed) };
}

export function readEdgeRows(table: Table): Reading {
  const { start, margin } = cornerOf(table);
  if (table.rowCount - start !== 2 || table.width(start) !== table.width(start + 1))
    throw new InputError('edge-rows needs two rows of one length');
  const builder = new CellGraphBuilder(table);
  for (let column = margin; column < table.width(start); column++) {
    if (table.code(start, column) === BLANK || table.code(start + 1, column) === BLANK)
      throw new InputError(`column ${column + 1} lacks an end`);
    builder.edges.add(builder.vertexAt(start, column, true), builder.vertexAt(start + 1, column, true));
  }
  const reading = builder.sortIfNumbered().finish();
  if (
    margin === 0 &&
    table.separator === 'comma' &&
    table.cell(start, 0) === '0' &&
    table.cell(start + 1, 0) === '1'
  )
    reading.warnings.push('took the first column for an edge; if it is the index of pandas, remove it');
  return { ...reading, format: 'edge-rows', layout: 'edges, a column each' };
}

/** Two edges with a weight or two are a list of edges. Longer rows that repeat a name are nothing else. */
export function weighEdgeRows(table: Table): Reading | Undecided | undefined {
  const { start, margin } = cornerOf(table);
  if (table.rowCount - start !== 2 || table.width(start) !== table.width(start + 1) || table.width(start) < 3)
    return undefined;
  const rows = [table.names(start, margin), table.names(start + 1, margin)];
  const sorts = new Set(
    rows
      .flat()
      .map((name) =>
        table.kindOf(name) & (FRACTION | ATTRIBUTES) ? 'weight' : (table.kindOf(name) & NUMERIC) > 0,
      ),
  );
  if (
    sorts.size > 1 ||
    sorts.has('weight') ||
    namedEnds(table.fields(0)) ||
    rows.some((row) => row.length + margin < table.width(start))
  )
    return undefined;
  const hasLoops = rows[0].some((name, column) => name === rows[1][column]);
  const repeats = rows.some((row) => new Set(row).size < row.length);
  const isLoopAsEdge = rows.some(([from, to]) => from === to);
  if (
    (start + margin > 0 && (rows[0].length > 3 || margin > 0)) ||
    (repeats && rows[0].length > (hasLoops ? 8 : 4))
  )
    return readEdgeRows(table);
  const last = rows.map((row) => row[row.length - 1]);
  // Labels and times at the ends of two edges are no vertex's name.
  const endsInNotes = last.every((name) => rows.every((row) => !row.slice(0, -1).includes(name)));
  if (
    hasLoops ||
    (endsInNotes && !isLoopAsEdge) ||
    (rows[0].length === 3 && sorts.has(true) && !isLoopAsEdge) ||
    !rows[0].some((name) => rows[1].includes(name) || repeats)
  )
    return undefined;
  const choices = (['edge-rows', 'edges', 'adjacency-list', 'groups'] as const).map((format) => ({ format }));
  return new Undecided({
    reason: 'two rows of one length may hold an edge in each column',
    choices: repeats ? choices.slice(0, 2) : choices,
  });
}
