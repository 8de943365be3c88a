import { execFileSync } from 'node:child_process';
import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { JSDOM } from 'jsdom';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { runStudy } from '../../src/index.js';
import { fittedLatex } from '../../src/export/latex.js';
import { findProgram } from '../../src/node/files.js';
import { AWKWARD_NAMES, chromalab, scratchFolder } from '../support/files.js';
import { cycle } from '../support/graphs.js';

const NAMES = [...AWKWARD_NAMES, '[1]', '\\input{x} ~^#$', '*a|b*'];

async function awkwardReport() {
  const folder = scratchFolder();
  const instances = NAMES.map((name, index) => ({ name, graph: cycle(5 + index), k: 3 }));
  const study = await runStudy(
    { instances, solvers: NAMES.map((label) => ({ name: 'dsatur', label })) },
    { workers: 0 },
  );
  await study.report(folder);
  return { folder, read: (file: string) => readFileSync(join(folder, file), 'utf8') };
}

const column = (csv: string, name: string) =>
  Papa.parse<Record<string, string>>(csv.trim(), { header: true }).data.map((row) => row[name]);

test('awkward names stay text in the page, the figures and every table', async () => {
  const { read } = await awkwardReport();
  const { document } = new JSDOM(read('index.html')).window;
  expect(document.querySelectorAll('script, [src]')).toHaveLength(0);
  const textsOf = (root: ParentNode, selector: string) =>
    [...root.querySelectorAll(selector)].map((node) => node.textContent);
  expect(textsOf(document, 'p')[0]).toMatch(
    /^This study runs .* on 10 graphs: .* to colour with k = 3\. 100 runs/,
  );
  expect(textsOf(document, 'p')[1]).toBe(
    'Every run succeeded. By checks, the tests cannot tell the solvers apart.',
  );
  expect(textsOf(document, 'td')).toEqual(expect.arrayContaining(NAMES));
  expect(JSON.parse(textsOf(document, 'pre')[0]).solvers.map(({ label }) => label)).toEqual(NAMES);
  expect(
    textsOf(
      new JSDOM(read('success.svg'), { contentType: 'image/svg+xml' }).window.document,
      '.legendtext',
    ).sort(),
  ).toEqual(NAMES.toSorted());
  const guarded = new Set(NAMES.map((name) => name.replace(/^=/, "'=")));
  for (const [file, name] of [
    ['summary.csv', 'label'],
    ['runs.csv', 'instance'],
    ['ranks.csv', 'label'],
    ['iohanalyzer.csv', 'algorithm'],
  ]) {
    expect(new Set(column(read(file), name))).toEqual(guarded);
  }
  expect(read('ranks.md')).toContain(String.raw`| \*a\|b\* |`);
  expect(read('ranks.tex')).toContain(String.raw`a\_b \& c\% &`);
});

test.skipIf(!findProgram('pdflatex'))('the LaTeX compiles', async () => {
  const { folder } = await awkwardReport();
  const tables = readdirSync(folder).filter((file) => file.endsWith('.tex'));
  expect(tables).toHaveLength(3);
  writeFileSync(
    join(folder, 'paper.tex'),
    String.raw`\documentclass{article}\usepackage{booktabs}\begin{document}${tables.map((file) => `\\input{${file}}\n\n`).join('')}\end{document}`,
  );
  expect(
    execFileSync('pdflatex', ['-halt-on-error', '-interaction=nonstopmode', 'paper.tex'], {
      cwd: folder,
      encoding: 'utf8',
    }),
  ).toContain('Output written');
});

test('a study that is still running is reported, and left as it is', async () => {
  const cwd = scratchFolder();
  const spec = {
    instances: [{ generator: 'equipartite', n: 60, k: 3, degree: [2, 4.5, 7, 12], count: 6 }],
    solvers: ['tabucol', 'pbmm-dgs'],
    trace: true,
    limits: { maxChecks: 1e6 },
  };
  await runStudy(spec, { out: cwd, workers: 0 });
  const path = join(cwd, 'runs.jsonl');
  writeFileSync(path, readFileSync(path, 'utf8').replace(/[^\n]*\n$/, ''));
  appendFileSync(path, '{"id": "torn');
  writeFileSync(join(cwd, '.writer-1@elsewhere'), '');
  const before = readFileSync(path, 'utf8');
  expect(chromalab('report . --width 127', { cwd })).toMatchObject({
    status: 0,
    stdout: `${join('report', 'index.html')}\n`,
  });
  expect(readFileSync(path, 'utf8')).toBe(before);
  const read = (file: string) => readFileSync(join(cwd, 'report', file), 'utf8');
  for (const words of [
    "47 of the study's 48 runs",
    'Where is it hardest?',
    'on each of 23 instances',
    process.versions.node,
  ])
    expect(read('index.html')).toContain(words);
  expect(read('checks.svg')).toMatch(/^<svg[^>]* width="480"/);

  // IOHanalyzer needs each run to have a row at every count up to its end, and none twice.
  const rows = Papa.parse<Record<string, string>>(read('iohanalyzer.csv').trim(), { header: true }).data;
  const own = rows.filter((row) => row.function === rows[0].function && row.algorithm === rows[0].algorithm);
  const counts = [...new Set(own.map(({ evaluations }) => Number(evaluations)))].sort(
    (first, second) => first - second,
  );
  for (const run of ['1', '6']) {
    const steps = own.filter((row) => row.run === run);
    expect(steps.map(({ evaluations }) => Number(evaluations))).toEqual(counts.slice(0, steps.length));
    expect([steps[0].value, steps.at(-1)!.value]).toEqual(['60', '3']);
  }
});

test('a study with no runs yet, or one solver, still gets a page', async () => {
  const cwd = scratchFolder();
  const study = await runStudy({ instances: ['myciel3'], solvers: ['dsatur'] }, { out: cwd, workers: 0 });
  expect(readFileSync(await study.report(scratchFolder()), 'utf8')).toContain('needs runs of two solvers');
  writeFileSync(join(cwd, 'runs.jsonl'), '');
  expect(chromalab('report .', { cwd }).status).toBe(0);
  expect(chromalab('report nowhere', { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not the folder of a study'),
  });
});

test.skipIf(!findProgram('pdflatex')).each(['booktabs', 'booktabs,graphicx'])(
  'a wide table compiles with %s, and fits if it can',
  (packages) => {
    const columns = [
      'Claim',
      ...Array.from({ length: 12 }, (_, index) => `Backtracks of [solver] ${index}: the paper's`),
    ];
    const table = fittedLatex({
      columns,
      rows: [['a long sentence, '.repeat(9), ...Array(12).fill(123456789)]],
    });
    const cwd = scratchFolder({
      'paper.tex': `\\documentclass{article}\\usepackage{${packages}}\\begin{document}\\noindent${table}\\end{document}`,
    });
    const log = execFileSync('pdflatex', ['-halt-on-error', '-interaction=nonstopmode', 'paper.tex'], {
      cwd,
      encoding: 'utf8',
    });
    expect(log.includes('Overfull')).toBe(packages === 'booktabs');
  },
);
