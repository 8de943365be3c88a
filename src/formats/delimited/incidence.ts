/** An incidence matrix: a row for each vertex and a column for each edge, or the other way round. Its entries may have signs. */
import { InputError } from '../../input/errors.js';
import { NamedGraphBuilder } from '../named-builder.js';
import type { Reading } from '../reading.js';
import { entryOf } from './cells.js';
import type { Table, TableOptions } from './table.js';

/** The two ends of each edge, if each has two. */
const pairsIn = (lines: number[][]): number[][] | undefined =>
  lines.length > 0 && lines.every((ends) => ends.length === 2) ? lines : undefined;

export function weighIncidence(table: Table, { header }: TableOptions): Reading | undefined {
  const sizeAt = (row: number, column: number): number => Math.abs(entryOf(table.cell(row, column)));
  const isHeading = (_: string, column: number): boolean => column > 0 && !(sizeAt(0, column) <= 1);
  const start = Number(header ?? table.fields(0).some(isHeading));
  if (start >= table.rowCount) return undefined;
  const margin = Number(!table.every(start, (row) => sizeAt(row, 0) <= 1));
  const width = table.length(start) - margin;
  const byRow: number[][] = [];
  const byColumn = Array.from({ length: width }, (): number[] => []);
  for (let row = start; row < table.rowCount; row++) {
    if (table.length(row) !== width + margin) return undefined;
    const marked: number[] = [];
    for (let column = 0; column < width; column++) {
      const size = sizeAt(row, margin + column);
      if (size === 0) continue;
      marked.push(column);
      if (size !== 1 || (byColumn[column].push(row - start) > 2 && marked.length > 2)) return undefined;
    }
    byRow.push(marked);
  }
  const edges = pairsIn(byColumn) ?? pairsIn(byRow);
  if (!edges) return undefined;

  const areRowsVertices = edges === byColumn;
  const headings = start === 1 ? table.fields(0).slice(-width) : [];
  const builder = new NamedGraphBuilder();
  const count = areRowsVertices ? byRow.length : width;
  for (let vertex = 0; vertex < count; vertex++) {
    const name = areRowsVertices ? margin === 1 && table.cell(start + vertex, 0) : headings[vertex];
    if (builder.addVertex(name || String(vertex)) !== vertex) return undefined;
  }
  for (const [from, to] of edges) builder.edges.add(from, to);
  const layout = `an edge in each ${areRowsVertices ? 'column' : 'row'}`;
  return { ...builder.finish(), format: 'incidence', layout };
}

export function readIncidence(table: Table, options: TableOptions): Reading {
  const reading = table.rowCount > 0 ? weighIncidence(table, options) : undefined;
  if (reading) return reading;
  throw new InputError(
    'an incidence matrix has 1 or -1 twice in each column, or in each row, and otherwise 0',
  );
}
