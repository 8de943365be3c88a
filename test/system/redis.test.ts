import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { connect } from 'node:net';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createServer } from 'node:tls';
import { Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { describe, expect, onTestFinished, test } from 'vitest';
import { gnp, runStudy, toDimacs } from '../../src/index.js';
import { findProgram } from '../../src/node/files.js';
import { ENGINE } from '../../src/study/queue/protocol.js';
import { COMMAND, scratchFolder, startChromalab } from '../support/files.js';
import { IS_LINUX, startNode, startOn } from '../support/machines.js';
import { PASSWORD, startRedis } from '../support/redis.js';
import { comparable, storedRuns, untilMoreRuns } from '../support/stored.js';

async function server(flags?: string[]) {
  const redis = await startRedis(flags);
  onTestFinished(async () => void (await redis.kill()));
  return redis;
}

function queueAt(url: string) {
  const connection = new Redis(url);
  onTestFinished(() => connection.disconnect());
  return { connection, queue: new Queue('chromalab', { connection }) };
}

describe.skipIf(!findProgram('redis-server'))('through Redis', () => {
  const spec = {
    instances: [
      { name: 'own.col', k: 7 },
      { generator: 'gnp', n: 60, p: 0.5, k: 7, count: 3 },
    ],
    solvers: ['tabucol'],
    runs: 100,
    limits: { maxIterations: 60_000 },
  };
  const studyFolder = (study: object = spec) =>
    scratchFolder({ 'study.json': JSON.stringify(study), 'own.col': toDimacs(gnp({ n: 60, p: 0.5 }).graph) });

  test('problems give the runs that they give at home', async () => {
    const study = {
      instances: [
        { name: 'own.col', k: 12, preset: { 1: 'Monday', 2: 'Friday' }, equitable: true },
        { generator: 'gnp', n: 20, p: 0.5, k: 3, leastCost: true },
        { name: 'myciel3', of: 'edges' as const },
      ],
      solvers: ['dsatur'],
      limits: { maxIterations: 2000 },
    };
    const redis = await server();
    const cwd = studyFolder(study);
    const worker = startChromalab(`worker --redis ${redis.url} --workers 1`, scratchFolder());
    const { runs } = await runStudy(study, { base: cwd, redis: redis.url });
    worker.child.kill('SIGTERM');
    expect(comparable(runs)).toEqual(comparable((await runStudy(study, { base: cwd, workers: 0 })).runs));
    expect(runs.map(({ details }) => Object.keys(details))).toEqual([['spread'], ['cost'], []]);
  });

  test('a study survives the deaths of a worker, the coordinator and Redis, and shows no password', async () => {
    const redis = await server();
    const cwd = studyFolder();
    const out = join(cwd, 'out');
    const coordinate = () => startChromalab(`run study.json --out out --redis ${redis.url}`, cwd);
    const work = () => startChromalab(`worker --redis ${redis.url} --workers 1`, scratchFolder());
    const [firstCoordinator, firstWorker, secondWorker] = [coordinate(), work(), work()];
    await untilMoreRuns(out, 20);
    firstCoordinator.child.kill('SIGKILL');
    await firstCoordinator.ended;
    const coordinator = coordinate();
    await untilMoreRuns(out, 10);
    await redis.restart();
    await untilMoreRuns(out, 40);
    // Last, so that its run comes back by BullMQ's watch for stalled jobs, and not because Redis forgot it.
    firstWorker.child.kill('SIGKILL');
    const lateWorker = work();
    expect(await coordinator.ended).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('lost Redis'),
    });
    expect(comparable(storedRuns(out))).toEqual(comparable((await runStudy(spec, { base: cwd })).runs));

    for (const { child } of [secondWorker, lateWorker]) child.kill('SIGTERM');
    expect(await secondWorker.ended).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^made [1-9]\d* runs/),
    });
    const logs = await Promise.all(
      [firstCoordinator, coordinator, firstWorker, secondWorker, lateWorker].map(({ ended }) => ended),
    );
    expect(
      JSON.stringify(logs) + readdirSync(out).map((file) => readFileSync(join(out, file))),
    ).not.toContain(PASSWORD);
  });

  test('a worker of another version is turned away, and leaves the job for others', async () => {
    const { url } = await server();
    const { queue } = queueAt(url);
    await queue.add('run', { engine: '99.0.0' });
    expect(await startChromalab(`worker --redis ${url}`).ended).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('from chromalab "99.0.0"'),
    });
    expect(await queue.getWaitingCount()).toBe(1);
  });

  test('a worker loads no code that a job names, and a coordinator sends none', async () => {
    const { url } = await server();
    const { queue, connection } = queueAt(url);
    const source = { key: 'k', reduceFor: null, origin: { generator: 'mycielski', options: { level: 3 } } };
    const identity = { id: 'x', solver: 'dsatur', params: {}, seed: 1, k: null };
    await queue.add('run', {
      engine: ENGINE,
      identity,
      source,
      limits: {},
      own: 'data:text/javascript,throw new Error("loaded")',
    });
    expect((await startChromalab(`worker --redis ${url} --idle 1`).ended).stdout).toBe('made 1 runs\n');
    expect(JSON.parse((await connection.get('chromalab:chromalab:result:x'))!).run).toMatchObject({
      colours: 4,
      error: null,
    });
    const base = scratchFolder({ 'own.mjs': 'export default { name: "own", params: {}, run() {} };' });
    await expect(
      runStudy({ instances: ['myciel3'], solvers: [{ module: 'own.mjs' }] }, { base, redis: url }),
    ).rejects.toThrow('take no code');
  });

  test.each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ] as const)('%s takes the waiting runs back', async (signal, status) => {
    const { url } = await server();
    const { queue } = queueAt(url);
    const { child, ended } = startChromalab(`run study.json --out out --redis ${url}`, studyFolder());
    await once(child.stderr, 'data');
    await expect.poll(() => queue.getWaitingCount(), { timeout: 60_000 }).toBe(400);
    child.kill(signal);
    expect(await ended).toMatchObject({
      status,
      stderr: expect.stringContaining('no worker has joined'),
    });
    expect(await queue.getWaitingCount()).toBe(0);
  });

  const brief = { ...spec, runs: 10 };
  const expectCalmRuns = async (cwd: string, study: typeof spec = brief) =>
    expect(comparable(storedRuns(join(cwd, 'out')))).toEqual(
      comparable((await runStudy(study, { base: cwd })).runs),
    );

  test.runIf(IS_LINUX)(
    'suspended, limited in address space and robbed of its queue, a study has the runs of a calm one',
    async () => {
      const { url } = await server();
      const { queue, connection } = queueAt(url);
      const study = { ...spec, runs: 25, limits: { ...spec.limits, seconds: 1 } };
      const cwd = studyFolder(study);
      const jobs = [`run study.json --out out --redis ${url}`, `worker --redis ${url} --workers 1`].map(
        (line) => startOn(line, { cwd, confined: true }),
      );
      await untilMoreRuns(join(cwd, 'out'), 2);
      for (const { signalAll } of jobs) signalAll('SIGSTOP');
      // It loses the list of waiting jobs, that of active ones, and the graph.
      expect(await connection.del(queue.toKey('wait'))).toBe(1);
      await connection.del(queue.toKey('active'), ...(await connection.keys('chromalab:*:graph:*')));
      await sleep(4500);
      for (const { signalAll } of jobs) signalAll('SIGCONT');
      expect(await jobs[0].ended).toMatchObject({ status: 0 });
      await expectCalmRuns(cwd, study);
    },
  );

  test("an older version's leftover jobs, and ids whose jobs are lost, turn no worker away", async () => {
    const { url } = await server();
    const { queue, connection } = queueAt(url);
    const leave = () => queue.add('run', { engine: '0.0.1' }, { jobId: 'run-old' });
    await leave();
    await connection.lpush(queue.toKey('wait'), 'run-lost');
    const { ended } = startOn(`worker --redis ${url} --workers 1`);
    await expect.poll(() => queue.getJobCountByTypes('waiting', 'active'), { timeout: 30_000 }).toBe(0);
    // Only a live study queues a job again.
    await leave();
    expect(await ended).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(
        /warning: dropping the jobs.*\nerror: the study comes from chromalab "0.0.1"/,
      ),
    });
  });

  test('a user without INFO works in silence, and eight threads fetch a graph once', async () => {
    const { url, port } = await server(['--user', 'safe', 'on', '>safe', '~*', '+@all', '-@dangerous']);
    const { queue, connection } = queueAt(url);
    const address = `redis://safe:safe@127.0.0.1:${port}`;
    const cwd = studyFolder(brief);
    const coordinator = startOn(`run study.json --out out --redis ${address}`, { cwd });
    await expect.poll(() => queue.getWaitingCount(), { timeout: 30_000 }).toBe(40);
    const fetches: string[] = [];
    const monitor = await connection.monitor();
    onTestFinished(() => monitor.disconnect());
    monitor.on(
      'monitor',
      (_, [command, key]) => command === 'get' && key.includes(':graph:') && fetches.push(key),
    );
    const worker = startOn(`worker --redis ${address} --workers 8 --idle 1`);
    expect(await worker.ended).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^waiting for runs.*\n$/),
    });
    expect(await coordinator.ended).toMatchObject({ status: 0 });
    expect(fetches).toHaveLength(1);
    await expectCalmRuns(cwd);
  });

  test('a run for which no worker has the memory stops the study, and is not stored', async () => {
    const { url } = await server();
    const cwd = studyFolder({
      instances: [{ generator: 'gnp', n: 1000, p: 0.5, k: 90 }],
      solvers: ['tabucol'],
    });
    const coordinator = startOn(`run study.json --out out --redis ${url}`, { cwd });
    const workers = [1, 2, 3].map(() =>
      startNode(['--wasm-max-mem-pages=8', COMMAND, 'worker', '--redis', url]),
    );
    for (const { ended } of [coordinator, ...workers])
      expect(await ended).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/error: .*not enough memory/),
      });
    expect(storedRuns(join(cwd, 'out'))).toEqual([]);
  });

  test('a user who may run no script gets one message', async () => {
    const { port } = await server(['--user', 'meek', 'on', '>meek', '~*', '+@all', '-@scripting']);
    for (const command of ['worker', 'run study.json --out out']) {
      const { ended } = startOn(`${command} --redis redis://meek:meek@127.0.0.1:${port}`, {
        cwd: studyFolder(brief),
      });
      expect(await ended).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/^(wa.*\n)?error: cannot use Redis.*NOPERM.*\n$/),
      });
    }
  });

  test('all wait while a failover makes the server read-only', async () => {
    const { url } = await server();
    const { connection } = queueAt(url);
    const study = { ...spec, runs: 25 };
    const cwd = studyFolder(study);
    const coordinator = startOn(`run study.json --out out --redis ${url}`, { cwd });
    const worker = startOn(`worker --redis ${url} --workers 1`);
    await untilMoreRuns(join(cwd, 'out'));
    await connection.replicaof('127.0.0.1', (await server()).port);
    await sleep(3000);
    await connection.replicaof('NO', 'ONE');
    expect(await coordinator.ended).toMatchObject({ status: 0 });
    worker.child.kill('SIGTERM');
    expect(await worker.ended).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^waiting.*\n(warning: .*waiting for .*\n){1,3}$/),
    });
    await expectCalmRuns(cwd, study);
  });

  test.skipIf(!findProgram('openssl'))('rediss:// names its server in the handshake', async () => {
    const { port } = await server();
    const cwd = scratchFolder();
    const request =
      'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout key -out cert';
    execFileSync('openssl', request.split(' '), { cwd, stdio: 'ignore' });
    const names = new Set();
    const [key, cert] = ['key', 'cert'].map((file) => readFileSync(join(cwd, file)));
    const front = createServer({ key, cert }, (socket) => {
      names.add(socket.servername);
      const back = connect(port, '127.0.0.1').on('error', () => socket.destroy());
      socket
        .on('error', () => back.destroy())
        .pipe(back)
        .pipe(socket);
    }).listen(0, '127.0.0.1');
    onTestFinished(() => void front.close());
    await once(front, 'listening');
    const address = `rediss://:${PASSWORD}@localhost:${(front.address() as AddressInfo).port}`;
    const { ended } = startOn(`worker --redis ${address} --idle 0.3`, {
      env: { NODE_EXTRA_CA_CERTS: join(cwd, 'cert') },
    });
    expect(await ended).toMatchObject({ status: 0 });
    expect([...names]).toEqual(['localhost']);
  });

  test('a wrong password, address, database or kind of server each get one message', async () => {
    const redis = await server();
    async function expectRefusal(url: string, status: number, message: string) {
      const ending = await startChromalab(`worker --redis ${url}`).ended;
      expect(ending).toMatchObject({
        status,
        stderr: expect.stringMatching(new RegExp(`^error: .*${message}.*\n$`)),
      });
      expect(ending.stderr).not.toContain('hunter');
    }
    await expectRefusal(redis.url.replace(PASSWORD, 'hunter-3'), 1, 'WRONGPASS');
    await expectRefusal(redis.url.replace('redis:', 'http:'), 2, 'must be like');
    await expectRefusal(`${redis.url}/99`, 1, 'no database 99');
    const cluster = await server(['--cluster-enabled', 'yes', '--dir', scratchFolder()]);
    await expectRefusal(cluster.url, 1, 'cluster mode');
    await redis.kill();
    await expectRefusal(redis.url, 1, 'ECONNREFUSED');
  });
});
