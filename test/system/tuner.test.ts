import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { runStudy, saveTuner } from '../../src/index.js';
import { hasChromium, openPage } from '../support/browser.js';
import { scratchFolder } from '../support/files.js';
import { hasJupyter, openNotebook } from '../support/jupyter.js';
import { curves, finished } from '../support/tuner.js';

declare const Jupyter;

const SMALL = { n: 50, lowestDensity: 0.08, highestDensity: 0.14, densities: 3, count: 4, runs: 1 };
const PAPER = "pbmm-dgs (the paper's setting)";

async function openSaved(setting = {}) {
  const path = join(scratchFolder(), 'tuner.html');
  saveTuner(path, { ...SMALL, ...setting });
  const page = await openPage();
  await page.goto(pathToFileURL(path).href);
  return page;
}

describe.skipIf(!hasChromium)('the saved tuner', () => {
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
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByText('Save the runs').click(),
    ]);
    const theirs = readFileSync(await download.path(), 'utf8')
      .trim()
      .split('\n')
      .map((line) => ({ ...JSON.parse(line), seconds: 0 }));
    expect(theirs).toEqual(expect.arrayContaining(runs.map((run) => ({ ...run, seconds: 0 }))));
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
