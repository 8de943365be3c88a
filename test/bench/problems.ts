// The problems against GCol and ColPack, each of which sets the time that we get; and the edges of large graphs.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  geometric,
  gnm,
  gnp,
  Graph,
  largestIndependentSet,
  parseGraph,
  queen,
  Random,
  saveGraph,
  solve,
} from 'chromalab';
import { tableOf } from '../../src/figures/table.js';
import { packagePath } from '../../src/node/package.js';
import { interleave, ratios, spread, timed, timeProcess } from './measure.js';
import type { Benchmark } from './measure.js';

const upTo = (length: number) => [...Array(length).keys()];

const torus = (side: number) =>
  Graph.fromEdges(
    side * side,
    upTo(side * side).flatMap((v) => [
      [v, v - (v % side) + ((v + 1) % side)],
      [v, (v + side) % (side * side)],
    ]),
  );

function runGcol(job: object): [measure: number | null, seconds: number] {
  const script = packagePath('test', 'bench', 'gcol_peer.py');
  return JSON.parse(
    execFileSync(process.env.BENCH_GCOL, [script], { input: JSON.stringify(job), encoding: 'utf8' }),
  );
}

/** A grid with a diagonal in half of its squares, which has only one set of faces. */
async function facesAgainstGcol(side: number) {
  const random = new Random(1);
  const places = upTo(side * side).map((vertex) => [vertex % side, Math.floor(vertex / side)]);
  const edges = places.flatMap(([x, y], vertex) => {
    const [hasRight, hasBelow] = [x + 1 < side, y + 1 < side];
    const steps = [hasRight && 1, hasBelow && side, hasRight && hasBelow && random.chance(0.5) && side + 1];
    return steps.filter((step) => step !== false).map((step) => [vertex, vertex + step, 1]);
  });
  const weights = places.map(() => 1);
  const [theirs, seconds] = runGcol({ problem: 'faces', places, weights, edges, iterations: 3000 });
  const graph = Graph.fromEdges(
    places.length,
    edges.map(([from, to]) => [from, to]),
  );
  const { colours } = await solve(graph, { of: 'faces', seconds, workers: 1 });
  return {
    Graph: `Grid, ${side} × ${side}`,
    Problem: 'faces',
    Seconds: seconds,
    GCol: theirs,
    Ours: colours,
  };
}

async function againstGcol(name: string, graph: Graph, colours: number) {
  const random = new Random(1);
  const weights = upTo(graph.vertexCount).map(() => 1 + random.below(50));
  const edges = [...graph.edges()].map((ends) => [...ends, 1 + random.below(20)]);
  const lines = [
    `p edge ${graph.vertexCount} ${edges.length}`,
    ...edges.map(([a, b, w]) => `e ${a + 1} ${b + 1} ${w}`),
    ...weights.map((w, v) => `n ${v + 1} ${w}`),
  ];
  const reading = parseGraph(`${lines.join('\n')}\n`, { weighted: true });
  const preset = upTo(colours).map((colour) => [7 * colour, colour] as const);
  const allowed = upTo(graph.vertexCount).map(
    (vertex) => [vertex, [...random.permutation(2 * colours).slice(0, colours)]] as const,
  );
  const few = Math.floor(0.6 * colours);
  const problems = {
    edges: { of: 'edges' },
    presets: { preset },
    lists: { allowed },
    'equal sizes': { equitable: true, k: colours },
    'equal weights': { equitable: true, k: colours, weights: 'own' },
    clashes: { leastCost: true, k: few },
    'left out': { leastCost: true, leaveOut: true, k: few },
    'independent set': {},
  } as const;
  const rows = [];
  for (const [problem, options] of Object.entries(problems)) {
    const iterations = problem === 'edges' ? 100 : 3000;
    const [theirs, seconds] = runGcol({ ...options, problem, weights, edges, iterations });
    let ours: number;
    if (problem === 'independent set')
      ours = graph.vertexCount - (await largestIndependentSet(graph, { seconds })).vertices.length;
    else {
      const result = await solve('k' in options && problem !== 'equal sizes' ? reading : graph, {
        of: 'vertices',
        ...options,
        seconds,
        workers: 1,
      });
      ours = result.cost ?? result.balance?.spread ?? result.colours;
    }
    rows.push({
      Graph: name,
      Problem: problem,
      Seconds: seconds,
      GCol: theirs ?? 'none',
      Ours: ours ?? 'none',
    });
  }
  return rows;
}

export const gcol: Benchmark = {
  name: 'gcol',
  page: 'problems.md',
  needs: ['BENCH_GCOL'],
  run: async () =>
    tableOf([
      ...(await againstGcol('G(150, 0.2)', gnp({ n: 150, p: 0.2 }).graph, 11)),
      ...(await againstGcol('G(600, 0.02)', gnp({ n: 600, p: 0.02 }).graph, 6)),
      await facesAgainstGcol(25),
    ]),
};

const ORDERS = [
  'NATURAL',
  'LARGEST_FIRST',
  'DYNAMIC_LARGEST_FIRST',
  'SMALLEST_LAST',
  'INCIDENCE_DEGREE',
  'DISTANCE_TWO_LARGEST_FIRST',
  'DISTANCE_TWO_SMALLEST_LAST',
  'DISTANCE_TWO_INCIDENCE_DEGREE',
];

export const colpack: Benchmark = {
  name: 'colpack',
  page: 'problems.md',
  needs: ['BENCH_COLPACK'],
  async run() {
    const graphs = {
      'G(5,000, 25,000 edges)': gnm({ n: 5000, m: 25_000 }).graph,
      'G(1,000, 0.02)': gnp({ n: 1000, p: 0.02 }).graph,
      'Geometric, 3,000': geometric({ n: 3000, radius: 0.035, partition: 'none' }).graph,
      'Torus, 70 × 70': torus(70),
      'Queens, 12 × 12': queen({ rows: 12 }).graph,
    };
    const folder = mkdtempSync(join(tmpdir(), 'chromalab-'));
    const file = join(folder, 'graph.mtx');
    const rows = [];
    for (const [name, graph] of Object.entries(graphs)) {
      saveGraph(graph, file);
      const runs = ORDERS.map((order) =>
        timeProcess(process.env.BENCH_COLPACK, '-f', file, '-o', order, '-m', 'DISTANCE_TWO'),
      );
      const seconds = runs.reduce((sum, run) => sum + run.seconds, 0);
      const { colours } = await solve(graph, { distance: 2, seconds, workers: 1 });
      rows.push({
        Graph: name,
        Seconds: seconds,
        ColPack: Math.min(...runs.map(({ output }) => Number(output))),
        Ours: colours,
      });
    }
    rmSync(folder, { recursive: true });
    return tableOf(rows);
  },
};

export const millionEdges: Benchmark = {
  name: 'million-edges',
  page: 'problems.md',
  needs: [],
  async run() {
    const graphs = {
      'Random, 200,000 vertices': () => gnm({ n: 200_000, m: 1e6 }).graph,
      'Random, 10,000 vertices': () => gnm({ n: 10_000, m: 1e6 }).graph,
      'Torus, 707 × 707': () => torus(707),
    };
    const rows = [];
    for (const [name, make] of Object.entries(graphs)) {
      const graph = make();
      let colours: number;
      const [edges, vertices] = await interleave(
        timed(async () => ({ colours } = await solve(graph, { of: 'edges' }))),
        timed(() => solve(graph, { solver: 'dsatur' })),
      );
      rows.push({
        'A million edges': name,
        Δ: graph.maxDegree,
        Colours: colours,
        'Time over that of dsatur': spread(ratios(edges, vertices)),
      });
    }
    return tableOf(rows);
  },
};
