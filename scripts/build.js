// Compiles the kernels into a TypeScript module, then the package into dist/, then bundles the tuner.
// With --if-stale it does nothing when dist/ is newer than every source.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const STAMP = 'dist/.built';

function isStale() {
  if (!existsSync(STAMP)) return true;
  const builtAt = statSync(STAMP).mtimeMs;
  const sources = ['src', 'generators'].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((file) => join(folder, file)),
  );
  return [...sources, 'tsconfig.json'].some((file) => statSync(file).mtimeMs > builtAt);
}

async function compileKernels() {
  const { main } = await import('assemblyscript/asc');
  let binary;
  const flags = '--outFile kernels.wasm --enable simd --runtime stub -O3 --noAssert --use abort=';
  const { error } = await main(['src/kernels/assembly/index.ts', ...flags.split(' ')], {
    stderr: process.stderr,
    writeFile: (_, contents) => (binary = contents),
  });
  if (error) process.exit(1);
  // Embedded as text, the module loads in Node, in workers and in a browser alike, with no file to find.
  const base64 = Buffer.from(binary).toString('base64');
  const source = `// Made by scripts/build.js from assembly/.\nexport const KERNEL_BASE64: string = '${base64}';\n`;
  writeFileSync('src/kernels/compiled.ts', source);
}

function compilePackage() {
  rmSync('dist', { recursive: true, force: true });
  // By path, because tslab's own older compiler takes over the tsc command.
  const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  try {
    execFileSync(process.execPath, [compiler], { stdio: 'inherit' });
  } catch {
    process.exit(1);
  }
}

/** The tuner's page and its worker, each as one script with the solvers inside. */
async function bundleTuner() {
  const { build } = await import('esbuild');
  const entryPoints = ['dist/src/tuner/page.js', 'dist/src/tuner/worker.js'];
  await build({ entryPoints, outdir: 'dist/browser', bundle: true, minify: true, globalName: 'tuner' });
}

if (!process.argv.includes('--if-stale') || isStale()) {
  await compileKernels();
  compilePackage();
  await bundleTuner();
  writeFileSync(STAMP, '');
}
