// Compiles the kernels into a TypeScript module, then the package, the tuner and the study schema into dist/.
// With --if-stale it does nothing when dist/ is newer than every source. With --quick it leaves the types and the schema as they are.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { appendNotices, noticesFor } from './notices.js';

const STAMP = 'dist/.built';
const SOURCES = ['src', 'generators'];
const ENTRY_POINTS = [
  'index',
  'core',
  'cli/main',
  'notebook/launcher',
  'study/worker',
  'study/worker-process',
  'node/threads/pulse-thread',
  'node/threads/clasp-thread',
  'node/threads/colourist-thread',
];

function isStale() {
  if (!existsSync(STAMP)) return true;
  const builtAt = statSync(STAMP).mtimeMs;
  const sources = SOURCES.flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((file) => join(folder, file)),
  );
  return [...sources, 'tsconfig.json'].some((file) => statSync(file).mtimeMs > builtAt);
}

async function compileKernels() {
  const { main } = await import('assemblyscript/asc');
  let binary;
  const flags =
    '--outFile kernels.wasm --enable simd --runtime stub -O3 --noAssert --use abort= --importMemory';
  const { error } = await main(['src/search/kernels/assembly/index.ts', ...flags.split(' ')], {
    stderr: process.stderr,
    writeFile: (_, contents) => (binary = contents),
  });
  if (error) process.exit(1);
  // Embedded as text, the module loads in Node, in workers and in a browser alike, with no file to find.
  const base64 = Buffer.from(binary).toString('base64');
  const source = `// Made by scripts/build.js from assembly/.\nexport const KERNEL_BASE64: string = '${base64}';\n`;
  writeFileSync('src/search/kernels/compiled.ts', source);
}

/** The declarations are there twice, since TypeScript will not give those of an ES module to `require`. */
function declareTypes() {
  // By path, because tslab's own older compiler takes over the tsc command.
  const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  try {
    execFileSync(process.execPath, [compiler], { stdio: 'inherit' });
  } catch {
    process.exit(1);
  }
  for (const folder of SOURCES)
    cpSync(join('dist', folder), join('dist', 'require', folder), { recursive: true });
  writeFileSync('dist/require/package.json', '{ "type": "commonjs" }\n');
  for (const entry of ['index', 'core']) {
    writeFileSync(`dist/require/src/${entry}.js`, `module.exports = require('../../src/${entry}.js');\n`);
  }
}

/** A few files load far quicker than two hundred. The tuner's page and workers share one script, with the solvers inside. */
async function bundle() {
  const esbuild = await import('esbuild');
  const inputs = [];
  async function build(options) {
    const { metafile } = await esbuild.build({ ...options, metafile: true });
    inputs.push(...Object.keys(metafile.inputs));
    if (options.platform !== 'node') appendNotices(metafile);
  }
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  await build({
    entryPoints: ENTRY_POINTS.map((entry) => `src/${entry}.ts`),
    ...{
      outdir: 'dist/src',
      chunkNames: 'chunks/[name]-[hash]',
      format: 'esm',
      platform: 'node',
      target: 'node20',
    },
    ...{
      bundle: true,
      splitting: true,
      // Start-up is mostly spent on reading the code. Names stay for stack traces, and lines stay short for Node's quotes.
      minifyWhitespace: true,
      minifySyntax: true,
      lineLimit: 160,
      external: Object.keys(dependencies),
      mainFields: ['module', 'main'],
    },
  });
  const entryPoints = ['src/tuning/live/page.ts'];
  await build({ entryPoints, outdir: 'dist/browser', bundle: true, minify: true, globalName: 'tuner' });
  const figure = { outfile: 'dist/browser/figure.js', bundle: true, minify: true, globalName: 'figure' };
  await build({ entryPoints: ['src/export/browser/figure.ts'], ...figure });
  writeFileSync('dist/THIRD-PARTY-NOTICES.txt', noticesFor(inputs));
}

if (process.argv.includes('--quick')) {
  await compileKernels();
  await bundle();
} else if (!process.argv.includes('--if-stale') || isStale()) {
  await compileKernels();
  rmSync('dist', { recursive: true, force: true });
  declareTypes();
  await bundle();
  const { studySchema } = await import('./study-schema.js');
  writeFileSync('dist/study.schema.json', `${JSON.stringify(studySchema(), null, 1)}\n`);
  writeFileSync(STAMP, '');
}
