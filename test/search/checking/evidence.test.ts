import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mycielski } from '../../../generators/mycielski.js';
import { queen } from '../../../generators/queen.js';
import { evidenceFormulas } from '../../../src/search/checking/verify-evidence.js';
import { Graph } from '../../../src/graph/graph.js';
import { verifyEvidence, verifyResult } from '../../../src/lab/verify.js';
import { findProgram } from '../../../src/node/files.js';
import { packagePath } from '../../../src/node/package.js';
import { claspProgram, runClasp } from '../../../src/node/threads/clasp.js';
import { Random } from '../../../src/random/random.js';
import { Budget } from '../../../src/search/budget.js';
import { cliqueEvidence, joinEvidence, renumberEvidence } from '../../../src/search/evidence.js';
import { mycielskiBound } from '../../../src/search/exact/mycielski-bound.js';
import { solve } from '../../../src/solvers/solve.js';
import { chromaticNumber, complete, cycle, graphs, isColourable, seeds, upTo } from '../../support/graphs.js';

const statusOf = async (graph, evidence, options?) => (await verifyEvidence(graph, evidence, options)).status;
const everyVertex = (graph) => upTo(graph.vertexCount);

const constructed = (graph, seed = 1) =>
  mycielskiBound(
    { graph, random: new Random(seed), budget: new Budget({ maxIterations: 200 }) },
    [],
    Infinity,
  );

function joinOf(first, second) {
  const shift = first.vertexCount;
  return Graph.fromEdges(shift + second.vertexCount, [
    ...first.edges(),
    ...[...second.edges()].map((edge) => edge.map((vertex) => vertex + shift)),
    ...everyVertex(first).flatMap((one) => everyVertex(second).map((other) => [one, other + shift])),
  ]);
}

const without = (graph, lost) =>
  Graph.fromEdges(
    graph.vertexCount,
    [...graph.edges()].filter((edge) => String(edge) !== String(lost)),
  );

test('the checkers take nothing from the search but types and the means to stop', () => {
  const folder = packagePath('src', 'search', 'checking');
  const imports = readdirSync(folder).flatMap((file) =>
    [...readFileSync(`${folder}/${file}`, 'utf8').matchAll(/^import (?!type)[^;]*'\.\.\/(.*)\.js';/gm)].map(
      ([, path]) => path,
    ),
  );
  expect([...new Set(imports)].filter((path) => !path.startsWith('../input/')).sort()).toEqual([
    '../graph/colouring',
    '../graph/graph',
    'budget',
    'work',
  ]);
});

describe('a proof by search', () => {
  test('is confirmed exactly when brute force agrees', () =>
    fc.assert(
      fc.asyncProperty(graphs(11), async (graph) => {
        const chi = chromaticNumber(graph);
        for (const lowerBound of upTo(chi + 3)) {
          const expected = lowerBound <= chi ? 'confirmed' : 'invalid';
          expect(await statusOf(graph, { kind: 'search', lowerBound })).toBe(expected);
        }
      }),
      { numRuns: 500 },
    ));

  test('has a formula that is satisfiable exactly when the colours are enough', async () => {
    const program = await claspProgram();
    // With no triangle, most colours are left to the clauses that put them in order.
    const triangleFree = fc.nat(70).map((lost) => {
      const { graph } = mycielski({ level: 4 });
      return { graph: without(graph, [...graph.edges()][lost]), chi: 4 };
    });
    const any = graphs(12, 6).map((graph) => ({ graph, chi: chromaticNumber(graph) }));
    await fc.assert(
      fc.asyncProperty(fc.oneof(any, any, triangleFree), async ({ graph, chi }) => {
        for (const lowerBound of [chi, chi + 1].filter((bound) => bound > 1)) {
          const [formula] = evidenceFormulas(graph, { kind: 'search', lowerBound });
          const { verdict } = await runClasp({ program, formula, maxConflicts: 100_000 });
          expect(verdict).toBe(lowerBound > chi ? 'satisfiable' : 'unsatisfiable');
        }
      }),
      { numRuns: 40 },
    );
  });

  test('is about the vertices that it names', async () => {
    const graph = joinOf(cycle(5), complete(1));
    expect(await statusOf(graph, { kind: 'subgraph', lowerBound: 4, vertices: upTo(6) })).toBe('confirmed');
    expect(await statusOf(graph, { kind: 'subgraph', lowerBound: 4, vertices: upTo(5) })).toBe('invalid');
  });

  test('of an odd cycle needs no solver, however long it is', async () => {
    const evidence = { kind: 'search', lowerBound: 3 };
    expect((await verifyEvidence(cycle(20_001), evidence)).account).toBe(
      'an odd cycle proves that 3 are needed',
    );
    expect(await statusOf(cycle(20_000), evidence)).toBe('invalid');
  });

  test('that is out of reach is unconfirmed, with the bound that does stand', async () => {
    const { graph } = mycielski({ level: 7 });
    for (const options of [{ seconds: 0.05 }, { signal: AbortSignal.abort() }]) {
      // With no steps, as earlier versions saved it.
      const evidence = { kind: 'mycielski', lowerBound: 8, vertices: everyVertex(graph) };
      expect(await verifyEvidence(graph, evidence, options)).toMatchObject({
        status: 'unconfirmed',
        confirmedBound: 3,
      });
    }
  });

  test.skipIf(!findProgram('cadical') && !process.env.CI)(
    'is confirmed or disproved by CaDiCaL',
    async () => {
      const { graph } = queen({ rows: 6 });
      const verdictOn = (lowerBound) =>
        verifyEvidence(graph, { kind: 'search', lowerBound }, { satProgram: 'cadical' });
      expect((await verdictOn(7)).account).toBe(
        "the SAT solver's search of 36 vertices proves that 7 are needed",
      );
      expect((await verdictOn(8)).account).toMatch(/can be coloured with 7 colours/);
    },
  );
});

describe("Mycielski's construction", () => {
  test('is confirmed as the search records it, and a changed one never proves too much', () =>
    fc.assert(
      fc.asyncProperty(graphs(12, 5), seeds, async (graph, seed) => {
        fc.pre(graph.edgeCount > 0);
        const evidence = await constructed(graph, seed);
        expect(await statusOf(graph, evidence)).toBe('confirmed');
        for (const edge of graph.edges()) {
          const smaller = without(graph, edge);
          if ((await statusOf(smaller, evidence)) === 'confirmed')
            expect(isColourable(smaller.induced(evidence.vertices), evidence.lowerBound - 1)).toBe(false);
        }
      }),
      { numRuns: 100 },
    ));

  test('fails without any one edge of a critical graph, or with any change to its steps', async () => {
    const { graph } = mycielski({ level: 4 });
    const evidence = await constructed(graph);
    expect(evidence).toMatchObject({ kind: 'mycielski', lowerBound: 5 });
    for (const edge of graph.edges()) expect(await statusOf(without(graph, edge), evidence)).toBe('invalid');
    const { steps, vertices, clique } = evidence;
    const last = steps.at(-1);
    for (const changes of [
      { lowerBound: 6 },
      { lowerBound: 6, steps: [...steps, last] },
      { lowerBound: 6, clique: [...clique, clique[0]] },
      { steps: steps.slice(1) },
      { steps: undefined },
      { steps: steps.toReversed() },
      { steps: steps.with(-1, { ...last, apex: clique[0] }) },
      { steps: steps.with(-1, { ...last, shadows: last.shadows.slice(1) }) },
      { vertices: vertices.slice(1) },
    ]) {
      expect(await statusOf(graph, { ...evidence, ...changes }), JSON.stringify(changes)).toBe('invalid');
    }
  });
});

describe('weights', () => {
  const heaviest = (graph, weights, open = everyVertex(graph)) =>
    open.length === 0
      ? 0
      : Math.max(
          heaviest(graph, weights, open.slice(1)),
          weights[open[0]] +
            heaviest(
              graph,
              weights,
              open.slice(1).filter((other) => !graph.hasEdge(open[0], other)),
            ),
        );

  test('prove their total over the heaviest independent set, rounded up, and no more', () =>
    fc.assert(
      fc.asyncProperty(graphs(16), seeds, fc.constantFrom(2, 5, 1000), async (graph, seed, range) => {
        const random = new Random(seed);
        const vertices = everyVertex(graph);
        const weights = vertices.map((vertex) => random.below(range) + Number(vertex === 0));
        const bound = Math.ceil(weights.reduce((sum, weight) => sum + weight) / heaviest(graph, weights));
        const evidence = { kind: 'fractional', vertices, weights };
        expect(await statusOf(graph, { ...evidence, lowerBound: bound })).toBe('confirmed');
        expect(await statusOf(graph, { ...evidence, lowerBound: bound + 1 })).toBe('invalid');
      }),
      { numRuns: 1000 },
    ));

  const onPentagon = (weights, options?) =>
    statusOf(cycle(5), { kind: 'fractional', lowerBound: 3, vertices: upTo(5), weights }, options);

  test('are exact where one part in 2^52 decides', async () => {
    const large = 2 ** 50;
    expect(await onPentagon([large, large, large, large, 1])).toBe('confirmed');
    expect(await onPentagon([large, large, large, large, 0])).toBe('invalid');
  });

  test.each([
    [[0, 0, 0, 0, 0]],
    [[1, 1, 1, 1]],
    [[1, 1, 1, 1, -1]],
    [[1, 1, 1, 1, 1.5]],
    [upTo(5).fill(2 ** 52)],
    [undefined],
  ])('%j prove nothing', async (weights) => expect(await onPentagon(weights)).toBe('invalid'));

  test('are unconfirmed when time runs out', async () =>
    expect(await onPentagon([1, 1, 1, 1, 1], { seconds: 0 })).toBe('unconfirmed'));
});

describe('a join', () => {
  const graph = joinOf(cycle(5), joinOf(cycle(5), complete(1)));
  const parts = [
    renumberEvidence({ kind: 'search', lowerBound: 3 }, upTo(5)),
    { kind: 'fractional', lowerBound: 3, vertices: [5, 6, 7, 8, 9], weights: [1, 1, 1, 1, 1] },
    cliqueEvidence([10]),
  ];
  const evidence = joinEvidence(parts);

  test('adds up what is confirmed of its parts', async () => {
    expect(await verifyEvidence(graph, evidence)).toMatchObject({ status: 'confirmed', confirmedBound: 7 });
    expect(await verifyEvidence(graph, evidence, { seconds: 0 })).toMatchObject({
      status: 'unconfirmed',
      confirmedBound: 6,
      parts: [{ status: 'confirmed' }, { status: 'unconfirmed' }, { status: 'confirmed' }],
    });
    expect(evidenceFormulas(graph, evidence)).toHaveLength(1);
  });

  test('fails without any one edge, or with parts that overlap or fall short', async () => {
    for (const edge of graph.edges()) expect(await statusOf(without(graph, edge), evidence)).toBe('invalid');
    for (const changes of [
      { lowerBound: 8 },
      { lowerBound: 8, parts: [...parts, parts[2]] },
      { lowerBound: 8, parts: parts.with(0, { ...parts[0], lowerBound: 4 }) },
      { parts: parts.with(0, { kind: 'search', lowerBound: 3 }) },
      { parts: [] },
      { kind: 'join', parts: undefined },
      { vertices: upTo(10) },
    ]) {
      expect(await statusOf(graph, { ...evidence, ...changes }), JSON.stringify(changes)).toBe('invalid');
    }
  });
});

test.each([
  [5, 'evidence must be an object, not 5'],
  [{ kind: 'clique' }, 'evidence.lowerBound is missing'],
  [{ kind: 'clique', lowerBound: 2.5 }, 'evidence.lowerBound must be a whole number from 0, not 2.5'],
  [{ kind: 'clicque', lowerBound: 2 }, 'did you mean clique?'],
  [{ kind: 'clique', lowerBound: 2, vertices: [0, '1'] }, 'evidence.vertices[1] must be a number, not "1"'],
  [
    { kind: 'mycielski', lowerBound: 2, steps: [{ apex: 0, shadows: [[1]] }] },
    'evidence.steps[0].shadows[0] must',
  ],
  [{ kind: 'join', lowerBound: 2, parts: [null] }, 'evidence.parts[0] must be an object, not null'],
])('malformed evidence gets one message: %j', (evidence, message) =>
  expect(verifyEvidence(cycle(5), evidence)).rejects.toThrow(message),
);

describe('a whole result', () => {
  test.each(['auto', 'dsatur', 'clq-dsatur', 'dsatur-imm', 'critical'])('of %s is confirmed', (solver) =>
    fc.assert(
      fc.asyncProperty(
        graphs(solver === 'critical' ? 10 : 22, 0),
        fc.option(fc.integer({ min: 1, max: 6 }), { nil: undefined }),
        async (graph, k) => {
          const result = await solve(graph, { solver, k });
          const verdict = await verifyResult(graph, result);
          expect(verdict).toMatchObject({ fault: null, bound: { status: 'confirmed' } });
          if (result.status === 'optimal') expect(verdict.optimal).toBe(true);
        },
      ),
      { numRuns: 40 },
    ),
  );

  test.each([
    [{ evidence: cliqueEvidence([0, 1]) }, 'it claims a lower bound of 3, and its evidence is for 2'],
    [{ evidence: cliqueEvidence([0, 1]), lowerBound: 2 }, 'it claims that 3 colours are optimal'],
    [{ evidence: { kind: 'search', lowerBound: 4 } }, 'the colouring has 3 colours'],
    [{ status: 'infeasible', k: 3 }, 'it claims that 3 colours are too few'],
    [{ status: 'feasible', k: 2 }, 'it claims that 2 colours are enough'],
    [{ colours: 2 }, 'it claims 2 colours, and uses 3'],
    [{ colouring: null }, 'it claims to be optimal, and holds no colouring'],
  ])('fails with %j', async (changes, fault) => {
    const result = await solve(cycle(5));
    expect(await verifyResult(cycle(5), { ...result, ...changes })).toMatchObject({
      fault: expect.stringContaining(fault),
      optimal: false,
    });
  });
});
