import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { catalogue, loadStudy, runStudy } from '../../src/index.js';
import { chromalab, scratchFolder } from '../support/files.js';

const FILES = { 'clashes.csv': 'Exam A;Exam B\nMaths;Art\nArt;Music\nMusic;Maths\n', 'two.g6': 'A_\nBw\n' };

test('names survive convert, standard input and solve', () => {
  const cwd = scratchFolder(FILES);
  expect(chromalab('convert clashes.csv clashes.graphml.gz', { cwd })).toMatchObject({
    status: 0,
    stderr: '',
  });
  const input = readFileSync(join(cwd, 'clashes.graphml.gz'));
  expect(JSON.parse(chromalab('solve - --json --out slots.csv', { cwd, input }).stdout)).toMatchObject({
    labels: ['Maths', 'Art', 'Music'],
    colours: 3,
  });
  expect(chromalab('verify clashes.csv slots.csv', { cwd }).status).toBe(0);
  expect(chromalab('convert clashes.csv --to graph6', { cwd })).toMatchObject({
    stdout: 'Bw\n',
    stderr: expect.stringContaining('has no names'),
  });
});

test('of a file with several graphs, solve asks for one, info lists them, and a study takes all', () => {
  const cwd = scratchFolder({ ...FILES, 'study.json': '{"instances": ["two.g6"], "solvers": ["dsatur"]}' });
  expect(chromalab('solve two.g6', { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('two.g6: it holds 2 graphs'),
  });
  expect(JSON.parse(chromalab('solve two.g6 --index 1 --json', { cwd }).stdout).colours).toBe(3);
  expect(JSON.parse(chromalab('info two.g6 --json', { cwd }).stdout).graphs).toHaveLength(2);
  chromalab('run study.json --out out --workers 0', { cwd });
  expect(loadStudy(join(cwd, 'out')).runs).toMatchObject([
    { instance: 'two #0', group: 'two', colours: 2 },
    { instance: 'two #1', colours: 3 },
  ]);
});

test('a pattern in a study stands for benchmark names, or for files', async () => {
  const base = scratchFolder(FILES);
  const study = await runStudy(
    { instances: ['myciel?', '*.csv'], solvers: ['greedy'] },
    { base, workers: 0 },
  );
  expect(study.runs.map(({ instance }) => instance).join(' ')).toBe(
    'myciel3 myciel4 myciel5 myciel6 myciel7 clashes',
  );
});

test.each<[string, () => string | Uint8Array, string]>([
  ['a header that claims four billion vertices', () => 'p edge 4000000000 1\ne 1 2\n', 'more than the limit'],
  ['a vertex out of range', () => 'p edge 2 1\ne 1 4000000000\n', 'not in 1 to 2'],
  ['JSON nested a million deep', () => '['.repeat(1e6) + ']'.repeat(1e6), 'nested more than'],
  [
    'a gzip bomb',
    () => Buffer.concat(new Array(400).fill(gzipSync(Buffer.alloc(1e7, 'a,')))),
    'unpacks to more than',
  ],
  [
    'a bomb that opens like a matrix',
    () => Buffer.concat(new Array(200).fill(gzipSync(`${'0,'.repeat(4999)}0\n`.repeat(1000)))),
    'unpacks to more than',
  ],
  [
    'a bomb that opens like a matrix in JSON',
    () =>
      Buffer.concat([
        gzipSync('['),
        ...new Array(200).fill(gzipSync(`[${'0,'.repeat(4999)}0],`.repeat(1000))),
      ]),
    'unpacks to more than',
  ],
  ['Pajek that claims four billion vertices', () => '*Vertices 4000000000\n*Edges\n', 'more than the limit'],
  ['a count of four billion vertices', () => '4000000000\n1 2\n2 3\n', 'more than the limit'],
  ['GEXF nested a million deep', () => `<gexf>${'<a>'.repeat(1e6)}`, 'nested more than'],
  ['tuples nested a million deep', () => '('.repeat(1e6), 'nested more than'],
  ['gzip that is cut short', () => gzipSync('1 2\n2 3\n').subarray(0, -6), 'cut short'],
])('under a heap of 512 MB, %s gets one message and exit 2', (_, contents, message) => {
  const cwd = scratchFolder({ graph: contents() });
  const { status, stderr } = chromalab('info graph', {
    cwd,
    env: { NODE_OPTIONS: '--max-old-space-size=512' },
  });
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(new RegExp(`^error: graph: .*${message}.*\n$`)),
  ]);
});

test('instances lists and filters the catalogue', () => {
  const listed = (line: string) => JSON.parse(chromalab(`instances --json ${line}`.trim()).stdout);
  expect(listed('')).toHaveLength(catalogue().length);
  expect(listed('queen* --open --max-vertices 300')).toMatchObject([
    { name: 'queen16_16', where: 'constructed' },
  ]);
  expect(chromalab('instances anna').stdout).toMatch(/anna +138 +493 +11 +11 +not fetched/);
  expect(chromalab('solve anna').stderr).toMatch(
    /chromalab instances fetch anna.*Offline, copy .*anna\.col to /,
  );
});

test('verify checks the clique in a result', () => {
  const cwd = scratchFolder(FILES);
  const result = JSON.parse(chromalab('solve queen5_5 -k 4 --json').stdout);
  const verdictOn = (changes: object) => {
    const folder = scratchFolder({ 'result.json': JSON.stringify({ ...result, ...changes }) });
    return chromalab('verify queen5_5 result.json', { cwd: folder });
  };
  expect(verdictOn({ colouring: null })).toMatchObject({
    status: 0,
    stdout: 'no colouring; a clique proves that 5 are needed\n',
  });
  for (const vertices of [
    [0, 1, 2, 3, 7],
    [0, 1, 2, 3, 3],
    [0, 1, 2, 3],
    [0, 1, 2, 3, 99],
  ]) {
    expect(verdictOn({ evidence: { kind: 'clique', lowerBound: 5, vertices } }).status).toBe(1);
  }
  expect(chromalab('convert clashes.csv --to cnf -k 2', { cwd }).stdout).toMatch(/^p cnf \d+ \d+\n/);
});

const SMALL_HEAP = { NODE_OPTIONS: '--max-old-space-size=512' };

test('a group whose edges would pass the limit is refused', () => {
  const cwd = scratchFolder({ 'all.stu': `${[...Array(30_000).keys()].join(' ')}\n` });
  expect(chromalab('info all.stu', { cwd, env: SMALL_HEAP })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('a group of 30000 makes 449985000 edges'),
  });
});

/** A ring's matrix, with `mark` between the cells. */
function ringRows(size: number, mark: string): string[] {
  return Array.from({ length: size }, (_, row) => {
    const line = Buffer.alloc(2 * size - 1, `0${mark}`);
    for (const step of [1, size - 1]) line.write('1', 2 * ((row + step) % size));
    return line.toString();
  });
}

test.each([
  ['CSV', 6000, () => `${ringRows(6000, ',').join('\n')}\n`],
  ['JSON', 4200, () => `[[${ringRows(4200, ',').join('], [')}]]`],
  ['UTF-16', 3000, () => Buffer.from(`\ufeff${ringRows(3000, '\t').join('\r\n')}`, 'utf16le')],
])('a matrix in %s that packs like a bomb is read', (_, size, contents) => {
  const cwd = scratchFolder({ 'ring.gz': gzipSync(contents()) });
  expect(JSON.parse(chromalab('info ring.gz --json', { cwd, env: SMALL_HEAP }).stdout)).toMatchObject({
    vertices: size,
    edges: size,
    layout: 'a matrix',
  });
});

test('solve says how it read enrolments and prints the sittings, and a study reads them too', async () => {
  const path = Array.from({ length: 200 }, (_, vertex) => `v${vertex},v${vertex + 1}\n`).join('');
  const cwd = scratchFolder({
    'e.csv': 'student,exam,room\ns1,Art,1\ns1,Law,1\ns2,Law,2\ns2,Maths,2\n',
    'path.csv': path,
  });
  const { stdout } = chromalab('solve e.csv --group-by student --columns exam --solver greedy', { cwd });
  expect(stdout).toMatch(
    /read as +groups: 2 groups by column "student", from column "exam"\nunused +column "room"/,
  );
  expect(stdout).toMatch(/colour \d +Art, Maths\n/);
  expect(chromalab('solve path.csv --solver greedy', { cwd }).stdout).toContain('add --out colours.csv');
  const instances = [{ name: 'e.csv', groupBy: 'student', columns: ['exam'] }];
  const { runs } = await runStudy({ instances, solvers: ['dsatur'] }, { base: cwd, workers: 0 });
  expect(runs).toMatchObject([{ vertices: 3, colours: 2 }]);
});
