/** Finds the graph in parsed JSON: nodes and links, lists of neighbours, or rows that are weighed like a table's. */
import { InputError } from '../input/errors.js';
import type { Choice } from './delimited/choices.js';
import { namedEnds } from './delimited/headings.js';
import { readLists } from './delimited/lists.js';
import { Table } from './delimited/table.js';
import { weighTable } from './delimited/weigh.js';
import { fieldsOf, parseJsonOrFeatures, squareIn } from './json.js';
import { attributesOf, fromNodeLink, idOf } from './node-link.js';
import type { Reading, Readings } from './reading.js';
import type { Bytes } from './text.js';
import { mapIn, readMaps } from './map.js';

type Fields = Record<string, unknown>;

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isList = (value: unknown): value is unknown[] => Array.isArray(value);
const isRows = (value: unknown): value is unknown[][] => Array.isArray(value) && value.every(Array.isArray);
const isScalar = (value: unknown): boolean => typeof value !== 'object' || value === null;

/** An object in a row holds attributes. */
const cellOf = (value: unknown): string =>
  isFields(value) ? '{}' : Number.isNaN(value) ? '' : (idOf(value) ?? '');

function* cellsOf(rows: Iterable<readonly unknown[]>): Generator<string[]> {
  for (const row of rows) yield row.map(cellOf);
}

export const tableOf = (rows: Iterable<readonly unknown[]>): Table => Table.of(cellsOf(rows));

const fromHeadedRows = (headings: unknown[], rows: unknown[][], options: Choice): Reading =>
  weighTable(tableOf([headings, ...rows]), { ...options, header: true });

const isTold = ({ format, groupBy, columns }: Choice): boolean =>
  groupBy !== undefined || columns !== undefined || ![undefined, 'json', 'literals'].includes(format);

/** Lists in which row i holds the neighbours of vertex i, if each edge is in two of them. */
function byPlaces(rows: unknown[][]): Reading | undefined {
  const isPlace = (value: unknown): boolean => /^\d+$/.test(cellOf(value)) && Number(value) <= rows.length;
  if (!rows.every((row) => row.every(isPlace) && new Set(row).size === row.length)) return undefined;
  for (const first of [0, 1]) {
    const reading = readLists(
      Table.of(
        rows.map((row, place) => [place + first, ...row].map(cellOf)),
        'lists',
      ),
      { header: false },
    );
    const { graph, dropped } = reading;
    if (
      graph.vertexCount === rows.length &&
      dropped.loops === 0 &&
      2 * graph.edgeCount === rows.reduce((sum, row) => sum + row.length, 0)
    )
      return withoutDoubts(reading);
  }
  return undefined;
}

const withoutDoubts = ({ graph, hidden, dropped, warnings, layout }: Reading): Reading => ({
  graph,
  hidden,
  dropped,
  warnings,
  layout,
});

function fromRows(rows: unknown[][], options: Choice): Reading {
  const arePairs = rows.every((row) => row.length === 2 || (row.length === 3 && isFields(row[2])));
  const mayBeLists = options.format === 'adjacency-list' || (!isTold(options) && !arePairs);
  const lists = mayBeLists ? byPlaces(rows) : undefined;
  if (lists) return lists;
  const hasHeadings = rows.length > 0 && namedEnds(rows[0].map(cellOf)) !== undefined;
  if (
    arePairs &&
    !hasHeadings &&
    !isTold({ ...options, format: options.format === 'edges' ? undefined : options.format })
  ) {
    const reading: Reading = { ...fromNodeLink(rows), layout: 'edges' };
    const other = options.format !== 'edges' && rows.length > 3 ? byPlaces(rows) : undefined;
    if (other)
      reading.warnings.push(
        'took the pairs for edges; if row i holds the neighbours of vertex i, give --format adjacency-list',
      );
    return reading;
  }
  const isRagged = rows.some((row) => row.length !== rows[0].length);
  if (options.format === 'adjacency-list' && rows.some((row) => row.length === 0))
    return weighTable(
      Table.of(
        rows.map((row, place) => [place, ...row].map(cellOf)),
        'lists',
      ),
      options,
    );
  const header =
    options.header ??
    (hasHeadings ||
      (!isRagged &&
        rows.length > 1 &&
        rows[0].every((cell) => typeof cell === 'string') &&
        rows[1].some((cell) => typeof cell === 'number') &&
        rows[0].length > 2));
  return weighTable(tableOf(rows), { ...options, header });
}

/** Cytoscape's flat list, in which the edges are the elements that have a source. */
function fromElements(elements: unknown[]): Reading {
  const isEdge = (element: unknown): boolean =>
    'source' in attributesOf(element) || fieldsOf(element).group === 'edges';
  return fromNodeLink({
    nodes: elements.filter((element) => !isEdge(element)),
    edges: elements.filter(isEdge),
  });
}

function fromRecords(records: Fields[], options: Choice): Reading {
  if (records.every((record) => isFields(record.data))) return fromElements(records);
  const headings = [...new Set(records.slice(0, 1000).flatMap(Object.keys))];
  const hasEnds = ['source target', 'from to'].some((ends) =>
    ends.split(' ').every((end) => headings.includes(end)),
  );
  if (hasEnds && !isTold(options)) return fromNodeLink(records, false, options);
  const asCell = (value: unknown): unknown =>
    Array.isArray(value) ? `[${value.map(cellOf).join(';')}]` : value;
  return fromHeadedRows(
    headings,
    records.map((record) => headings.map((heading) => asCell(record[heading]))),
    options,
  );
}

/** networkx's `adjacency_data`, or names beside a matrix or beside lists. */
function fromAdjacency(fields: Fields, rows: unknown[][], options: Choice): Reading {
  const listed = fields.nodes ?? fields.vertices ?? fields.labels ?? fields.names;
  if (!isList(listed)) return fromRows(rows, options);
  if (listed.length !== rows.length)
    throw new InputError(`there are ${listed.length} nodes and ${rows.length} rows of neighbours`);
  const names = listed.map((node, place) => idOf(node) ?? String(place));
  if (rows.every((row) => row.length === rows.length && row.every(isScalar)))
    return weighTable(tableOf([['', ...names], ...rows.map((row, place) => [names[place], ...row])]), {
      ...options,
      format: 'matrix',
    });
  const edges = rows.flatMap((row, place) => row.map((neighbour) => [listed[place], neighbour]));
  const known = new Set(names);
  const arePlaces = edges.some(
    ([, neighbour]) => typeof neighbour === 'number' && !known.has(String(neighbour)),
  );
  const ends = arePlaces ? edges.map(([node, place]) => [node, listed[place as number] ?? place]) : edges;
  return {
    ...fromNodeLink({ nodes: listed, edges: ends, directed: fields.directed }, fields.directed !== true),
    layout: 'lists of neighbours',
  };
}

/** A list or an object under each name: its neighbours, or else a column of a table. */
function fromKeyed(fields: Fields, options: Choice): Reading {
  const entries = Object.entries(fields);
  const valuesOf = (value: unknown): unknown[] =>
    Array.isArray(value) ? (value as unknown[]) : Object.values(fieldsOf(value));
  const columns = entries.map(([, value]) => valuesOf(value));
  const headings = Object.keys(fields);
  // pandas' `index`.
  const isRecord = (value: unknown): boolean =>
    isFields(value) && namedEnds(Object.keys(value)) !== undefined;
  if (!namedEnds(headings) && entries.every(([, value]) => isRecord(value)))
    return fromRecords(Object.values(fields) as Fields[], options);
  const areColumns =
    columns.length > 1 &&
    columns.every((column) => column.length === columns[0].length && column.every(isScalar));
  const holdsWords = entries.some(
    ([, value]) =>
      isFields(value) &&
      valuesOf(value).some((cell) => typeof cell === 'string' && Number.isNaN(Number(cell))),
  );
  // pandas keeps each column under the numbers of its rows.
  const isIndexed =
    entries.every(
      ([, value]) => isFields(value) && Object.keys(value).every((key, row) => key === String(row)),
    ) && columns[0].length > columns.length;
  const isHeaded =
    namedEnds(headings) !== undefined ||
    isIndexed ||
    holdsWords ||
    options.groupBy !== undefined ||
    options.columns !== undefined ||
    ['u v', 'i j', 'row col'].includes(headings.slice(0, 2).join(' '));
  const isKey = (value: unknown): boolean => Object.hasOwn(fields, cellOf(value));
  if (areColumns && isHeaded && !(headings.length > 2 && columns.flat().every(isKey)))
    return fromHeadedRows(
      headings,
      columns[0].map((_, row) => columns.map((column) => column[row])),
      options,
    );
  // A pair is a neighbour and a weight, unless the vertices themselves are pairs.
  const neighbourOf = (item: unknown): string =>
    Array.isArray(item)
      ? isKey(item)
        ? cellOf(item)
        : isKey(`(${item.join(', ')})`)
          ? `(${item.join(', ')})`
          : cellOf(item[0])
      : (idOf(item) ?? '');
  const isZero = (weight: unknown): boolean =>
    weight === null || weight === false || (isScalar(weight) && Number(weight) === 0);
  const lists = entries.map(([name, value]) => [
    name,
    ...(Array.isArray(value)
      ? value.map(neighbourOf)
      : Object.entries(fieldsOf(value)).flatMap(([key, weight]) => (isZero(weight) ? [] : [key]))),
  ]);
  return weighTable(Table.of(lists, 'lists'), options);
}

const GRAPH_KEYS =
  /^(adj|adjacency|(adj(acency)?_?)?(matrix|list)|neighbou?rs|graph|data|edge_?(list|index))$/i;

function fromFields(fields: Fields, options: Choice): Reading {
  const { elements, graph, columns, index, data } = fields;
  const hasLinks = (each: Fields): boolean =>
    [each.links, each.edges].some((links) => Array.isArray(links) && !links.some(isScalar));
  if ([fields, fieldsOf(graph), fieldsOf(elements)].some(hasLinks))
    return fromNodeLink(fields, false, options);
  if (Array.isArray(elements) && !elements.some(isScalar)) return fromElements(elements);
  if (Array.isArray(fieldsOf(elements).nodes)) return fromNodeLink({ ...fieldsOf(elements), edges: [] });
  // pandas' `split`.
  if (Array.isArray(columns) && isRows(data))
    return isList(index)
      ? fromHeadedRows(
          ['', ...(columns as unknown[])],
          data.map((row, place) => [index[place], ...row]),
          options,
        )
      : fromHeadedRows(columns, data, options);
  const isNested = (value: unknown): boolean =>
    !isScalar(value) &&
    Object.values(value as object).length > 0 &&
    !Object.values(value as object).some(isScalar);
  const holders = Object.entries(fields).filter(([key, value]) => GRAPH_KEYS.test(key) && isNested(value));
  // Beside another key, networkx's `graph` holds only attributes.
  const inner = holders.find(([key]) => key !== 'graph') ?? holders.at(0);
  if (inner) return isRows(inner[1]) ? fromAdjacency(fields, inner[1], options) : fromData(inner[1], options);
  const values = Object.values(fields);
  const isKeyed =
    values.length > 0 &&
    (values.every(Array.isArray) || values.every(isFields) || !values.some(isScalar)) &&
    !('nodes' in fields && values.length < 3);
  if (!isKeyed)
    throw new InputError(
      'this JSON is not a graph: it has no list of "links" or "edges", no matrix and no lists of neighbours',
    );
  return fromKeyed(fields, options);
}

export function fromData(data: unknown, options: Choice): Reading {
  if (isRows(data)) return fromRows(data, options);
  if (!Array.isArray(data)) return fromFields(fieldsOf(data), options);
  return data.every(isFields) ? fromRecords(data, options) : fromNodeLink(data);
}

export function readJson(bytes: Bytes, options: Choice): Readings {
  const square = options.format === 'adjacency-list' ? undefined : squareIn(bytes);
  if (square) {
    const table = tableOf(square);
    return [
      () => ({ ...weighTable(table, { ...options, header: options.header ?? false }), format: 'json' }),
    ];
  }
  const data = parseJsonOrFeatures(bytes);
  const map = mapIn(data);
  if (map) return readMaps(map).map((read) => () => ({ ...read(), format: 'json' }));
  const { graphs } = fieldsOf(data);
  return (Array.isArray(graphs) && graphs.every(isFields) ? graphs : [data]).map((each) => () => ({
    ...fromData(each, options),
    format: 'json',
  }));
}
