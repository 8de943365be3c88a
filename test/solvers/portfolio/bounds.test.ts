/** Each lower bound of auto, against brute force. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinedParts } from '../../../src/graph/join.js';
import {
  gnp,
  Graph,
  insertions,
  isClique,
  Random,
  solve,
  verifyColouring,
  verifyResult,
} from '../../../src/index.js';
import { STUDY_HOST } from '../../../src/node/threads/node-host.js';
import { huntCliques } from '../../../src/search/exact/clique-hunt.js';
import { bareRulesOf } from '../../../src/search/exact/clique-rules.js';
import { forceColours } from '../../../src/search/exact/forced-colours.js';
import { findFullCliques } from '../../../src/search/exact/full-cliques.js';
import { CliqueSearch } from '../../../src/search/exact/maximum-clique.js';
import { decideBySat } from '../../../src/search/sat/decide.js';
import { Form } from '../../../src/solvers/portfolio/form.js';
import { METHODS } from '../../../src/solvers/portfolio/methods.js';
import { solve as solveAnywhere } from '../../../src/solvers/solve.js';
import { observe } from '../../support/context.js';
import { chromaticNumber, graphs, isColourable, seeds, upTo } from '../../support/graphs.js';

function joinOf(parts: Graph[], seed = 1) {
  const edges: number[][] = [];
  let size = 0;
  for (const part of parts) {
    for (const ends of part.edges()) edges.push(ends.map((end) => end + size));
    for (const own of upTo(part.vertexCount)) for (const other of upTo(size)) edges.push([other, own + size]);
    size += part.vertexCount;
  }
  return Graph.fromEdges(size, edges).induced(new Random(seed).permutation(size));
}

test('the parts of a join are all adjacent to each other, and split no further', () => {
  fc.assert(
    fc.property(fc.array(graphs(8), { minLength: 1, maxLength: 3 }), seeds, (given, seed) => {
      const graph = joinOf(given, seed);
      const parts = joinedParts(graph).map((part) => [...part]);
      expect(parts.flat().sort((first, second) => first - second)).toEqual(upTo(graph.vertexCount));
      expect(parts.length).toBeGreaterThanOrEqual(given.length);
      for (const part of parts) {
        const others = upTo(graph.vertexCount).filter((vertex) => !part.includes(vertex));
        expect(part.every((vertex) => others.every((other) => graph.hasEdge(vertex, other)))).toBe(true);
        expect(joinedParts(graph.induced(part))).toHaveLength(1);
      }
    }),
  );
});

test('a join needs the sum of its parts, and verify confirms it', async () => {
  const given = fc.array(graphs(12), { minLength: 2, maxLength: 4 });
  const property = fc.asyncProperty(
    given,
    seeds,
    fc.constantFrom(undefined, -1, 0),
    async (parts, seed, offset) => {
      const graph = joinOf(parts, seed);
      const chi = parts.reduce((sum, part) => sum + chromaticNumber(part), 0);
      const result = await solve(graph, { k: offset === undefined ? undefined : chi + offset, seed });
      expect(result.status).toBe(offset === undefined ? 'optimal' : offset < 0 ? 'infeasible' : 'feasible');
      if (result.status !== 'feasible') expect(result.lowerBound).toBe(chi);
      expect((await verifyResult(graph, result)).bound?.status).toBe('confirmed');
    },
  );
  await fc.assert(property, { numRuns: 300 });
});

test('ten joined graphs that no clique settles are proved', async () => {
  const graph = joinOf(upTo(10).map(() => insertions({ insertions: 2, level: 3 }).graph));
  expect(await solve(graph, { seconds: 100, workers: 1 })).toMatchObject({
    status: 'optimal',
    colours: 40,
    evidence: { kind: 'subgraph', parts: expect.any(Array) },
  });
});

test.each(['assignment', 'partial-ordering'] as const)(
  'forced colours and full cliques change no answer in the %s encoding',
  async (encoding) => {
    const seen = { full: 0, forced: 0, impossible: 0 };
    const property = fc.asyncProperty(graphs(16, 6), async (graph) => {
      const search = new CliqueSearch(graph);
      search.advanceBy(Infinity);
      const { best: clique } = search;
      const k = clique.length;
      const fullCliques: number[][] = [];
      Array.from(findFullCliques(graph, k, fullCliques));
      expect(fullCliques.every((each) => each.length === k && isClique(graph, each))).toBe(true);
      const fixedColours = forceColours(graph, k, clique).colours;
      const { answer } = await observe({ graph }, (context) =>
        decideBySat(context, { k, clique, encoding, fullCliques, fixedColours }, STUDY_HOST.satisfy!),
      );
      expect(answer !== 'impossible').toBe(isColourable(graph, k));
      if (answer !== 'impossible')
        expect(verifyColouring(graph, answer!)).toMatchObject({ proper: true, colours: k });
      seen.full += Number(fullCliques.length > 1);
      seen.forced += Number(fixedColours.size > k);
      seen.impossible += Number(answer === 'impossible');
    });
    await fc.assert(property, { numRuns: 300 });
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(5);
  },
);

test('the hunt finds a clique planted in a graph too large for a matrix, and claims only cliques', () => {
  const planted = upTo(30).map((index) => 601 * index);
  const background = gnp({ n: 20_000, degree: 8 }).graph;
  const pairs = planted.flatMap((vertex, index) => planted.slice(0, index).map((other) => [vertex, other]));
  const graph = Graph.fromEdges(20_000, [...background.edges(), ...pairs]);
  const record = { best: [] as number[] };
  const hunt = huntCliques(graph, new Random(1), record);
  for (let step = 0; step < 300_000 && record.best.length < 30; step++) {
    hunt.next();
    if (!isClique(graph, record.best)) expect.fail(`${record.best} is no clique`);
  }
  expect(record.best.toSorted((first, second) => first - second)).toEqual(planted);
});

test('effort follows the wins, and no method is left with nothing', () => {
  const form = new Form(METHODS);
  const winner = METHODS.find(({ family, isStayer }) => family === 'tabu' && isStayer)!;
  expect(form.shareOf(winner)).toBeLessThan(0.2);
  for (let wins = 0; wins < 10; wins++) form.noteWin('tabu', winner);
  const shares = METHODS.map((method) => form.shareOf(method));
  expect(form.shareOf(winner)).toBeGreaterThan(0.8);
  expect(Math.min(...shares)).toBeGreaterThan(0.03);
  expect(shares.reduce((sum, share) => sum + share)).toBeCloseTo(1);
});

test('under a limit on checks, a seed gives one run', async () => {
  const { graph } = gnp({ n: 300, p: 0.3 });
  const run = async () => ({ ...(await solve(graph, { maxChecks: 1e8, seed: 3 })), seconds: 0 });
  expect(await run()).toEqual(await run());
});

test('a quasigroup with holes gets its lists back from a bare graph, and auto completes it', async () => {
  const order = 15;
  const cells = upTo(order * order);
  const random = new Random(1);
  const [row, column] = [(cell) => Math.floor(cell / order), (cell) => cell % order];
  const given = cells.filter(() => random.chance(0.45));
  const anchors = upTo(order).map((colour) => cells.length + colour);
  const edges = [
    ...cells.flatMap((a) =>
      upTo(a).flatMap((b) => (row(a) === row(b) || column(a) === column(b) ? [[a, b]] : [])),
    ),
    ...anchors.flatMap((a) => anchors.flatMap((b) => (a < b ? [[a, b]] : []))),
    ...given.flatMap((cell) =>
      anchors.filter((_, colour) => colour !== (row(cell) + 2 * column(cell)) % order).map((a) => [cell, a]),
    ),
  ];
  const graph = Graph.fromEdges(cells.length + order, edges).induced(
    random.permutation(cells.length + order),
  );
  const { rules } = bareRulesOf(graph, order);
  expect(
    rules.slice(0, graph.vertexCount).filter(({ length }) => length === 1).length,
  ).toBeGreaterThanOrEqual(given.length + order);
  expect(bareRulesOf(gnp({ n: 100, p: 0.5 }).graph, 5)).toBeUndefined();
  // With no host there is no SAT solver.
  expect(await solveAnywhere(graph, { maxChecks: 2e8 })).toMatchObject({ status: 'optimal', colours: order });
});
