import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { geometricMean, median } from 'simple-statistics';
import { equipartite, loadGraph, Random, solve, toDimacs } from 'chromalab';
import type { Graph } from 'chromalab';
import { interleave, ratios, spread, timeChromalab, timeProcess } from './measure.js';
import type { Benchmark } from './measure.js';

const HEAD_NEEDS = ['BENCH_HEAD', 'CHROMALAB_INSTANCES'];
const nativeHead = (...args: (string | number)[]) => timeProcess(process.env.BENCH_HEAD!, '-q', ...args);
const ourSolve = (...args: (string | number)[]) => {
  const { seconds, output } = timeChromalab('solve', ...args, '--json');
  return { seconds, result: JSON.parse(output) };
};
const isNativeSuccess = (output: string) => output.includes('nb conflicted edges: 0\n');

const folder = mkdtempSync(join(tmpdir(), 'bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

/** Both sides read this same plain file. */
function written(graph: Graph): string {
  const path = join(folder, 'graph.col');
  writeFileSync(path, toDimacs(graph));
  return path;
}

function shuffled(name: string, seed: number): string {
  const { graph } = loadGraph(name);
  return written(graph.induced(new Random(seed).permutation(graph.vertexCount)));
}

const ITERATIONS = 4_000_000;

export const tabucol: Benchmark = {
  name: 'tabucol',
  needs: HEAD_NEEDS,
  async run() {
    const rows = [];
    const speedUps = [];
    for (const [name, k] of Object.entries({
      'DSJC250.5': 27,
      'DSJC500.5': 47,
      'DSJC1000.1': 19,
      'DSJC1000.5': 83,
      le450_25c: 25,
    })) {
      const file = written(loadGraph(name).graph);
      const [ours, theirs] = await interleave(
        (repeat) => {
          const { seconds, result } = ourSolve(
            file,
            '--solver',
            'tabucol',
            '-k',
            k,
            '--seed',
            repeat + 1,
            '--max-iterations',
            ITERATIONS,
          );
          if (result.iterations !== ITERATIONS)
            throw new Error(`${name} was solved early, so the times do not compare`);
          return seconds;
        },
        (repeat) => nativeHead('-t', '-i', ITERATIONS, '-d', repeat + 1, file, k).seconds,
      );
      speedUps.push(median(ratios(theirs, ours)));
      rows.push([`${name}, k = ${k}`, spread(ours), spread(theirs), spread(ratios(theirs, ours))]);
    }
    rows.push(['Geometric mean', '', '', geometricMean(speedUps)]);
    return { columns: ['Graph', 'Ours, seconds', 'C++, seconds', 'Our speed over theirs'], rows };
  },
};

export const pbmm: Benchmark = {
  name: 'pbmm',
  needs: ['BENCH_FIRST_FIT'],
  async run() {
    const { graph } = equipartite({ n: 200, k: 3, p: 0.04 });
    const file = written(graph);
    const [ours, theirs] = await interleave(
      async (seed) => {
        const { checks, seconds } = await solve(graph, {
          solver: 'pbmm-dgs',
          k: 2,
          seed,
          params: { population: 100 },
        });
        return checks / seconds / 1e6;
      },
      () => Number(timeProcess(process.env.BENCH_FIRST_FIT!, file, 300_000).output) / 1e6,
    );
    const columns = [
      'A whole pbmm-dgs run, million checks a second',
      'C, decoding alone',
      'Our speed over theirs',
    ];
    return { columns, rows: [[spread(ours), spread(theirs), spread(ratios(ours, theirs))]] };
  },
};

const PATIENCE_SECONDS = 120;

export const headToTarget: Benchmark = {
  name: 'head-time',
  needs: HEAD_NEEDS,
  async run() {
    const solved = [0, 0];
    const sides = await interleave(
      (repeat) => {
        const { seconds, result } = ourSolve(
          shuffled('DSJC250.5', repeat),
          '--solver',
          'head',
          '-k',
          28,
          '--seed',
          repeat + 1,
          '--time',
          PATIENCE_SECONDS,
        );
        if (repeat > 0 && result.status === 'feasible') solved[0]++;
        return seconds;
      },
      (repeat) => {
        const { seconds, output } = nativeHead(
          '-w',
          10,
          '-d',
          repeat + 1,
          '-s',
          PATIENCE_SECONDS,
          shuffled('DSJC250.5', repeat),
          28,
        );
        if (repeat > 0 && isNativeSuccess(output)) solved[1]++;
        return seconds;
      },
    );
    const rows = ['Ours', 'C++'].map((side, index) => [
      side,
      `${solved[index]} of ${sides[index].length}`,
      spread(sides[index]),
    ]);
    return { columns: ['DSJC250.5, k = 28', 'Solved', 'Seconds'], rows };
  },
};

const SECONDS_A_GRAPH = 30;

/** Both programs get the same descent: from DSATUR's colours, one fewer each time, until the time is up. */
function fewestColours(start: number, solves: (k: number, seconds: number, seed: number) => boolean): number {
  const deadline = performance.now() + 1000 * SECONDS_A_GRAPH;
  let colours = start;
  for (let seed = 1; performance.now() < deadline; seed++) {
    const isSolved = solves(colours - 1, Math.ceil((deadline - performance.now()) / 1000), seed);
    if (isSolved && performance.now() <= deadline) colours--;
  }
  return colours;
}

export const headColours: Benchmark = {
  name: 'head-colours',
  needs: HEAD_NEEDS,
  async run() {
    const rows = [];
    for (const [name, bestKnown] of Object.entries({
      'DSJC500.5': 47,
      'DSJC1000.1': 20,
      le450_25c: 25,
      flat300_28_0: 28,
    })) {
      const file = shuffled(name, 1);
      const start = ourSolve(file, '--solver', 'dsatur').result.colours;
      rows.push([
        name,
        fewestColours(
          start,
          (k, seconds, seed) =>
            ourSolve(file, '--solver', 'head', '-k', k, '--seed', seed, '--time', seconds).result.colours !==
            null,
        ),
        fewestColours(start, (k, seconds, seed) =>
          isNativeSuccess(nativeHead('-w', 10, '-d', seed, '-s', seconds, file, k).output),
        ),
        bestKnown,
      ]);
    }
    return { columns: [`Colours in ${SECONDS_A_GRAPH} s`, 'Ours', 'C++', 'Best known'], rows };
  },
};
