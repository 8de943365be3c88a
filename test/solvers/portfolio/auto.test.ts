import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { solve as solveInBrowser } from '../../../src/core.js';
import {
  colouringFormula,
  equipartite,
  flat,
  gnp,
  Graph,
  insertions,
  queen,
  range,
  runStudy,
  solve,
  verifyColouring,
} from '../../../src/index.js';
import { claspProgram, runClasp } from '../../../src/node/threads/clasp.js';
import { findProgram } from '../../../src/node/files.js';
import { scratchFolder, startChromalab } from '../../support/files.js';
import {
  chromaticNumber,
  complete,
  cycle,
  graphs,
  isColourable,
  path,
  seeds,
  star,
  upTo,
} from '../../support/graphs.js';

const ENCODINGS = ['assignment', 'partial-ordering'] as const;
const endless = gnp({ n: 200, p: 0.5 }).graph;

/** Counts the threads that start, and those of them that have not ended. */
function watchThreads() {
  const threads = { started: 0, running: 0 };
  const listener = (thread) => {
    threads.started++;
    threads.running++;
    thread.once('exit', () => threads.running--);
  };
  process.on('worker', listener);
  onTestFinished(() => void process.off('worker', listener));
  return threads;
}

test.each([
  ['auto', 'partial-ordering', 3000],
  ['sat', 'assignment', 400],
  ['sat', 'partial-ordering', 400],
])(
  '%s with %s agrees with brute force on %i graphs, and starts no thread',
  async (solver, encoding, numRuns) => {
    const threads = watchThreads();
    const property = fc.asyncProperty(
      graphs(16),
      fc.constantFrom(undefined, -1, 0, 1),
      seeds,
      async (graph, offset, seed) => {
        const chi = chromaticNumber(graph);
        const k = offset === undefined ? undefined : Math.max(1, chi + offset);
        const { status, colours, evidence } = await solve(graph, { solver, k, seed, params: { encoding } });
        if (k === undefined) expect([status, colours]).toEqual(['optimal', chi]);
        else
          expect(k < chi ? ['infeasible'] : ['feasible', ...(solver === 'sat' ? ['optimal'] : [])]).toContain(
            status,
          );
        expect(
          isColourable(evidence.vertices ? graph.induced(evidence.vertices) : graph, evidence.lowerBound - 1),
        ).toBe(false);
      },
    );
    await fc.assert(property, { numRuns });
    expect(threads.started).toBe(0);
  },
);

test('auto agrees with backtracking where cliques fall short, with a SAT solver and without', async () => {
  const kinds = new Set();
  for (const seed of upTo(120)) {
    const { graph } = gnp({ n: 30 + (seed % 40), degree: 4 + (seed % 9), seed });
    const { colours } = await solve(graph, { solver: 'clq-dsatur' });
    for (const result of [await solve(graph, { workers: 1 }), await solveInBrowser(graph)]) {
      expect(result).toMatchObject({ status: 'optimal', colours });
      const { kind, vertices = upTo(graph.vertexCount) } = result.evidence;
      expect((await solve(graph.induced(vertices), { solver: 'clq-dsatur' })).colours).toBe(colours);
      kinds.add(kind);
    }
  }
  expect([...kinds].sort()).toEqual(['clique', 'mycielski', 'search', 'subgraph']);
});

test('auto gets the large and the many-pieced graphs right', async () => {
  const hard = gnp({ n: 30, p: 0.5, seed: 4 }).graph;
  const copies = Graph.fromEdges(
    3000,
    upTo(100).flatMap((copy) => [...hard.edges()].map((ends) => ends.map((end) => end * 100 + copy))),
  );
  const cases = [
    [path(100_000), 2],
    [cycle(100_001), 3],
    [star(70_000), 2],
    [copies, (await solve(hard, { solver: 'clq-dsatur' })).colours],
  ] as const;
  for (const [graph, colours] of cases)
    expect(await solve(graph, { seconds: 100 })).toMatchObject({ status: 'optimal', colours, stopped: null });
  expect((await solve(complete(5), { k: 4 })).status).toBe('infeasible');
});

test('auto 3-colours all 225 graphs of the phase-transition study', async () => {
  const instances = [{ generator: 'equipartite', n: 200, k: 3, p: range(0.02, 0.06, 0.005), count: 25 }];
  const { runs } = await runStudy({ instances, solvers: ['auto'], seed: 1 });
  expect(runs.filter(({ success, colours }) => success && colours! <= 3)).toHaveLength(225);
});

test('auto leaps to a hidden colouring, where a descent would lose a colour or two at a time', async () => {
  const { graph } = flat({ n: 600, k: 33, p: 0.5 });
  const { colours, trace } = await solve(graph, { maxIterations: 1.5e6, trace: true });
  expect(colours).toBe(33);
  expect(trace!.filter((standing) => standing.colours > 44 && standing.colours < 52)).toEqual([]);
});

test('with no time at all there is still a colouring', async () => {
  expect(await solve(endless, { seconds: 0 })).toMatchObject({ status: 'feasible', stopped: 'time' });
});

test('threads share their colourings, the bounds only close, and no thread outlives the call', async () => {
  const threads = watchThreads();
  const stop = new AbortController();
  const onImprovement = ({ colours }) => colours <= 26 && stop.abort();
  const { trace, stopped } = await solve(endless, {
    workers: 3,
    seconds: 100,
    trace: true,
    signal: stop.signal,
    onImprovement,
    seed: 2,
  });
  expect(stopped).toBe('cancelled');
  const gaps = trace!.map(({ colours, lowerBound }) => colours - lowerBound!);
  expect(gaps).toEqual([...new Set(gaps)].sort((first, second) => second - first));
  await solve(endless, { workers: 3, seconds: 2 });
  expect((await solve(endless, { solver: 'sat', k: 22, seconds: 1 })).status).toBe('unknown');
  expect(
    (await solve(insertions({ insertions: 1, level: 4 }).graph, { workers: 2, seconds: 100 })).status,
  ).toBe('optimal');
  expect([threads.started >= 4, threads.running]).toEqual([true, 0]);
});

test('Ctrl-C prints the best so far, after the bounds have shown', async () => {
  const { child, ended } = startChromalab('solve queen14_14 --time 100 --progress --json');
  child.stderr.once('data', () => child.kill('SIGINT'));
  const { status, stdout, stderr } = await ended;
  expect([status, JSON.parse(stdout)]).toMatchObject([0, { status: 'feasible', stopped: 'cancelled' }]);
  expect(stderr).toMatch(/^\d+ to \d+ colours/);
});

test.each(ENCODINGS)(
  'the exported %s formula is satisfiable exactly when k colours are enough',
  async (encoding) => {
    const program = await claspProgram();
    const property = fc.asyncProperty(graphs(12), fc.integer({ min: 1, max: 7 }), async (graph, k) => {
      const { bytes, decode } = colouringFormula(graph, k, encoding);
      const answer = await runClasp({ program, formula: bytes, maxConflicts: Infinity });
      expect(answer.verdict).toBe(isColourable(graph, k) ? 'satisfiable' : 'unsatisfiable');
      if (answer.verdict === 'satisfiable')
        expect(verifyColouring(graph, decode(answer.model)).proper).toBe(true);
    });
    await fc.assert(property, { numRuns: 120 });
  },
);

describe('a native SAT solver', () => {
  const { graph } = queen({ rows: 6 });
  function program(body: string) {
    const path = join(scratchFolder({ 'my solver; $x': `#!${process.execPath}\n${body}` }), 'my solver; $x');
    chmodSync(path, 0o755);
    return path;
  }

  test.skipIf(!findProgram('cadical'))('CaDiCaL proves and colours', async () => {
    for (const solver of ['sat', 'auto'])
      expect(await solve(graph, { solver, satProgram: 'cadical' })).toMatchObject({
        status: 'optimal',
        colours: 7,
      });
    expect(
      (
        await solve(equipartite({ n: 90, k: 3, p: 0.1 }).graph, {
          solver: 'sat',
          k: 3,
          satProgram: 'cadical',
        })
      ).colours,
    ).toBe(3);
  });

  test('is started with no shell, and is gone when the call returns', async () => {
    const satProgram = program(
      `require('fs').writeFileSync(__filename + '.pid', String(process.pid)); setInterval(() => {}, 1000);`,
    );
    const stop = new AbortController();
    const solving = solve(graph, { solver: 'sat', k: 6, satProgram, signal: stop.signal });
    await expect.poll(() => readFileSync(`${satProgram}.pid`, 'utf8'), { timeout: 60_000 }).toMatch(/\d/);
    stop.abort();
    expect(await solving).toMatchObject({ status: 'unknown', stopped: 'cancelled' });
    expect(() => process.kill(Number(readFileSync(`${satProgram}.pid`, 'utf8')), 0)).toThrow('ESRCH');
  });

  test('gets one message if it is missing, silent or wrong', async () => {
    const using = (satProgram: string) => solve(graph, { solver: 'sat', k: 7, satProgram });
    await expect(using('no-such-solver')).rejects.toThrow('cannot start the SAT solver');
    await expect(using(program('process.exit(10)'))).rejects.toThrow('printed no "s SATISFIABLE"');
    await expect(using(program('console.log("s SATISFIABLE\\nv 0")'))).rejects.toThrow('improper colouring');
  });
});
