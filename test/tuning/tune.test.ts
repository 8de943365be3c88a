import { expect, test } from 'vitest';
import { customSolver, figureSvg, runGrid, runStudy, tune } from '../../src/index.js';
import type { RunRecord, StudySpec, TuneOptions } from '../../src/index.js';
import { groupBy } from '../../src/stats/group-by.js';
import { chromalab, scratchFolder } from '../support/files.js';
import { upTo } from '../support/graphs.js';

const instances = [{ generator: 'equipartite', n: 50, k: 3, p: 0.12 }];
const spec: StudySpec = {
  instances,
  solvers: [
    { name: 'pbmm-dgs', params: { crossover: 0.95, mutation: 0.02, population: 20, generations: 300 } },
  ],
};
const options: TuneOptions = { space: { crossover: [0, 1], mutation: [0, 1] }, budget: 500 };

/** Its checks are the `effort`, with noise, whatever the `colour`. */
const dial = customSolver({
  name: 'dial',
  params: {
    effort: { type: 'integer', description: '', min: 1, max: 1000, default: 100 },
    colour: { type: 'choice', description: '', choices: ['red', 'green'], default: 'red' },
  },
  run({ graph, budget, random }, { effort }) {
    budget.checks += Math.round(100 * Number(effort) * (0.5 + random.float()));
    return { colouring: upTo(graph.vertexCount) };
  },
});
const anyGraphs = [{ generator: 'gnp', n: 5, p: 0.5, count: 30 }];

test('tune improves a poor start, within its budget, on shared blocks, and judges on fresh ones', async () => {
  const runs: RunRecord[] = [];
  const result = await tune(spec, { ...options, onRun: (run) => runs.push(run) });
  expect(result).toMatchObject({
    verdict: 'better',
    runs: runs.length,
    best: { runs: 50, params: { population: 20 } },
  });
  expect(result.ratio!.high).toBeLessThan(1);
  expect(runs.length).toBeLessThanOrEqual(500);
  for (const block of groupBy(runs, ({ instance }) => instance))
    expect(new Set(block.map(({ seed, edges }) => `${seed} ${edges}`)).size).toBe(1);
  expect(new Set(runs.map(({ seed }) => seed)).size).toBe(new Set(runs.map(({ instance }) => instance)).size);
  expect(await tune(spec, { ...options, workers: 0 })).toEqual(result);
});

test('it says so when a parameter makes no difference', async () => {
  const result = await tune(
    { instances: anyGraphs, solvers: [dial] },
    { space: { colour: ['red', 'green'] }, budget: 100, workers: 0 },
  );
  expect(result.verdict).toBe('indistinguishable');
  expect(result.conclusion).toMatch(/No setting beat the start|cannot be told apart/);
});

test.each<[Partial<TuneOptions>, string]>([
  [{ space: { crossover: [0.5, 0.5] } }, 'the range of crossover is empty'],
  [{ space: { crosover: [0, 1] } }, 'unknown parameter "crosover" (did you mean crossover?)'],
  [{ space: { crossover: [0, 2] } }, 'not 2'],
  [{ space: { stop: ['success'] } }, 'at least two choices'],
  [{ space: {} }, 'no parameter'],
  [{ budget: 5 }, 'budget must be'],
])('%j is refused before any run', async (change, message) => {
  await expect(tune(spec, { ...options, ...change, onRun: () => expect.unreachable() })).rejects.toThrow(
    message,
  );
});

test('the command prints best.params, and exits with 2 on an empty range', () => {
  const cwd = scratchFolder({ 'study.json': JSON.stringify(spec) });
  const { stdout } = chromalab(
    'tune study.json --space mutation=0.2:1 --space population=4:30 stop=success,generation --budget 150 --json',
    { cwd },
  );
  expect(Object.keys(JSON.parse(stdout).best.params).sort()).toEqual([
    'crossover',
    'generations',
    'mutation',
    'population',
    'stop',
  ]);
  expect(chromalab('tune study.json --space mutation=1:0 --budget 150', { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('empty'),
  });
});

test('a grid marks the best cell, those like it, and those that are worse', async () => {
  const grid = await runGrid(
    { instances: anyGraphs, solver: dial, sweep: { effort: [10, 30], colour: ['red', 'green'] } },
    { workers: 0 },
  );
  expect(
    grid.cells
      .map(({ standing }) => standing)
      .join()
      .replace('best', 'tied'),
  ).toBe('tied,tied,worse,worse');
  expect(grid.best).toMatchObject({ setting: { effort: 10 }, runs: 30, successRatio: 1 });
  expect(await figureSvg(grid.figure)).toContain('from 120 runs');
});

test('two solvers are compared on the instances that they share', async () => {
  const solvers = [10, 30].map((effort) => ({ solver: dial, label: `${effort}`, params: { effort } }));
  const study = await runStudy({ instances: anyGraphs, solvers }, { workers: 0 });
  const [{ ratio, low, high, ...rest }] = study.compare('10', '30');
  expect(rest).toMatchObject({ pairs: 30, cheaper: '10' });
  expect([low! < 1 / 3, ratio! < high!, high! > 1 / 3, high! < 0.5]).toEqual([true, true, true, true]);
  expect(() => study.compare('10', '20')).toThrow('unknown label "20"');
});

test('a grid of one parameter is a curve, with a gap where nothing succeeds', async () => {
  const { figure, cells } = await runGrid({
    instances: [{ ...instances[0], count: 12 }],
    solver: { name: 'pbmm-dgs', params: { population: 2 } },
    sweep: { generations: [0, 20_000] },
  });
  expect(figure.data[0]).toMatchObject({ x: ['0', '20000'], y: [null, expect.any(Number)] });
  expect(cells.map(({ standing }) => standing)).toEqual(['worse', 'best']);
  await expect(runGrid({ instances, solver: 'saw', sweep: {} })).rejects.toThrow('one or two parameters');
});

test('it tunes on a problem', async () => {
  const runs: RunRecord[] = [];
  await tune(
    { instances: [{ name: 'queen5_5', k: 6, preset: { 1: 3, 2: 0 } }], solvers: ['tabucol'] },
    { space: { tenureSpread: [1, 20] }, budget: 100, workers: 0, onRun: (run) => runs.push(run) },
  );
  expect(new Set(runs.map(({ instance, success }) => `${instance}: ${success}`))).toEqual(
    new Set(['queen5_5 (preset): true']),
  );
});
