// Installs the package in an empty project, as a stranger would, and uses it there.
// Usage: npm run check-package [-- --git]. With --git it installs the last commit by its URL, and not the tarball.
import { strict as assert } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packagePath } from '../src/node/package.js';
import { executeNotebook } from './execute-notebook.js';

const root = mkdtempSync(join(tmpdir(), 'chromalab été '));
const project = join(root, 'my project');
const env = { ...process.env, JUPYTER_DATA_DIR: join(root, 'jupyter'), CHROMALAB_INSTANCES: '' };

function node(cwd: string, ...args: string[]): string {
  return execFileSync(process.execPath, args, {
    cwd,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
}

const npm = (cwd: string, ...args: string[]): string =>
  node(cwd, process.env.npm_execpath as string, ...args);
const chromalab = (...args: string[]): string => npm(project, 'exec', '--no', '--', 'chromalab', ...args);

function lintedTarball(): string {
  const [{ filename }] = JSON.parse(npm(packagePath(), 'pack', '--json', '--pack-destination', root));
  const tarball = join(root, filename);
  npm(packagePath(), 'exec', '--no', '--', 'publint', '--strict', tarball);
  npm(packagePath(), 'exec', '--no', '--', 'attw', tarball);
  return tarball;
}

const USE = `
  const { graph } = lab.queen({ rows: 6 });
  lab.solve(graph).then(async ({ colours }) => {
    const study = await lab.runStudy({ instances: [{ name: 'own', graph }], solvers: ['sat'] });
    console.log(colours, study.runs[0].colours, core.Graph === lab.Graph);
    try {
      study.dataFrame();
    } catch (error) {
      console.log(String(error));
    }
  });`;

function checkScripts(): void {
  const scripts = {
    'use.mts': `import * as lab from 'chromalab'; import * as core from 'chromalab/core'; ${USE}`,
    'use.cts': `import lab = require('chromalab'); import core = require('chromalab/core'); ${USE}`,
  };
  for (const [name, code] of Object.entries(scripts)) writeFileSync(join(project, name), code);
  node(
    project,
    packagePath('node_modules', 'typescript', 'bin', 'tsc'),
    '--strict',
    '--module',
    'node16',
    ...Object.keys(scripts),
  );
  for (const name of ['use.mjs', 'use.cjs'])
    assert.match(node(project, name), /^7 7 true\n.*npm install danfojs-node/);
}

/** In a folder outside the project, on the kernel as it was registered. */
async function checkNotebooks(): Promise<void> {
  const folder = join(root, 'mes carnets');
  mkdirSync(folder);
  writeFileSync(join(folder, '02-phase-transition.ipynb'), 'my own');
  chromalab('notebooks', folder);
  assert.equal(readFileSync(join(folder, '02-phase-transition.ipynb'), 'utf8'), 'my own');
  const { argv } = JSON.parse(
    readFileSync(join(env.JUPYTER_DATA_DIR, 'kernels', 'chromalab', 'kernel.json'), 'utf8'),
  );
  assert.match(readFileSync(join(dirname(argv[1]), 'copies.json'), 'utf8'), /my project/);
  await executeNotebook(join(folder, '10-timetable.ipynb'), argv);
}

try {
  const source = process.argv.includes('--git') ? `git+${pathToFileURL(packagePath())}` : lintedTarball();
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');
  npm(project, 'install', '--no-audit', '--no-fund', '--prefer-offline', source);
  assert.ok(!existsSync(join(project, 'node_modules', '@tensorflow')));
  checkScripts();
  assert.ok(existsSync(join(project, chromalab('reproduce', 'herrmann-2002', '--recorded').trim())));
  await checkNotebooks();
  console.log('The installed package works.');
} finally {
  rmSync(root, { recursive: true, force: true });
}
