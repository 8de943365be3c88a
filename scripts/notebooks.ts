// Executes the notebooks on the real kernel, and fails at the first cell that does.
// Usage: npm run notebooks [-- --write] [-- NAME...]. With --write, the new outputs are saved in the notebooks.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { writeWhole } from '../src/platform/files.js';
import { packagePath } from '../src/platform/package.js';
import { startKernel } from './kernel-client.js';
import type { Output } from './kernel-client.js';

interface Notebook {
  cells: { cell_type: string; source: string | string[]; outputs?: Output[]; execution_count?: number }[];
}

const FOLDER = packagePath('notebooks');

async function execute(name: string, notebook: Notebook): Promise<void> {
  const kernel = await startKernel(FOLDER);
  try {
    for (const [index, cell] of notebook.cells.filter(({ cell_type }) => cell_type === 'code').entries()) {
      const { ok, outputs } = await kernel.execute([cell.source].flat().join(''));
      if (!ok)
        throw new Error(`${name}, cell ${index + 1}:\n${outputs.map(({ text }) => text ?? '').join('')}`);
      Object.assign(cell, { outputs, execution_count: index + 1 });
    }
  } finally {
    kernel.close();
  }
}

const { values, positionals } = parseArgs({
  options: { write: { type: 'boolean' } },
  allowPositionals: true,
});
const isChosen = (name: string): boolean =>
  positionals.length === 0 || positionals.some((part) => name.includes(part));

for (const name of readdirSync(FOLDER).filter((file) => file.endsWith('.ipynb') && isChosen(file))) {
  const startedAt = performance.now();
  const notebook: Notebook = JSON.parse(readFileSync(join(FOLDER, name), 'utf8'));
  await execute(name, notebook);
  if (values.write) writeWhole(join(FOLDER, name), `${JSON.stringify(notebook, null, 1)}\n`);
  console.log(`${name}: ran in ${Math.round((performance.now() - startedAt) / 1000)} s`);
}
