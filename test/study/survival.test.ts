import { spawnSync } from 'node:child_process';
import { readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { customSolver, loadStudy, mergeStudies, Random, runStudy } from '../../src/index.js';
import { packagePath } from '../../src/node/package.js';
import { chromalab, COMMAND, scratchFolder, startChromalab } from '../support/files.js';
import { upTo } from '../support/graphs.js';
import { comparable, storedRuns, untilMoreRuns } from '../support/stored.js';

const small = {
  instances: [{ generator: 'equipartite', n: 40, k: 3, p: [0.1, 0.2], count: 5 }, 'edge.col'],
  solvers: ['dsatur', 'tabucol'],
  runs: 4,
};
const smallFiles = () =>
  scratchFolder({ 'study.json': JSON.stringify(small), 'edge.col': 'p edge 3 1\ne 1 2\n' });

test('killed at twenty random moments, a study holds exactly the runs of an undisturbed one', async () => {
  const long = {
    instances: [{ name: 'myciel5', k: 5 }],
    solvers: ['tabucol'],
    runs: 800,
    limits: { maxIterations: 40_000 },
  };
  const cwd = scratchFolder({ 'long.json': JSON.stringify(long) });
  const out = join(cwd, 'out');
  const random = new Random(20);
  for (let kill = 0; kill < 20; kill++) {
    const { child, ended } = startChromalab('run long.json --out out --workers 1', cwd);
    // Some fall while it starts, reads and mends; the others while it writes.
    if (kill % 4 > 0) await untilMoreRuns(out);
    await sleep(random.below(kill % 4 > 0 ? 60 : 400));
    child.kill('SIGKILL');
    expect((await ended).status).toBeNull();
  }
  expect(chromalab('run long.json --out out', { cwd }).status).toBe(0);
  expect(comparable(storedRuns(out))).toEqual(comparable((await runStudy(long)).runs));
});

test('three shards merge into the runs of the whole, which then has nothing left to do', async () => {
  const cwd = smallFiles();
  for (const index of [1, 2, 3])
    expect(chromalab(`run study.json --out s${index} --shard ${index}/3 --workers 0`, { cwd }).status).toBe(
      0,
    );
  expect(chromalab('merge s1 s2 s1 --out all', { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('runs are missing'),
  });
  expect(chromalab('merge s1 s2 s3 --out all', { cwd })).toMatchObject({
    status: 0,
    stdout: 'all holds 88 runs\n',
    stderr: '',
  });
  chromalab('run study.json --out all', { cwd });
  expect(comparable(storedRuns(join(cwd, 'all')))).toEqual(
    comparable((await runStudy(small, { base: cwd })).runs),
  );
  expect([1, 2, 3].reduce((sum, index) => sum + storedRuns(join(cwd, `s${index}`)).length, 0)).toBe(88);
  for (const shard of ['0/3', '4/3', 'half'])
    expect(chromalab(`run study.json --out s --shard ${shard}`, { cwd }).status).toBe(2);
});

test('shards of a changed graph, and a folder of another study, are not merged', async () => {
  const base = smallFiles();
  const run = (name: string, shard: string) =>
    runStudy(small, { base, out: join(base, name), shard, workers: 0 });
  await run('first', '1/2');
  writeFileSync(join(base, 'edge.col'), 'p edge 3 1\ne 1 3\n');
  await run('second', '2/2');
  const [first, second, out] = ['first', 'second', 'out'].map((name) => join(base, name));
  expect(() => mergeStudies([first, second], out)).toThrow('are not of one study');
  expect(() => mergeStudies([first], second)).toThrow('holds runs of another study');
  await expect(run('first', '2/2')).rejects.toThrow('made differently');
});

test.skipIf(process.platform === 'win32')(
  'a write that fails part-way ends in one message, with the earlier runs whole',
  () => {
    const cwd = smallFiles();
    // A limit on the size of files fails a write just as a full disk does.
    const { status, stderr } = spawnSync(
      'sh',
      ['-c', 'ulimit -f 20; exec "$@"', 'sh', process.execPath, COMMAND, 'run', 'study.json', '--out', 'out'],
      { cwd, encoding: 'utf8' },
    );
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^error: cannot write .*runs.jsonl: .*the earlier runs are whole.*\n$/),
    ]);
    expect(readFileSync(join(cwd, 'out', 'runs.jsonl'), 'utf8')).toMatch(/\}\n$/);
    chromalab('run study.json --out out', { cwd });
    expect(storedRuns(join(cwd, 'out'))).toHaveLength(88);
  },
);

test('a claim from another host blocks until it lapses', async () => {
  const out = scratchFolder({ '.writer-1@elsewhere': '' });
  const run = () => runStudy({ instances: ['myciel3'], solvers: ['dsatur'] }, { out, workers: 0 });
  await expect(run()).rejects.toThrow('process 1 on elsewhere');
  utimesSync(join(out, '.writer-1@elsewhere'), 1000, 1000);
  await run();
  expect(loadStudy(out).header).toMatchObject({
    plan: { runs: 1 },
    origins: [{ machine: { node: process.versions.node } }],
  });
});

test('a solver that throws, spins or sleeps for ever costs one recorded error', async () => {
  const base = scratchFolder({
    'moody.mjs': `import { findSolver } from '${pathToFileURL(packagePath('dist', 'src', 'core.js'))}';
      const dsatur = findSolver('dsatur');
      export default { ...dsatur, name: 'moody', async run(context) {
        if (context.graph.vertexCount === 12) throw new Error('no');
        while (context.graph.vertexCount === 15);
        return dsatur.run(context);
      } };`,
  });
  const sleeper = customSolver({
    name: 'sleeper',
    run: ({ graph }) =>
      graph.vertexCount === 13
        ? new Promise(() => {})
        : Promise.resolve({ colouring: upTo(graph.vertexCount) }),
  });
  const instances = [{ generator: 'gnp', n: upTo(10).map((index) => 10 + index), p: 0.5 }];
  const { runs } = await runStudy(
    { instances, solvers: [{ module: 'moody.mjs' }, sleeper], limits: { seconds: 0.5 } },
    { base, workers: 1, onWarning() {} },
  );
  expect(
    runs
      .filter(({ success }) => !success)
      .map(({ graphParams, label, error }) => [graphParams.n, label, error]),
  ).toEqual([
    [12, 'moody', 'no'],
    [13, 'sleeper', expect.stringContaining('overran its time limit')],
    [15, 'moody', expect.stringContaining('overran its time limit')],
  ]);
});
