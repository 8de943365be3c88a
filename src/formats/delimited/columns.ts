/** What a column holds, from its first row to its last. */
import { NamedGraphBuilder } from '../named-builder.js';
import { isOnly, MISSING, NUMERIC, TEXT, WHOLE } from './cells.js';
import { BLANK } from './table.js';
import type { Table } from './table.js';

export interface Column {
  index: number;
  /** Without those of missing values. */
  kinds: number;
  filled: number;
  /** The codes of its names, each once; and a flag for each code. */
  names: number[];
  has: Uint8Array;
  /** Each row has the number after that of the row above. */
  countsUp: boolean;
}

/** The rows from `start` up to `end`. */
export interface Body {
  start: number;
  end: number;
}

/** Each reading of a table asks about the same few columns. */
const surveys = new WeakMap<Table, Map<string, Column[]>>();

/** Surveys each column when it is first asked for. */
export function columnsOf(table: Table, { start, end }: Body): (index: number) => Column {
  const known = surveys.get(table) ?? new Map<string, Column[]>();
  const key = [start, end, table.codeCount].join();
  const surveyed = known.get(key) ?? [];
  surveys.set(table, known.set(key, surveyed));
  function survey(index: number): Column {
    const column: Column = {
      index,
      kinds: 0,
      filled: 0,
      names: [],
      has: new Uint8Array(table.codeCount),
      countsUp: end - start > 1,
    };
    const first = start < end ? Number(table.cell(start, index)) : 0;
    for (let row = start; row < end; row++) {
      const name = table.name(row, index);
      column.countsUp &&= table.kindOf(name) === WHOLE && Number(table.textOf(name)) === first + row - start;
      if (name === BLANK) continue;
      if (!column.has[name]) {
        if (table.kindOf(name) & TEXT && MISSING.test(table.textOf(name))) continue;
        column.has[name] = 1;
        column.names.push(name);
      }
      column.kinds |= table.kind(row, index);
      column.filled++;
    }
    return column;
  }
  return (index) => (surveyed[index] ??= survey(index));
}

export const share = (one: Column, other: Column): boolean => one.names.some((name) => other.has[name]);
export const isNumeric = ({ kinds }: Column): boolean => isOnly(kinds, NUMERIC);
export const neverRepeats = ({ names, filled }: Column): boolean => names.length === filled;
export const isOneWord = ({ names, filled, kinds }: Column): boolean =>
  names.length === 1 && filled > 1 && isOnly(kinds, TEXT);

/** Whether no name of a column is to its right, in the rows from `start`. */
export const standsApart = (table: Table, { index, has }: Column, start: number, end?: number): boolean =>
  table.every(start, (row) => table.names(row, index + 1).every((name) => !has[name]), end);

/** Collects a graph whose vertices are cells of a table. */
export class CellGraphBuilder extends NamedGraphBuilder {
  /** One more than the vertex of each code. */
  private readonly vertices: Int32Array;

  constructor(private readonly table: Table) {
    super();
    this.vertices = new Int32Array(table.codeCount);
  }

  vertexOf(code: number): number {
    return (this.vertices[code] ||= this.addVertex(this.table.textOf(code)) + 1) - 1;
  }

  /** A spreadsheet may have written vertex 7 as 7.0, but among words that is a name of its own. */
  vertexAt(row: number, column: number, areNumbers: boolean): number {
    const { table } = this;
    const code = areNumbers ? table.name(row, column) : table.code(row, column);
    return table.isKept(code) ? this.vertexOf(code) : this.addVertex(table.cell(row, column));
  }
}
