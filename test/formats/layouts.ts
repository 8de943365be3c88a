/** A graph as other programs and people write it. Each layout is written here from its description, and not by our writers. */
import type { ReadOptions } from '../../src/core.js';

export interface Written {
  names: string[];
  edges: [string, string][];
  lists: [string, string[]][];
}

export interface Layout {
  write(graph: Written): string;
  /** What the user would give, or the ending would say. */
  options?: ReadOptions;
  /** The layout has no place for a name, so the vertices are numbered in their order from this. */
  countsFrom?: number;
  needsNumbers?: boolean;
}

const lines = (...rows: (string | string[])[]) => `${rows.flat().join('\n')}\n`;
const quoted = (name: string) => `"${name}"`;
const perEdge =
  (row: (from: string, to: string, index: number) => string, ...top: string[]) =>
  ({ edges }: Written) =>
    lines(
      top,
      edges.map(([from, to], index) => row(from, to, index)),
    );
const perVertex =
  (row: (vertex: string, neighbours: string[], index: number) => string, ...top: string[]) =>
  ({ lists }: Written) =>
    lines(
      top,
      lists.map(([vertex, neighbours], index) => row(vertex, neighbours, index)),
    );
const pairs = perEdge((from, to) => `${from} ${to}`);
const places = ({ names }: Written) => new Map(names.map((name, place) => [name, place]));

function cells(graph: Written): number[][] {
  const place = places(graph);
  return graph.lists.map(([, neighbours]) => {
    const row = new Array<number>(graph.names.length).fill(0);
    for (const name of neighbours) row[place.get(name)!] = 1;
    return row;
  });
}

/** Each edge from its earlier end only, as networkx lists them. */
function onward(graph: Written): Written {
  const place = places(graph);
  return {
    ...graph,
    lists: graph.lists.map(([vertex, all]) => [
      vertex,
      all.filter((each) => place.get(each)! > place.get(vertex)!),
    ]),
  };
}

export const LAYOUTS: Record<string, Layout> = {
  pairs: { write: pairs },
  weights: { write: perEdge((from, to, index) => `${from} ${to} ${1 + ((7 * index) % 5)}`) },
  'a size line': { write: (graph) => `${graph.names.length} ${graph.edges.length}\n${pairs(graph)}` },
  'a count line': { write: (graph) => `${graph.names.length}\n${pairs(graph)}` },
  'Matrix Market with no banner': {
    needsNumbers: true,
    write: (graph) =>
      `% bare\n${graph.names.length} ${graph.names.length} ${graph.edges.length}\n${perEdge((from, to) => `${from} ${to} 1.0`)(graph)}`,
  },
  "R's write.table": {
    write: perEdge((from, to, index) => `"${index + 1}" "${from}" "${to}"`, '"from" "to"'),
  },
  "R's write.csv": {
    write: perEdge((from, to, index) => `"${index + 1}","${from}","${to}"`, '"","V1","V2"'),
  },
  "R's matrix": {
    write: (graph) =>
      lines(
        ['""', ...graph.names.map((_, index) => `"V${index + 1}"`)].join(),
        cells(graph).map((row, index) => [quoted(graph.names[index]), ...row].join()),
      ),
  },
  "pandas' default": { write: perEdge((from, to, index) => `${index},${from},${to}`, ',0,1') },
  'pandas with no index': { write: perEdge((from, to) => `${from},${to}`, '0,1') },
  'pandas with no header': { write: perEdge((from, to, index) => `${index},${from},${to}`) },
  'an id first': { write: perEdge((from, to, index) => `${index + 1},${from},${to}`, 'id,u,v') },
  'a code and a name': {
    write: perEdge(
      (from, to) => `${from},Land of ${from},${to},Land of ${to}`,
      'code,name,border_code,border_name',
    ),
  },
  'SIF with no ending': { write: perEdge((from, to) => `${from}\tpp\t${to}`) },
  SIF: {
    options: { format: 'sif' },
    write: (graph) =>
      perVertex((vertex, all) => [vertex, ...(all.length > 0 ? ['pp', ...all] : [])].join(' '))(
        onward(graph),
      ),
  },
  dashes: { write: perEdge((from, to) => `${from} -- ${to}`) },
  tuples: { write: perEdge((from, to) => `('${from}', '${to}')`) },
  attributes: { write: perEdge((from, to, index) => `${from} ${to} {'weight': ${index}, 'kind': 'x'}`) },
  colons: { write: perVertex((vertex, all) => `${vertex}: ${all.join(' ')}`) },
  lists: { write: perVertex((vertex, all) => [vertex, ...all].join(' ')) },
  'lists from one end': {
    write: (graph) => perVertex((vertex, all) => [vertex, ...all].join(' '))(onward(graph)),
  },
  'lists in a cell': { write: perVertex((vertex, all) => `${vertex},"${all.join()}"`, 'region,neighbours') },
  'several targets': {
    write: (graph) =>
      perVertex((vertex, all) => `${vertex},${all.join(';')}`, 'Source,Target')(onward(graph)),
  },
  multiline: {
    write: (graph) =>
      perVertex((vertex, all) => [`${vertex} ${all.length}`, ...all.map((each) => `${each} {}`)].join('\n'))(
        onward(graph),
      ),
  },
  GAL: {
    write: (graph) =>
      perVertex((vertex, all) => `${vertex} ${all.length}\n${all.join(' ')}`, `${graph.names.length}`)(graph),
  },
  LGL: {
    options: { format: 'lgl' },
    write: (graph) =>
      perVertex((vertex, all) => [`# ${vertex}`, ...all.map((each) => `${each} 2`)].join('\n'))(
        onward(graph),
      ),
  },
  'two rows': { write: ({ edges }) => lines([0, 1].map((end) => edges.map((edge) => edge[end]).join(' '))) },
  matrix: {
    countsFrom: 0,
    write: (graph) => lines(cells(graph).map((row) => row.join(' '))),
  },
  'JSON matrix': { countsFrom: 0, write: (graph) => JSON.stringify(cells(graph)) },
  'JSON lists': { write: ({ lists }) => JSON.stringify(Object.fromEntries(lists)) },
  adjacency_data: {
    write: ({ names, lists }) =>
      JSON.stringify({
        graph: [],
        nodes: names.map((id) => ({ id })),
        adjacency: lists.map(([, all]) => all.map((id) => ({ id }))),
      }),
  },
  'flat elements': {
    write: ({ names, edges }) =>
      JSON.stringify({
        elements: [
          ...names.map((id) => ({ data: { id } })),
          ...edges.map(([source, target]) => ({ data: { source, target } })),
        ],
      }),
  },
  MiniZinc: {
    write: ({ names, edges }) =>
      `n = ${names.length};\nm = ${edges.length};\nedges = [| ${edges.map((edge) => edge.join(', ')).join('\n| ')} |];\n`,
  },
  GEXF: {
    write: ({ names, edges }) =>
      lines(
        '<gexf><graph><nodes>',
        names.map((id) => `<node id="n${id}" label="${id}"/>`),
        '</nodes><edges>',
        edges.map(([from, to]) => `<edge source="n${from}" target="n${to}"/>`),
        '</edges></graph></gexf>',
      ),
  },
  Pajek: {
    write(graph) {
      const place = places(graph);
      return lines(
        `*Vertices ${graph.names.length}`,
        graph.names.map((name, index) => `${index + 1} "${name}" 0.5 0.5`),
        '*Edges',
        graph.edges.map((edge) => edge.map((end) => place.get(end)! + 1).join(' ')),
      );
    },
  },
  groups: { options: { format: 'groups' }, write: pairs },
  enrolments: {
    options: { groupBy: 'student' },
    write: perEdge((from, to, index) => `s${index},${from}\ns${index},${to}`, 'student,exam'),
  },
};
