/** The vertices under a line such as `Nodes`, and then the edges under one such as `Edges`. */
import { NamedGraphBuilder } from '../named-builder.js';
import type { Reading } from '../reading.js';
import { NUMERIC } from './cells.js';
import { namedEnds } from './headings.js';
import type { Table } from './table.js';

const VERTICES = /^\W*(nodes|vertices)\W*$/i;
const EDGES = /^\W*(edges|links|arcs)\W*$/i;

export function weighSections(table: Table): Reading | undefined {
  const opens = (row: number, heading: RegExp): boolean =>
    table.width(row) === 1 && heading.test(table.cell(row, 0));
  if (!opens(0, VERTICES)) return undefined;
  let divide = 1;
  while (divide < table.rowCount && !opens(divide, EDGES)) divide++;
  if (divide + 1 >= table.rowCount) return undefined;

  const builder = new NamedGraphBuilder();
  const headings = table.fields(divide + 1);
  const ends = namedEnds(headings);
  // Where the edges have headings, so may the vertices.
  const first = ends && /^(id|name|label|node|vertex)$/i.test(table.cell(1, 0)) ? 2 : 1;
  for (let row = first; row < divide; row++)
    for (const name of divide === 2 ? table.fields(row) : [table.cell(row, 0)]) builder.addVertex(name);
  const [from, to] = ends ?? [0, 1];
  const fits = table.every(divide + (ends ? 2 : 1), (row) => {
    const [source, target] = [table.cell(row, from), table.cell(row, to)];
    if (!builder.has(source) || !builder.has(target)) return false;
    builder.addEdge(source, target);
    // Without headings, anything but a weight on each row may be further vertices.
    const hasWeight = table.width(row) === 3 && (table.kind(row, 2) & NUMERIC) !== 0;
    return ends !== undefined || (headings.length === 2 ? table.width(row) === 2 : hasWeight);
  });
  if (!fits) return undefined;
  const unused = headings.length > 2 ? ['the other columns of the edges'] : [];
  return { ...builder.sortIfNumbered().finish(), layout: 'vertices, and then edges', unused };
}
