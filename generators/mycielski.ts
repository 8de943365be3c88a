/** Mycielski's construction, and its two generalisations in the DIMACS set, numbered as the files there are. */
import { Graph, GraphBuilder } from '../src/graph/graph.js';
import { integer } from '../src/input/parameters.js';
import { defineGenerator, runGenerator } from './generator.js';
import type { Generated, GraphGenerator, Planted } from './generator.js';
import { checkSize } from './size.js';

interface Construction {
  /** The number in the graph's name: one more than the steps taken from a single edge. */
  level: number;
  /** Layers beyond the one that Mycielski's own step adds. */
  insertions: number;
  /** Whether every added layer has an apex, and not only the last. */
  full: boolean;
}

const apexCount = ({ insertions, full }: Construction): number => (full ? insertions + 2 : 1);

/** Stacks copies of the vertices in layers, joins each layer to the next as the edges say, and adds the apexes. */
function step(graph: Graph, construction: Construction): Graph {
  const size = graph.vertexCount;
  const lastLayer = construction.insertions + 1;
  const firstApex = (lastLayer + 1) * size;
  const builder = new GraphBuilder(firstApex + apexCount(construction));
  for (const [from, to] of graph.edges()) {
    builder.addEdge(from, to);
    for (let start = 0; start < lastLayer * size; start += size) {
      builder.addEdge(start + from, start + size + to);
      builder.addEdge(start + to, start + size + from);
    }
  }
  for (let apex = 0; apex < apexCount(construction); apex++) {
    const layer = apex === 0 ? lastLayer : apex;
    for (let vertex = 0; vertex < size; vertex++) builder.addEdge(firstApex + apex, layer * size + vertex);
    for (let other = 0; other < apex; other++) builder.addEdge(firstApex + apex, firstApex + other);
  }
  return builder.build();
}

function checkGrowth(construction: Construction): void {
  const apexes = apexCount(construction);
  for (let level = 1, vertices = 2, edges = 1; level < construction.level; level++) {
    edges = edges * (2 * construction.insertions + 3) + apexes * vertices + (apexes * (apexes - 1)) / 2;
    vertices = vertices * (construction.insertions + 2) + apexes;
    checkSize(vertices, edges);
  }
}

function construct(construction: Construction): Planted {
  let graph = Graph.fromEdges(2, [[0, 1]]);
  for (let level = 1; level < construction.level; level++) graph = step(graph, construction);
  return { graph, hidden: null };
}

const LEVEL = integer('the last number in the name: one more than the steps from a single edge', { min: 1 });
const LAYERED = {
  insertions: integer('the first number in the name: extra layers a step', { min: 0 }),
  level: LEVEL,
};

export const mycielskiGenerator = defineGenerator({
  name: 'mycielski',
  summary: 'myciel<level>: no triangle, yet it needs level + 1 colours',
  params: { level: LEVEL },
  check: ({ level }) => checkGrowth({ level, insertions: 0, full: false }),
  make: ({ level }) => construct({ level, insertions: 0, full: false }),
});

function layeredGenerator(name: string, summary: string, full: boolean): GraphGenerator<typeof LAYERED> {
  return {
    name,
    summary,
    params: LAYERED,
    check: (params) => checkGrowth({ ...params, full }),
    make: (params) => construct({ ...params, full }),
  };
}

export const insertionsGenerator = layeredGenerator(
  'insertions',
  '<insertions>-Insertions_<level>: Mycielski graphs with extra layers, larger but no denser',
  false,
);

export const fullInsGenerator = layeredGenerator(
  'full-ins',
  '<insertions>-FullIns_<level>: as insertions, with a clique of apexes, one for each layer',
  true,
);

/** The graph `myciel<level>`. */
export function mycielski(options: { level: number }): Generated {
  return runGenerator(mycielskiGenerator, options);
}

/** The graph `<insertions>-Insertions_<level>`. */
export function insertions(options: { insertions: number; level: number }): Generated {
  return runGenerator(insertionsGenerator, options);
}

/** The graph `<insertions>-FullIns_<level>`. */
export function fullIns(options: { insertions: number; level: number }): Generated {
  return runGenerator(fullInsGenerator, options);
}
