/** A vertex and its number of neighbours, and then the neighbours: on a line each in networkx's, on one line in GAL. */
import { InputError, quote } from '../../input/errors.js';
import { NamedGraphBuilder } from '../named-builder.js';
import { cutShort, finishReading, finishTwoWayReading, unlessFaulty } from '../reading.js';
import type { Reading } from '../reading.js';
import { ATTRIBUTES, WHOLE } from './cells.js';
import { numbersIn } from './sizes.js';
import type { Table } from './table.js';

const MOST_WORDS = 20;

/** networkx does not quote a name that has spaces. */
const nameIn = (table: Table, row: number, fields: number): string =>
  table.fields(row).slice(0, fields).join(' ');

function countIn(table: Table, row: number): number {
  const last = table.width(row) - 1;
  if (last < 1 || table.kind(row, last) !== WHOLE)
    throw table.fault(row, 'expected a vertex and its number of neighbours');
  return Number(table.cell(row, last));
}

function multiline(table: Table): { reading: Reading; isProved: boolean } {
  const builder = new NamedGraphBuilder();
  const heads = new Set<string>();
  let hasAttributes = true;
  let hasWeights = false;
  for (let row = 0; row < table.rowCount; row++) {
    const count = countIn(table, row);
    const vertex = nameIn(table, row, table.width(row) - 1);
    if (heads.has(vertex)) throw table.fault(row, `${quote(vertex)} has a list already`);
    heads.add(vertex);
    builder.addVertex(vertex);
    if (row + count >= table.rowCount)
      throw cutShort(`${quote(vertex)} has ${table.rowCount - row - 1} of its ${count} neighbours`);
    for (const end = row + count; row < end;) {
      const last = table.width(++row) - 1;
      const isAttributed = table.kind(row, last) === ATTRIBUTES;
      hasAttributes &&= isAttributed;
      hasWeights ||= !isAttributed && last > 0;
      builder.addEdge(vertex, nameIn(table, row, isAttributed ? last : 1));
    }
  }
  const { edges } = builder;
  const graph = builder.sortIfNumbered().build();
  const reading = (edges.length === 2 * graph.edgeCount ? finishTwoWayReading : finishReading)(graph, edges);
  const isProved =
    edges.length + edges.loops > 0 && (hasAttributes || (!hasWeights && heads.size === graph.vertexCount));
  return { reading: { ...reading, format: 'multiline-list' }, isProved };
}

export const readMultilineList = (table: Table): Reading => multiline(table).reading;

/** GeoDa starts with `0 COUNT FILE VARIABLE`, and PySAL with the count alone. */
export function readGal(table: Table): Reading {
  const column = Number(table.rowCount > 0 && table.width(0) > 1);
  if (table.rowCount === 0 || table.kind(0, column) !== WHOLE || (column > 0 && table.cell(0, 0) !== '0'))
    throw new InputError('GAL starts with the number of regions');
  const count = Number(table.cell(0, column));
  const builder = new NamedGraphBuilder();
  const lists: [vertex: string, row: number][] = [];
  for (let row = 1; row < table.rowCount; row++) {
    const neighbours = countIn(table, row);
    const vertex = nameIn(table, row, table.width(row) - 1);
    if (builder.has(vertex)) throw table.fault(row, `${quote(vertex)} has a list already`);
    builder.addVertex(vertex);
    if (neighbours === 0) continue;
    if (++row === table.rowCount) throw cutShort(`the neighbours of ${quote(vertex)} are missing`);
    if (table.width(row) !== neighbours)
      throw table.fault(row, `expected ${neighbours} neighbours, not ${table.width(row)}`);
    lists.push([vertex, row]);
  }
  const mismatch = `the first line promises ${count} regions, but ${builder.vertexCount} are listed`;
  if (builder.vertexCount !== count)
    throw builder.vertexCount < count ? cutShort(mismatch) : new InputError(mismatch);
  for (const [vertex, row] of lists) {
    for (const neighbour of table.fields(row)) {
      if (!builder.has(neighbour)) throw table.fault(row, `${quote(neighbour)} is not a region`);
      builder.addEdge(vertex, neighbour);
    }
  }
  return { ...finishTwoWayReading(builder.build(), builder.edges), format: 'gal' };
}

export function weighMultilineList(table: Table): Reading | undefined {
  if (table.widest(0) > MOST_WORDS) return undefined;
  // A neighbour's line is never two plain names.
  if (table.every(0, (row) => table.width(row) === 2 && table.kind(row, 1) !== ATTRIBUTES)) return undefined;
  const found = unlessFaulty(() => multiline(table));
  return found?.isProved ? found.reading : undefined;
}

export function weighGal(table: Table): Reading | undefined {
  if (table.rowCount < 3 || numbersIn(table, 0).length > 1) return undefined;
  const reading = unlessFaulty(() => readGal(table));
  const isOdd = !table.every(1, (row) => table.width(row) === 2);
  if (!reading || reading.dropped.loops > 0) return undefined;
  // Rows that all end in 0 pass for regions with no neighbours, under names that hold the rest.
  if (isOdd && reading.graph.edgeCount === 0) return undefined;
  return isOdd || reading.dropped.directions === 0 ? reading : undefined;
}
