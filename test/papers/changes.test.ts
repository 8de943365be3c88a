import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { findSolver, recordedPaper, reproducePaper, runStudy } from '../../src/index.js';
import type { ReproduceOptions } from '../../src/index.js';
import { withChi } from '../../src/papers/paper.js';
import { papers } from '../../src/papers/registry.js';
import { chromalab, scratchFolder } from '../support/files.js';

const SMALL = { n: 30, p: [0.1, 0.2], count: 2, runs: 1 };
const figure3 = (options: ReproduceOptions) =>
  reproducePaper('juhos-2004', { only: 'figure-3', workers: 0, ...options });

test('a changed figure is made alone, is marked, and gets no verdict', async () => {
  const mine = await figure3({
    set: { ...SMALL, 'pbmm-dgs.population': 8, generations: 20 },
    solvers: ['tabucol'],
  });
  const { runs } = mine.studies['phase-transition'];
  expect(new Set(runs.map(({ vertices }) => vertices))).toEqual(new Set([30]));
  expect(runs.find(({ label }) => label === 'pbmm-dgs')?.params).toEqual({ generations: 20, population: 8 });
  const [exhibit, ...others] = mine.exhibits();
  expect(others).toEqual([]);
  expect(exhibit.caption).toContain('30 vertices');
  expect(exhibit.notes?.[0]).toMatch(/^Changed from the paper: n=30, .*tabucol added/);
  expect(exhibit.figures?.[0].data.map(({ name }) => name)).toEqual([
    'pbmm-dgs',
    'saw',
    'clq-dsatur, minimising',
    'tabucol',
  ]);
  expect(exhibit.figures?.[1].layout.annotations).toMatchObject([
    { text: expect.stringContaining('changed') },
  ]);
  expect(() => mine.claims()).toThrow('gets no verdict');
});

test.each<[ReproduceOptions, string]>([
  [{ set: { populaton: 5 } }, 'did you mean population?'],
  [{ set: { 'saw.population': 5 } }, 'unknown setting "saw.population"'],
  [{ set: { population: 1 } }, 'population must be'],
  [{ set: { n: [50, 60] } }, 'n takes one value'],
  [{ set: { graphs: 'myciel3' } }, 'unknown setting "graphs"'],
  [{ only: 'spike', set: { minimise: false } }, 'tells some of these solvers apart'],
  [{ solvers: ['saw'] }, '"saw" appears twice'],
  [{ solvers: ['saw'], only: undefined }, 'say which'],
  [{ only: 'figure-4' }, 'unknown exhibit'],
  [{ only: 'saw-readings' }, 'only at the scale "paper"'],
])('%j is refused before any run', async (options, message) => {
  await expect(figure3({ ...options, onRun: () => expect.unreachable() })).rejects.toThrow(message);
});

test.each([
  ['juhos-2004', 'table-1', { graphs: ['myciel3', 'queen6_6'] }, 2],
  ['juhos-2006', 'table-1', { graphs: 'myciel6' }, 1],
  ['croitoru-2002', 'table-1', { graphs: '2-Insertions_3' }, 1],
  ['herrmann-2002', 'table-1', { n: [15, 20], count: 2, heuristicIterations: 100 }, 2],
  ['herrmann-2002', 'table-2', { graphs: 'myciel3', heuristicIterations: 100 }, 1],
  ['marappan-2013', 'table-1', { graphs: 'myciel3' }, 1],
  ['marappan-2013', 'table-2', { graphs: 'myciel3' }, 3],
])("%s has a column in %s for a solver of one's own", async (id, only, set, rows) => {
  const solver = { ...findSolver('dsatur-imm'), name: 'mine' };
  const [{ table }] = (
    await reproducePaper(id, { only, set: { ...set, runs: 1 }, solvers: [solver], workers: 0 })
  ).exhibits();
  const column = table!.columns.findIndex((name) => name.includes('mine'));
  expect(table!.rows).toHaveLength(rows);
  expect(table!.rows.at(-1)![column]).toBeTypeOf('number');
});

test.each([
  ['juhos-2004', 'table-1', 'saw: ours'],
  ['juhos-2006', 'table-1', 'imm-ea: ours'],
  ['croitoru-2002', 'table-1', 'Sequential: ours'],
  ['herrmann-2002', 'table-2', 'Subgraph size: ours'],
  ['marappan-2013', 'table-1', 'χ + 2: children breed'],
  ['marappan-2013', 'table-2', 'Success ratio: children breed'],
])("%s has a row in %s for a graph of one's own", async (id, only, heading) => {
  const base = scratchFolder();
  writeFileSync(join(base, 'ring.csv'), 'from,to\na,b\nb,c\nc,d\nd,e\ne,a\n');
  const set = { graphs: 'ring.csv', runs: 1 };
  const [{ table }] = (await reproducePaper(id, { only, set, base, workers: 0 })).exhibits();
  const [row] = table!.rows;
  expect(new Set(table!.rows.map(([graph]) => graph))).toEqual(new Set(['ring']));
  expect(row[1]).toBe(only === 'table-2' && id === 'marappan-2013' ? 'pc<pm' : 3);
  expect(row[table!.columns.indexOf(heading)]).toBeGreaterThan(0);
});

test("k stands for the χ of a graph of one's own, and leaves the paper's rows alone", async () => {
  const set = { graphs: ['myciel3', 'queen4_4'], k: 6, runs: 1 };
  const [{ table }] = (await reproducePaper('juhos-2004', { only: 'table-1', set, workers: 0 })).exhibits();
  expect(table!.rows.map((row) => row.slice(0, 2))).toEqual([
    ['myciel3', 4],
    ['queen4_4', 6],
  ]);
  expect(() => withChi()({ source: 'a.col', graph: 'a', lowerBound: 5, chi: 7 })).toThrow('between 5 and 7');
});

test('a figure of one density has no other tick', async () => {
  const [{ figures }] = (await figure3({ set: { ...SMALL, p: 0.1 } })).exhibits();
  for (const { layout } of figures!) expect(layout.xaxis).toMatchObject({ tickvals: [0.1] });
});

test.each([
  ['reproduce', 'juhos-2004', '--only', 'gap', '--only', 'spike'],
  ['solve', 'myciel3', '--preset', 'a.csv', '--preset', 'b.csv'],
])('%s refuses a flag whose second value would drop the first', (...words) => {
  expect(chromalab(words.join(' '))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is given twice'),
  });
});

test('each exhibit comes from the studies that it names', () => {
  for (const { id, sources = [] } of papers.slice(0, 2))
    for (const source of sources.slice(2, 3))
      expect(
        recordedPaper(id, { only: source.id })
          .exhibits()
          .map((exhibit) => exhibit.id),
      ).toEqual([source.id]);
});

test('a folder from before the new readings resumes, and keeps its runs', async () => {
  const out = scratchFolder();
  const { spec } = recordedPaper('juhos-2004', { only: 'table-1' }).studies.queen6;
  const released = {
    ...spec,
    solvers: [{ name: 'clq-dsatur', runs: 1, limits: { maxChecks: 1e10 } }, 'saw'],
    runs: 1,
  };
  const folder = join(out, 'juhos-2004', 'queen6');
  const earlier = await runStudy(released, { out: folder, workers: 0 });
  const made: string[] = [];
  await runStudy({ ...spec, runs: 1 }, { out: folder, workers: 0, onRun: ({ id }) => made.push(id) });
  expect(made).toHaveLength(spec.solvers.length - 2);
  expect(made.filter((id) => earlier.runs.some((run) => run.id === id))).toEqual([]);
});

test('the command adds a module, keeps the runs apart from the paper scale, and makes none twice', () => {
  const cwd = scratchFolder({
    'mine.mjs': `export default { name: 'each <its own>', params: {}, run: async ({ graph }) => ({ colouring: Array.from({ length: graph.vertexCount }, (_, vertex) => vertex) }) };`,
  });
  const line =
    'reproduce juhos-2004 --only figure-3 --set n=30 --set p=0.1:0.2:0.1 --set count=2 --set runs=1 --solver mine.mjs --workers 0';
  expect(chromalab(line, { cwd }).status).toBe(0);
  const { document } = new JSDOM(readFileSync(join(cwd, 'results', 'index.html'), 'utf8')).window;
  expect(document.body.textContent).toMatch(
    /n=30, p=0.1,0.2, count=2, runs=1, each <its own> added with seconds=2\), and so it gets no verdict/,
  );
  expect(document.querySelectorAll('.verdict')).toHaveLength(0);
  expect(readdirSync(join(cwd, 'results', 'juhos-2004-changed'))).toContain('figure-3b.svg');
  expect(existsSync(join(cwd, 'results', 'runs'))).toBe(false);

  const store = join(cwd, 'results', 'quick-runs', 'juhos-2004');
  const stored = () =>
    readdirSync(store).map((name) => readFileSync(join(store, name, 'runs.jsonl'), 'utf8'));
  const before = stored();
  expect(before).toHaveLength(2);
  expect(chromalab(line, { cwd }).status).toBe(0);
  expect(stored()).toEqual(before);
});

test('a study reduces by the rules that it lists, under a name of their own', async () => {
  const graphs = { generator: 'equipartite', n: 200, k: 3, p: 0.08 };
  const reduced = (reduce) =>
    runStudy({ instances: [{ ...graphs, reduce }], solvers: ['dsatur-imm'] }, { workers: 0 });
  const [[all], [listed], [two]] = (
    await Promise.all([true, ['clique', 'degree', 'subsumed'], ['subsumed', 'degree']].map(reduced))
  ).map(({ runs }) => runs);
  expect(listed.id).toBe(all.id);
  expect(all.vertices).toBe(0);
  expect(two).toMatchObject({
    group: expect.stringMatching(/ reduced \(degree, subsumed\)$/),
    vertices: 200,
    success: true,
  });
  await expect(reduced(['degre'])).rejects.toThrow('one of degree, subsumed, clique');
});
