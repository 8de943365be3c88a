import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startKernel } from '../../scripts/kernel-client.js';
import { loadStudy, runStudy } from '../../src/index.js';
import { kernelCommand } from '../../src/notebook/kernel-spec.js';
import { chromalab, COMMAND, scratchFolder } from '../support/files.js';
import { IS_LINUX, LIBRARY, startNode, startOn } from '../support/machines.js';
import { comparable, storedRuns, untilMoreRuns } from '../support/stored.js';

const calm = async (spec: Parameters<typeof runStudy>[0]) => comparable((await runStudy(spec)).runs);
const folderOf = (spec: object, files = {}) =>
  scratchFolder({ 'study.json': JSON.stringify(spec), ...files });

describe.runIf(IS_LINUX)('under ulimit -v', () => {
  const spec = {
    instances: [
      { generator: 'equipartite', n: 40, k: 3, p: 0.15, count: 2 },
      { name: 'queen6_6', k: 6 },
    ],
    solvers: ['tabucol', 'pbmm-dgs', 'sat'],
    runs: 2,
    limits: { maxChecks: 100_000 },
  };

  test.each([0, 2])('the command makes the usual runs on %i workers', async (workers) => {
    const cwd = folderOf(spec);
    const { ended } = startOn(`run study.json --out out --workers ${workers}`, { cwd, confined: true });
    expect(await ended).toMatchObject({ status: 0 });
    expect(comparable(storedRuns(join(cwd, 'out')))).toEqual(await calm(spec));
  });

  test("so does a script's study, and its solve says which flags it needs", async () => {
    const script = `import { queen, runStudy, solve } from '${LIBRARY}';
      console.log(JSON.stringify((await runStudy(${JSON.stringify(spec)})).runs));
      await solve(queen({ rows: 6 }).graph, { solver: 'tabucol', k: 7 }).catch((error) => console.error(error.message));`;
    const { stdout, stderr } = await startNode(['--input-type=module', '--eval', script], { confined: true })
      .ended;
    expect(comparable(JSON.parse(stdout))).toEqual(await calm(spec));
    expect(stderr).toContain('start node with --disable-wasm-trap-handler');
  });

  test("a notebook's solve works", async () => {
    const command = ['sh', '-c', 'ulimit -v 8000000; exec "$@"', 'sh', ...kernelCommand()];
    const kernel = await startKernel(scratchFolder(), command);
    onTestFinished(() => kernel.close());
    const { outputs } = await kernel.execute(`import { queen, solve } from 'chromalab';
      console.log((await solve(queen({ rows: 6 }).graph, { solver: 'tabucol', k: 7 })).status);`);
    expect(outputs.at(-1)?.text).toBe('feasible\n');
  });

  test('solve keeps to the threads that fit', async () => {
    const { status, stdout } = await startOn('solve queen9_9 --workers 16 --time 1.5', { confined: true })
      .ended;
    expect([status, stdout]).toEqual([0, expect.stringContaining('colours')]);
  });

  test('the memories of past SAT calls do not pile up', async () => {
    const script = `import { readFileSync } from 'node:fs';
      import { queen, solve } from '${LIBRARY}';
      for (let call = 0; call < 10; call++) await solve(queen({ rows: 5 }).graph, { solver: 'sat', k: 5 });
      console.log(/VmPeak:\\s*(\\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);`;
    const flags = ['--disable-wasm-trap-handler', '--wasm-max-mem-pages=15625', '--input-type=module'];
    const { stdout } = await startNode([...flags, '--eval', script], { confined: true }).ended;
    expect(parseInt(stdout)).toBeLessThan(6_000_000);
  });

  test('kernels that work side by side, as in auto, leave room for other data', async () => {
    const script = `import { queen, solve } from '${LIBRARY}';
      const options = { solver: 'tabucol', k: 8, maxIterations: 300_000 };
      await Promise.all(Array.from({ length: 12 }, () => solve(queen({ rows: 8 }).graph, options)));
      console.log(new Uint8Array(2e9).length);`;
    const flags = ['--disable-wasm-trap-handler', '--wasm-max-mem-pages=15625', '--input-type=module'];
    expect(await startNode([...flags, '--eval', script], { confined: true }).ended).toMatchObject({
      status: 0,
      stdout: '2000000000\n',
    });
  });

  test.each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ] as const)('%s to the whole job ends it tidily', async (signal, status) => {
    const cwd = folderOf({ ...spec, runs: 10_000 });
    const { ended, signalAll } = startOn('run study.json --out out --workers 1', { cwd, confined: true });
    await untilMoreRuns(join(cwd, 'out'));
    signalAll(signal);
    expect(await ended).toMatchObject({
      status,
      stderr: expect.stringMatching(/^error: .*goes on from them\n$/),
    });
  });
});

test.skipIf(process.platform === 'win32')('a suspension is no part of any run', async () => {
  // Each run needs a small part of its time, and is given up after 4 s.
  const spec = {
    instances: [{ name: 'myciel5', k: 5 }],
    solvers: ['tabucol'],
    runs: 25,
    limits: { seconds: 1, maxIterations: 100_000 },
  };
  const cwd = folderOf(spec);
  await Promise.all(
    [0, 1].map(async (workers) => {
      const { ended, signalAll } = startOn(`run study.json --out ${workers} --workers ${workers}`, { cwd });
      await untilMoreRuns(join(cwd, `${workers}`), 2);
      signalAll('SIGSTOP');
      await sleep(5000);
      signalAll('SIGCONT');
      expect(await ended).toMatchObject({ status: 0 });
    }),
  );
  for (const out of ['0', '1']) {
    expect(comparable(storedRuns(join(cwd, out)))).toEqual(await calm(spec));
    expect(storedRuns(join(cwd, out)).filter(({ seconds }) => seconds > 1)).toEqual([]);
  }
});

/** A solver that does `mischief` on one of three graphs, for as long as the file `broken` is there. */
function fickleStudy(mischief: string) {
  const module = `import { existsSync, rmSync } from 'node:fs';
    export default { name: 'fickle', params: {}, async run({ graph }) {
      if (graph.vertexCount === 23 && existsSync('broken')) { ${mischief} }
      return { colouring: [...Array(graph.vertexCount).keys()] };
    } };`;
  const spec = { instances: ['myciel3', 'myciel4', 'myciel5'], solvers: [{ module: 'fickle.mjs' }], runs: 2 };
  const cwd = folderOf(spec, { 'fickle.mjs': module, broken: '' });
  const run = (flags = '') => chromalab(`run study.json --out out --workers 1 ${flags}`.trim(), { cwd });
  return {
    cwd,
    run,
    out: join(cwd, 'out'),
    errors: () => storedRuns(join(cwd, 'out')).map(({ error }) => error),
  };
}

const NO_MEMORY = 'throw new RangeError("Array buffer allocation failed")';

test('passing trouble is tried again', () => {
  const { run, errors } = fickleStudy(`rmSync('broken'); ${NO_MEMORY}`);
  expect(run().status).toBe(0);
  expect(errors()).toEqual(Array(6).fill(null));
});

test.runIf(IS_LINUX)('a worker process that is killed costs no run', async () => {
  const { cwd, errors } = fickleStudy(`rmSync('broken'); process.kill(process.pid, 'SIGKILL');`);
  const { ended } = startOn('run study.json --out out --workers 1', { cwd, confined: true });
  expect(await ended).toMatchObject({ status: 0 });
  expect(errors()).toEqual(Array(6).fill(null));
});

test('lasting trouble stops the study with one message, and is not stored', () => {
  const { run, errors } = fickleStudy(NO_MEMORY);
  expect(run()).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: cannot make a run of "fickle" on "myciel4": Array buffer.*\n$/),
  });
  expect(errors()).toEqual([null, null]);
});

test("a kernel that cannot grow its memory is the machine's trouble", async () => {
  const cwd = folderOf({ instances: [{ generator: 'gnp', n: 1000, p: 0.5, k: 90 }], solvers: ['tabucol'] });
  const { ended } = startNode(['--wasm-max-mem-pages=8', COMMAND, 'run', 'study.json', '--out', 'out'], {
    cwd,
  });
  expect(await ended).toMatchObject({ status: 1, stderr: expect.stringContaining('not enough memory') });
  expect(storedRuns(join(cwd, 'out'))).toEqual([]);
});

test('errors are told at the end, shown by status, and made again on request', () => {
  const { cwd, run, out, errors } = fickleStudy('throw new Error("oops")');
  expect(run().stderr).toMatch(/\nwarning: 2 of 6 runs ended in an error.*oops.*--retry-errors.*\n$/);
  expect(chromalab('status out', { cwd }).stdout).toMatch(
    /done +6\nleft +0\nerrors +2\n.*\nwriter +none[^]* 2 {2}oops\n$/,
  );
  expect(chromalab('merge out --out all', { cwd }).stderr).toContain('2 of 6 runs');
  const before = storedRuns(out);
  rmSync(join(cwd, 'broken'));
  expect(run().stderr).toContain('2 of 6 runs');
  expect(run('--retry-errors')).toMatchObject({ status: 0, stderr: expect.not.stringContaining('warning') });
  expect(errors()).toEqual(Array(6).fill(null));
  expect(storedRuns(out)).toEqual(expect.arrayContaining(before.filter(({ error }) => !error)));
  expect(readFileSync(join(out, 'replaced-errors.jsonl'), 'utf8').match(/oops/g)).toHaveLength(2);
  expect(chromalab('merge out --out all', { cwd }).stderr).toBe('');
  expect(comparable(storedRuns(join(cwd, 'all')))).toEqual(comparable(storedRuns(out)));
});

test('a retry that is killed loses nothing, and the next call tidies up', () => {
  const { cwd, run, out, errors } = fickleStudy(
    `if (!existsSync('retry')) throw new Error('oops');
     if (globalThis.once) process.kill(process.pid, 'SIGKILL');
     globalThis.once = true;`,
  );
  run();
  writeFileSync(join(cwd, 'retry'), '');
  expect(run('--retry-errors').status).not.toBe(0);
  expect(loadStudy(out).runs.map(({ error }) => error)).toEqual([null, null, null, 'oops', null, null]);
  run();
  expect(errors()).toEqual([null, null, null, 'oops', null, null]);
});

const small = { instances: ['myciel3'], solvers: ['dsatur'], runs: 8 };

test('a torn line is mended where a handle that appends cannot cut, as on Windows', async () => {
  const preload = `const { openSync, ftruncateSync } = fs, appends = new Map();
    fs.openSync = (path, flags, mode) => { const file = openSync(path, flags, mode); appends.set(file, /a/.test(flags)); return file; };
    fs.ftruncateSync = (file, length) => { if (appends.get(file)) throw new Error('EPERM'); ftruncateSync(file, length); }`;
  const cwd = folderOf(small);
  const path = join(cwd, 'out', 'runs.jsonl');
  const run = () => startOn('run study.json --out out --workers 0', { cwd, preload }).ended;
  expect(await run()).toMatchObject({ status: 0 });
  writeFileSync(path, readFileSync(path).subarray(0, -20));
  expect(await run()).toMatchObject({ status: 0 });
  expect(storedRuns(join(cwd, 'out'))).toHaveLength(8);
});

test('a shard that died before its header keeps no other from merging, but a wrong folder does', () => {
  const cwd = folderOf(small);
  chromalab('run study.json --out 1 --shard 1/3 --workers 0', { cwd });
  for (const name of ['2', '3', 'papers']) mkdirSync(join(cwd, name));
  for (const file of ['2/.writer-7@node', '2/study.json.7.tmp', 'papers/draft.tex'])
    writeFileSync(join(cwd, file), '');
  expect(chromalab('merge 2 1 3 --out all', { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/2 holds no study[^]*3 holds no study[^]*runs are missing/),
  });
  expect(storedRuns(join(cwd, 'all'))).toEqual(storedRuns(join(cwd, '1')));
  for (const line of ['merge 1 papers --out no', 'merge 1 nowhere --out no', 'merge 3 --out no'])
    expect(chromalab(line, { cwd }).status).toBe(2);
  expect(existsSync(join(cwd, 'no'))).toBe(false);
});
