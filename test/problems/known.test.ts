import { describe, expect, test } from 'vitest';
import {
  countColourings,
  gnm,
  gnp,
  Graph,
  parseGraph,
  parseMatrix,
  Random,
  solveProblem,
  verifyColouring,
} from '../../src/core.js';
import { verifyAnswer } from '../../src/index.js';
import { complete, cycle, path, star, upTo } from '../support/graphs.js';
import { rulesOf } from '../../src/search/exact/clique-rules.js';
import { guidedCover } from '../../src/search/local/guided-cover.js';
import { Budget } from '../../src/search/budget.js';

const petersen = Graph.fromEdges(
  10,
  upTo(5).flatMap((i) => [
    [i, (i + 1) % 5],
    [i, i + 5],
    [i + 5, ((i + 2) % 5) + 5],
  ]),
);
const cube = Graph.fromEdges(
  8,
  upTo(8).flatMap((v) => [1, 2, 4].map((bit) => [v, v ^ bit])),
);
const bipartite = (a: number, b: number) =>
  Graph.fromEdges(
    a + b,
    upTo(a).flatMap((i) => upTo(b).map((j) => [i, a + j])),
  );
const LIMIT = { maxIterations: 3_000_000 };

test.each([
  ["Petersen's edges", petersen, { of: 'edges' }, 4],
  ['Petersen at distance two', petersen, { distance: 2 }, 10],
  ["Petersen's edges at distance two", petersen, { of: 'edges', distance: 2 }, 5],
  ["K13's edges", complete(13), { of: 'edges' }, 13],
  ["K14's edges", complete(14), { of: 'edges' }, 13],
  ["K40's edges", complete(40), { of: 'edges' }, 39],
  ["a cube's faces", cube, { of: 'faces' }, 3],
  ['a star in even classes', star(200), { equitable: true }, 101],
] as const)('proves %s', async (_, graph, terms, colours) => {
  const result = await solveProblem(graph, { ...terms, ...LIMIT });
  expect(result).toMatchObject({ status: 'optimal', colours });
  expect(await verifyAnswer(graph, result, terms)).toMatchObject({
    fault: null,
    ...(!('equitable' in terms) && { optimal: true }),
  });
});

describe('presets', () => {
  test('force a third colour on a path', async () => {
    const preset = { 0: 0, 2: 1 };
    expect(await solveProblem(path(3), { preset })).toMatchObject({
      status: 'optimal',
      colouring: [0, 2, 1],
    });
    expect((await solveProblem(path(3), { preset, k: 2 })).status).toBe('infeasible');
  });

  test('keep their numbers and names', async () => {
    expect((await solveProblem(path(3), { preset: { 0: 70, 2: 3 } })).colouring).toEqual([70, 1, 3]);
    const { colouring, colourNames } = await solveProblem(path(3), { preset: { 0: 'Monday', 1: 0 } });
    expect([colourNames[colouring[0]], colouring[1]]).toEqual(['Monday', 0]);
  });

  test('go with edges, and with any solver', async () => {
    const result = await solveProblem(complete(6), {
      of: 'edges',
      preset: [
        [[3, 0], 4],
        ['1-2', 4],
      ],
      solver: 'tabucol',
      k: 5,
    });
    expect(result.labels.filter((_, edge) => result.colouring[edge] === 4)).toEqual(['0-3', '1-2', '4-5']);
  });
});

describe('edges', () => {
  test('never get more than Δ + 1 colours, and get Δ if the graph is bipartite', async () => {
    for (let seed = 0; seed < 150; seed++) {
      const { graph } = gnp({ n: 10 + (seed % 50), p: [0.1, 0.5, 0.95][seed % 3], seed });
      const halves = Graph.fromEdges(
        graph.vertexCount,
        [...graph.edges()].filter(([a, b]) => (a + b) % 2 === 1),
      );
      expect((await solveProblem(graph, { of: 'edges', maxIterations: 0 })).colours).toBeLessThanOrEqual(
        graph.maxDegree + 1,
      );
      expect((await solveProblem(halves, { of: 'edges', maxIterations: 0 })).colours).toBe(halves.maxDegree);
    }
  }, 60_000);

  test('need no line graph round a hub', async () => {
    const hub = Graph.fromEdges(50_001, [
      ...star(50_000).edges(),
      ...gnm({ n: 50_001, m: 20_000 }).graph.edges(),
    ]);
    expect(await solveProblem(hub, { of: 'edges' })).toMatchObject({ status: 'optimal', colours: 50_000 });
  });

  test('listed both ways are return matches in a table, and one edge in DIMACS', async () => {
    const league = await solveProblem(parseGraph('home,away\nA,B\nB,A\nA,C\nC,A\nB,C\nC,B\n'), {
      of: 'edges',
    });
    expect(league).toMatchObject({
      status: 'optimal',
      colours: 6,
      notes: [expect.stringContaining('kept 3 repeated')],
    });
    const usual = await solveProblem(parseGraph('p edge 3 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n'), { of: 'edges' });
    expect(usual).toMatchObject({ colours: 2, notes: [expect.stringContaining('repeated')] });
  });

  test('keep their repeats in a long file whose numbers have gaps', async () => {
    const lines = upTo(5000).map((i) => `${3 * i + 5} ${3 * i + 8}\n`);
    const { ends, colours } = await solveProblem(parseGraph([...lines, lines[7]].join('')), { of: 'edges' });
    expect([ends.length, ends.at(-1), colours]).toEqual([5001, ['26', '29'], 3]);
  });
});

describe('a dense row', () => {
  const width = 40_000;
  const entries = upTo(width).flatMap((column) => [`1 ${column + 1}`, `${2 + (column >> 1)} ${column + 1}`]);
  const matrix = parseMatrix(
    `%%MatrixMarket matrix coordinate pattern general\n${width} ${width} ${entries.length}\n${entries.join('\n')}\n`,
  );

  test.each(['auto', 'greedy', 'dsatur'])('costs %s no graph', async (solver) => {
    const result = await solveProblem(matrix, { of: 'columns', solver });
    expect(result).toMatchObject({ status: 'optimal', colours: width });
    expect(await verifyAnswer(matrix, result, { of: 'columns' })).toMatchObject({
      fault: null,
      optimal: true,
    });
  });

  test('is refused where the graph is needed', async () => {
    await expect(solveProblem(matrix, { of: 'columns', solver: 'tabucol' })).rejects.toThrow(
      'would pass the limit',
    );
  });
});

test('a symmetric matrix has both triangles, and a table has names', async () => {
  const symmetric = parseMatrix(
    '%%MatrixMarket matrix coordinate real symmetric\n3 3 3\n1 1 2\n2 1 1\n3 1 1\n',
  );
  expect((await solveProblem(symmetric, { of: 'columns' })).colours).toBe(3);
  expect(await solveProblem(parseMatrix(';x1;y;z\nf;1,5;0;2\ng;0;3;0\n'), { of: 'columns' })).toMatchObject({
    labels: ['x1', 'y', 'z'],
    colours: 2,
  });
});

test.each([
  '1 0 2 0\n0 3 0 0\n0 0 1 4\n',
  '1010\n0100\n0011\n',
  '*.*.\n.*..\n..**\n',
  '1,0,nan,0\n0,-inf,0,0\n0,0,1,4\n',
  '"V1" "V2" "V3" "V4"\n"1" 1 0 2 0\n"2" 0 3 0 0\n"3" 0 0 1 4\n',
  '[[1. 0. 2. 0.]\n [0. 3. 0. 0.]\n [0. 0. 1. 4.]]\n',
  'array([[ True, False,  True, False],\n [False,  True, False, False],\n [False, False,  True,  True]])',
  '1 1 1.5\n1 3 2\n2 2 3\n3 3 1\n3 4 4\n',
  '3 4 5\n1 1 1.5\n1 3 2\n2 2 3\n3 3 1\n3 4 4\n',
  ',data,col,row\n0,1,0,0\n1,2,2,0\n2,3,1,1\n3,1,2,2\n4,4,3,2\n',
  '"i" "j" "x"\n"1" 1 1 1\n"2" 1 3 2\n"3" 2 2 3\n"4" 3 3 1\n"5" 3 4 4\n',
])('one matrix is read from %j', (text) => {
  const { rows, columns } = parseMatrix(text);
  expect([rows.count, [...rows.ofEntry], columns.count, [...columns.ofEntry]]).toEqual([
    3,
    [0, 0, 1, 2, 2],
    4,
    [0, 2, 1, 2, 3],
  ]);
});

test('a narrow table of cells is no list of coordinates', () => {
  expect(parseMatrix('1 0 0\n0 1 0\n1 1 0\n0 0 1\n').rows.count).toBe(4);
  expect(parseMatrix('3 0 0\n0 2 0\n1 0 5\n0 0 1\n').rows.count).toBe(4);
});

test.each([
  [',A,B,C\nA,0,2,1\nB,2,0,1\nC,1,1,0\n', 'no edge is repeated by the sizes of the entries'],
  ['from,to,hours\nAda,7a,3\nBo,7a,2\n', 'no edge is repeated by column "hours"'],
  ['from,to\n1,1\n1,2\n2,3\n', 'loops get no colour'],
])('what may be edges of %j is not lost silently', async (text, words) => {
  expect((await solveProblem(parseGraph(text), { of: 'edges' })).notes.join()).toContain(words);
});

describe('faces', () => {
  test('are found in large planar graphs, however they are numbered and thinned', async () => {
    for (let seed = 0; seed < 200; seed++) {
      const random = new Random(seed);
      const names = random.permutation(60);
      const triangles = [[0, 1, 2]];
      const edges = [
        [0, 1],
        [1, 2],
        [0, 2],
      ];
      for (let vertex = 3; vertex < 60; vertex++) {
        const [[a, b, c]] = triangles.splice(random.below(triangles.length), 1);
        triangles.push([a, b, vertex], [b, c, vertex], [a, c, vertex]);
        edges.push([a, vertex], [b, vertex], [c, vertex]);
      }
      const graph = Graph.fromEdges(
        60,
        edges.filter(() => random.chance(1 - (seed % 8) / 10)).map((ends) => ends.map((end) => names[end])),
      );
      // The check of the answer holds the faces to Euler's formula.
      expect((await solveProblem(graph, { of: 'faces', solver: 'dsatur' })).colours).toBeLessThan(6);
    }
  });

  test('need no deep stack', async () => {
    expect((await solveProblem(cycle(30_000), { of: 'faces' })).colours).toBe(2);
  });

  test.each([petersen, bipartite(3, 3), complete(5)])(
    'are refused to a graph that is not planar',
    async (graph) => {
      await expect(solveProblem(graph, { of: 'faces' })).rejects.toThrow('not planar');
    },
  );
});

test('even classes say how even they are', async () => {
  expect(await solveProblem(bipartite(3, 3), { equitable: true, k: 3 })).toMatchObject({
    status: 'optimal',
    balance: { spread: 2 },
  });
  const { graph } = gnp({ n: 150, p: 0.2 });
  const result = await solveProblem(graph, { equitable: true, k: 12, ...LIMIT });
  expect([result.status, result.balance.spread, verifyColouring(graph, result.colouring).proper]).toEqual([
    'optimal',
    1,
    true,
  ]);
});

test('a cost that is not proved least is only feasible', async () => {
  expect(await solveProblem(complete(30), { leastCost: true, k: 3, maxIterations: 20_000 })).toMatchObject({
    status: 'feasible',
    cost: 135,
  });
});

test('counts the colourings of Petersen, and of a long cycle', () => {
  expect(countColourings(petersen, 3)).toBe(120n);
  expect(countColourings(cycle(200), 3)).toBe(2n ** 200n + 2n);
});

test.each([
  ['an improper answer', { of: 'edges' }, { colouring: [0, 0, 1, 2] }, 'must differ'],
  ['a near pair', { distance: 2 }, { colouring: [0, 1, 0, 1] }, 'must differ'],
  ['a broken preset', { preset: { 0: 1 } }, { colouring: [0, 1, 0, 1] }, 'is fixed to 1'],
  ['a low cost', { leastCost: true }, { colouring: [0, 0, 0, 1], cost: 1 }, 'has 2'],
  [
    'a cost that is not least',
    { leastCost: true },
    { colouring: [0, 0, 0, 1], k: 2, status: 'optimal' },
    'a better answer',
  ],
  [
    'a low spread',
    { equitable: true },
    { colouring: [0, 1, 0, 1], k: 3, balance: { totals: [2, 1, 1], spread: 1 } },
    'has 2',
  ],
  [
    'a spread that is not least',
    { equitable: true },
    { colouring: [0, 1, 0, 1], k: 3, status: 'optimal' },
    'a better answer',
  ],
  [
    'a false infeasible',
    { allowed: { 0: [0, 1] } },
    { colouring: null, status: 'infeasible', evidence: { kind: 'clique', lowerBound: 1, vertices: [0] } },
    'an answer exists',
  ],
  [
    'a false count',
    { of: 'edges' },
    {
      colouring: null,
      evidence: { kind: 'fractional', lowerBound: 3, vertices: [0, 1, 2, 3], weights: [1, 1, 1, 1] },
    },
    'does not prove',
  ],
] as const)('the check finds %s', async (_, terms, claims, words) => {
  expect((await verifyAnswer(cycle(4), claims, terms)).fault).toContain(words);
});

test('even weights stop at their limit where the solver finds no colouring with k', async () => {
  const { graph } = gnp({ n: 4000, p: 0.01 });
  const options = { equitable: true, weights: { 0: 2 }, k: 6, solver: 'greedy', maxChecks: 3e6 };
  expect(await solveProblem(graph, options)).toMatchObject({ status: 'unknown', stopped: 'checks' });
});

test('the search on full cliques completes Latin squares, and keeps to other edges too', async () => {
  const [order, cells] = [12, upTo(144)];
  const solution = cells.map((cell) => (Math.floor(cell / order) + 5 * (cell % order)) % order);
  for (let seed = 0; seed < 5; seed++) {
    const random = new Random(seed);
    const clash = (a: number, b: number) =>
      a % order === b % order ||
      Math.floor(a / order) === Math.floor(b / order) ||
      (solution[a] !== solution[b] && random.chance(0.003));
    const graph = Graph.fromEdges(
      144,
      cells.flatMap((a) =>
        upTo(a)
          .filter((b) => clash(a, b))
          .map((b) => [a, b]),
      ),
    );
    const lists = solution.map((colour) => (random.chance(0.4) ? [colour] : null));
    const colouring = await guidedCover(
      rulesOf(graph, lists, order),
      order,
      random,
      new Budget({ maxIterations: 100_000 }),
    );
    expect(verifyColouring(graph, colouring)).toMatchObject({ proper: true, colours: order });
    expect(lists.every((list, cell) => !list || list[0] === colouring[cell])).toBe(true);
  }
});
