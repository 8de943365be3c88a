import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { customSolver, generators, pbmmWith, queen, runStudy, saveTuner, swap } from '../../src/index.js';
import type { TunerOptions } from '../../src/index.js';
import { packagePath } from '../../src/node/package.js';
import { hasChromium, openPage } from '../support/browser.js';
import { scratchFolder } from '../support/files.js';
import { hasJupyter, openNotebook } from '../support/jupyter.js';
import { CLASHES_CSV, copiedCell, curves, finished, savedRuns, timeless } from '../support/tuner.js';

declare const Jupyter;

const SMALL = { n: 50, lowestDensity: 0.08, highestDensity: 0.14, densities: 3, count: 4, runs: 1 };
const PAPER = "pbmm-dgs (the paper's setting)";

const FLAT = { generator: 'flat', n: 45, k: 3, p: [0.12, 0.16], count: 5 };
const limits = { maxIterations: 12 };
const WAIT = { timeout: 60_000 };

async function openTuner(options: TunerOptions) {
  const path = join(scratchFolder(), 'tuner.html');
  saveTuner(path, options);
  const page = await openPage();
  page.setDefaultTimeout(WAIT.timeout);
  page.on('pageerror', (error) => expect.soft(error).toBeUndefined());
  await page.goto(pathToFileURL(path).href);
  return page;
}

const openSaved = (setting = {}) => openTuner({ ...SMALL, ...setting });

/** Runs a copied cell as a script, in a project of its own. */
function runsOfCell(cell: string) {
  const cwd = scratchFolder({ 'cell.mjs': `${cell}\nconsole.log('\\n' + JSON.stringify(tunedStudy.runs));` });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(packagePath(), join(cwd, 'node_modules', 'chromalab'), 'junction');
  const { status, stdout, stderr } = spawnSync(process.execPath, ['cell.mjs'], { cwd, encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout.trim().split('\n').at(-1)!);
}

describe.skipIf(!hasChromium)('the saved tuner', { timeout: 300_000 }, () => {
  test("follows a slider moved from the keyboard, keeps the paper's curve and a pin, and equals Node", async () => {
    const page = await openSaved();
    await finished(page, PAPER, 1, 12);
    const before = await curves(page);

    await page.getByRole('slider', { name: 'crossover' }).press('End');
    await finished(page, 'pbmm-dgs (crossover=1)', 2, 12);
    const after = await curves(page);
    expect(after[PAPER]).toEqual(before[PAPER]);
    expect(after['pbmm-dgs (crossover=1)']).not.toEqual(before[PAPER]);

    await page.getByRole('button', { name: 'Pin this setting' }).press('Enter');
    await page.getByRole('spinbutton', { name: 'population, as a number' }).fill('20');
    const label = 'pbmm-dgs (crossover=1, population=20)';
    await finished(page, label, 3, 12);
    expect(Object.keys(await curves(page))).toEqual([PAPER, 'pbmm-dgs (crossover=1)', label]);

    await page.getByRole('button', { name: 'Copy as study JSON' }).click();
    const { runs } = await runStudy(JSON.parse(await page.getByLabel('Study JSON').inputValue()));
    expect(timeless(await savedRuns(page))).toEqual(expect.arrayContaining(timeless(runs)));
    expect(runs).toHaveLength(12);
  });

  test('cancels endless work at the next move, labels every control, and names a bad value', async () => {
    const page = await openSaved({
      k: 3,
      n: 400,
      lowestDensity: 0.017,
      highestDensity: 0.018,
      solver: 'dsatur-imm',
    });
    await page.getByText(/of 12 runs/).waitFor();
    await page.getByLabel('solver').selectOption('dsatur');
    await finished(page, "dsatur (the paper's setting)", 1, 12);

    await page.getByLabel('solver').selectOption('imm-ea');
    const unlabelled = await page
      .locator('input, select')
      .evaluateAll(
        (inputs: HTMLInputElement[]) =>
          inputs.filter((input) => !input.labels?.length && !input.ariaLabel).length,
      );
    expect(unlabelled).toBe(0);
    await page.getByLabel('crossover, as a number').fill('1.5');
    expect(await page.getByRole('status').textContent()).toBe(
      'crossover must be a number from 0 to 1, not 1.5',
    );
  });

  test('opens on a dip that both rates move, fills the landscape, and keeps its setting in its address', async () => {
    const page = await openTuner({ runs: 1 });
    const meanOf = async (plot: string, label: string) => {
      const heights = (await curves(page, plot))[label];
      return heights.reduce((sum, height) => sum + height) / heights.length;
    };
    async function levels(params: string) {
      await finished(page, `pbmm-dgs (${params})`, 2, 225);
      return Promise.all(['success', 'checks'].map((plot) => meanOf(plot, `pbmm-dgs (${params})`)));
    }
    const [success, checks] = await levels('mutation=0.15');
    const dip = (await curves(page, 'success'))['pbmm-dgs (mutation=0.15)'];
    expect(Math.min(...dip) + 0.3).toBeLessThan(Math.min(dip[0], dip.at(-1)!));
    expect(await page.locator('#verdict').textContent()).toMatch(
      /^Worse than .*: 1\.\d+ \(1\.\d+ to .*225 graphs/,
    );

    await page.getByText('100% filled').waitFor();
    const diversity = await curves(page, 'generations');
    expect(diversity['pbmm-dgs (mutation=0.15)'][10]).toBeLessThan(diversity[PAPER][10]);
    expect(await page.locator('#landscape button', { hasText: '★' }).count()).toBe(1);

    await page.getByRole('slider', { name: 'crossover' }).fill('1');
    const crossed = await levels('crossover=1, mutation=0.15');
    expect(crossed[0]).toBeGreaterThan(success + 0.04);
    expect(crossed[1]).toBeGreaterThan(1.4 * checks);
    await page.getByRole('button', { name: 'crossover=0.2, mutation=0.8:' }).click();
    const mutated = await levels('crossover=0.2, mutation=0.8');
    expect(mutated[0]).toBeGreaterThan(success + 0.2);
    expect(mutated[1]).toBeLessThan(0.8 * checks);

    await page.getByRole('button', { name: 'Pin this setting' }).click();
    await page.getByLabel('graphs at each, as a number').fill('2');
    await page.getByRole('slider', { name: 'mutation' }).fill('0.5');
    await expect.poll(() => decodeURIComponent(page.url()), WAIT).toContain('"mutation":0.5');
    await page.setViewportSize({ width: 360, height: 640 });
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.reload();
    await finished(page, 'pbmm-dgs (crossover=0.2, mutation=0.5)', 3, 18);
    expect(await page.getByRole('slider', { name: 'mutation' }).inputValue()).toBe('0.5');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe(
      'rgb(17, 17, 17)',
    );

    for (const [hash, message] of [
      ['params={"mutation":7}', 'mutation must be a number from 0 to 1'],
      ['pins=[{"solver', 'damaged or cut short'],
      ['instances=null', 'damaged'],
    ]) {
      await page.evaluate((text) => (location.hash = text), hash);
      await page.getByRole('status').filter({ hasText: message }).waitFor();
    }
    await page.getByText('pbmm-dgs (mutation=0.15): ').waitFor();
  });

  test("tunes on flat graphs with a mutation of one's own, as Node and the copied cell do", async () => {
    const solver = pbmmWith({
      name: 'swaps',
      params: { swaps: { type: 'integer', description: '', min: 1, max: 6, default: 1 } },
      mutation(order, random, _, { swaps }) {
        for (let done = 0; done < swaps; done++) swap(order, random);
      },
    });
    const page = await openTuner({ instances: [FLAT], solver, runs: 1, limits });
    await page.getByRole('slider', { name: 'swaps' }).press('End');
    await page.getByLabel('flatness, as a number').fill('1');
    await finished(page, 'swaps (swaps=6)', 2, 10);
    const solvers = [
      { name: 'pbmm-dgs', label: PAPER },
      { solver, params: { swaps: 6 } },
    ];
    const { runs } = await runStudy(
      { instances: [{ ...FLAT, flatness: 1 }], solvers, limits },
      { workers: 0 },
    );
    expect(timeless(await savedRuns(page))).toEqual(timeless(runs));
    expect(timeless(runsOfCell(await copiedCell(page)))).toEqual(timeless(runs));

    for (const { name } of generators) {
      await page.getByLabel('generator or file').selectOption(name);
      await page.getByText(/\): [1-9]\d* of \d+ runs/).waitFor();
      expect(await page.getByRole('status').textContent(), name).toBe('');
    }
  });

  test('tunes a module on a CSV file, a name and a Graph, as Node does, and names stay text', async () => {
    const name = '<img src=x onerror=alert(1)></script>$a$';
    const core = JSON.stringify(pathToFileURL(packagePath('dist', 'src', 'core.js')).href);
    const folder = scratchFolder({
      'clashes.csv': CLASHES_CSV,
      'mine.mjs': `import { orderingGaWith } from ${core};
        const cut = 5;
        export default orderingGaWith({ name: ${JSON.stringify(name)}, mutation: (order) => order.subarray(cut).reverse() });`,
    });
    const { graph } = queen({ rows: 5, columns: 5 });
    const instances = [join(folder, 'clashes.csv'), { name: 'myciel4', k: 4 }, { name, graph, k: [5, 6] }];
    const solver = { module: join(folder, 'mine.mjs') };
    const page = await openTuner({ instances, solver, runs: 8, limits });
    await finished(page, `${name} (its defaults)`, 2, 32);
    const solvers = [
      { name: 'ordering-ga', label: "ordering-ga (the paper's setting)" },
      { ...solver, label: `${name} (its defaults)` },
    ];
    const { runs } = await runStudy({ instances, solvers, runs: 8, limits, trace: true }, { workers: 0 });
    expect(timeless(await savedRuns(page))).toEqual(timeless(runs));
    expect(timeless(runsOfCell(await copiedCell(page)))).toEqual(timeless(runs));
    expect(await page.locator('#verdict').textContent()).toMatch(
      /checks to reach \d+ colours, over 8 repeats/,
    );

    await page.getByLabel('look closely at').selectOption('myciel4 with k = 4');
    await page.getByText('neither has succeeded').waitFor();
    await page.getByText('100% filled').waitFor();
    expect(new Set(await page.locator('#landscape button').allTextContents())).toEqual(new Set('✕'));
    expect(await page.locator('.legend').first().textContent()).toContain(name);
    expect(await page.locator('main img').count()).toBe(0);
  });

  test('tunes on problems, from a file and from a Graph, as the copied cell does', async () => {
    const { graph } = queen({ rows: 5, columns: 5 });
    const weights = Object.fromEntries(graph.labels.map((label, vertex) => [label, 1 + (vertex % 3)]));
    const instances = [
      { name: 'myciel4', k: 5, preset: new Map([['1', 'Monday']]) },
      { name: 'myciel3', of: 'edges' as const, k: 5 },
      { name: 'fixed', graph, k: 6, preset: { [graph.label(3)]: 4, [graph.label(4)]: 2 } },
      { name: 'few', graph, k: 4, leastCost: true, leaveOut: true, weights },
    ];
    const page = await openTuner({ instances, solver: 'tabucol', runs: 2, limits: { maxIterations: 500 } });
    await finished(page, "tabucol (the paper's setting)", 1, 8);
    const runs = timeless(await savedRuns(page));
    expect(runs).toEqual(timeless(runsOfCell(await copiedCell(page))));
    expect(runs.map(({ error }) => error)).toEqual(Array(8).fill(null));
    expect(runs[0]).toMatchObject({ instance: 'few (weights, least left out)' });
    expect(runs[0].details.cost).toBeGreaterThan(0);
  });

  test('reads a dropped file, keeps it through a reload, and says what is wrong with a bad one', async () => {
    const page = await openSaved({ limits });
    const folder = scratchFolder({ 'clashes.csv': CLASHES_CSV, 'bad.col': 'p edge 3 1\ne 1 9\n' });
    writeFileSync(join(folder, 'huge.col'), 'p edge 9000000 0\n');
    writeFileSync(join(folder, 'bomb.csv.gz'), gzipSync(Buffer.alloc(6e7, 'a,b\n')));
    writeFileSync(join(folder, 'cut.csv.gz'), gzipSync(CLASHES_CSV).subarray(0, 99));
    for (const [file, message] of [
      ['bad.col', 'line 2'],
      ['huge.col', 'too large for the tuner'],
      ['bomb.csv.gz', 'too large for the tuner'],
      ['cut.csv.gz', 'the gzip data is damaged'],
    ]) {
      await page.getByLabel('graph file').setInputFiles(join(folder, file));
      await page
        .getByRole('status')
        .filter({ hasText: `${file}: ${message}` })
        .waitFor();
    }
    await finished(page, PAPER, 1, 12);

    writeFileSync(join(folder, 'three.csv'), 'id,one,other\nx,a,b\ny,b,c\nz,c,a\n');
    await page.getByLabel('graph file').setInputFiles(join(folder, 'three.csv'));
    await page.getByLabel('columns').fill('one, other');
    await page.getByLabel('columns').press('Enter');
    await page.getByText('Run lengths to reach 3 colours').waitFor();

    const dataTransfer = await page.evaluateHandle(
      (bytes) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], 'clashes.csv.gz'));
        return transfer;
      },
      [...gzipSync(CLASHES_CSV)],
    );
    await page.dispatchEvent('main', 'drop', { dataTransfer });
    await page.getByRole('status').filter({ hasText: 'repeated edges' }).waitFor();
    await page.getByLabel('colours, as a number').fill('5');
    await expect.poll(() => decodeURIComponent(page.url()), WAIT).toContain('"k":5');
    expect(page.url().split('#')[1].length).toBeLessThan(150);
    await page.reload();
    await finished(page, PAPER, 1, 30);
    const instances = [{ name: join(folder, 'clashes.csv'), k: 5 }];
    const solvers = [{ name: 'pbmm-dgs', label: PAPER }];
    const { runs } = await runStudy({ instances, solvers, runs: 30, limits, trace: true }, { workers: 0 });
    expect(timeless(await savedRuns(page))).toEqual(timeless(runs));
    expect(timeless(runsOfCell(await copiedCell(page)))).toEqual(timeless(runs));
  });

  test('says that a solver throws or never returns, and the next move works', async () => {
    const solver = customSolver({
      name: 'moody',
      params: {
        mood: {
          type: 'choice',
          description: '',
          choices: ['fine', 'throws', 'loops', 'waits'],
          default: 'fine',
        },
      },
      async run(_, { mood }) {
        if (mood === 'throws') throw new Error('<b>oops</b>');
        while (mood === 'loops');
        if (mood === 'waits') await new Promise(() => undefined);
        return { colouring: null };
      },
    });
    const page = await openTuner({ instances: [FLAT], solver, runs: 1 });
    const mood = page.getByLabel('mood');
    await mood.selectOption('waits');
    await page.getByText('(mood=waits): 0 of 10 runs').waitFor();
    await mood.selectOption('throws');
    await page.getByRole('status').filter({ hasText: 'moody (mood=throws): <b>oops</b>' }).waitFor();
    await mood.selectOption('loops');
    await page
      .getByRole('status')
      .filter({ hasText: '(mood=loops): it did not return within 5 s' })
      .waitFor();
    await mood.selectOption('fine');
    await page.getByLabel('runs on each, as a number').fill('2');
    await finished(page, 'moody (its defaults)', 1, 20);
    expect(await page.getByRole('status').textContent()).toBe('');
  });
});

test.skipIf(!hasChromium || !hasJupyter)(
  'in Jupyter, two tuners keep apart, leave no worker behind, and are still pictures until trusted',
  async () => {
    const cell = `await showTuner(${JSON.stringify(SMALL)});`;
    const { page, runCells } = await openNotebook(["import { showTuner } from 'chromalab';", cell, cell]);
    await runCells(0, 1, 2);
    const [first, second] = [0, 1].map((index) =>
      page.locator('iframe[title="Live tuner"]').nth(index).contentFrame(),
    );
    for (const tuner of [first, second]) await finished(tuner, PAPER, 1, 12);

    await first.getByRole('slider', { name: 'mutation' }).fill('0.5');
    await finished(first, 'pbmm-dgs (mutation=0.5)', 2, 12);
    expect(Object.keys(await curves(first))).toHaveLength(2);
    expect(Object.keys(await curves(second))).toEqual([PAPER]);

    const oldWorkers = page.workers();
    await runCells(1);
    await expect.poll(() => page.locator('iframe[title="Live tuner"]').count(), { timeout: 60_000 }).toBe(2);
    await finished(first, PAPER, 1, 12);
    await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(oldWorkers.length);
    expect(page.workers().filter((worker) => oldWorkers.includes(worker))).toHaveLength(
      oldWorkers.length / 2,
    );

    // As it is shown on someone else's machine, where its outputs carry no signature.
    await page.evaluate(() => {
      const notebook = Jupyter.notebook.toJSON();
      for (const { metadata } of notebook.cells) metadata.trusted = false;
      Jupyter.notebook.fromJSON({ content: notebook, name: 'test.ipynb', path: 'test.ipynb' });
    });
    await expect
      .poll(() => page.getByText('only in a trusted notebook').count(), { timeout: 30_000 })
      .toBe(2);
    expect(await page.locator('.output img[src^="data:image/svg"]').count()).toBe(2);
    expect(await page.locator('iframe[title="Live tuner"]').count()).toBe(0);
  },
);
