/**
 * Life under `ulimit -v`. V8 reserves 10 GB of address space for each WebAssembly memory and 0.6 GB for each thread,
 * and only flags given as a process starts make it take less.
 */
import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import type { ResourceLimits } from 'node:worker_threads';
import { readIfPossible } from './files.js';

const NO_GUARD_PAGES = '--disable-wasm-trap-handler';
const PAGE_BYTES = 2 ** 16;
/** Each WebAssembly memory may have one share of the limit. Three shares are left for Node itself. */
const SHARES = { all: 8, forWebAssembly: 5 };
const SAT_MEMORIES = 2;
const FORWARDED = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

let limit: number | undefined;

/** In bytes. Only Linux has such a limit. */
function addressLimit(): number {
  return (limit ??= Number(
    /^Max address space\s+(\d+)/m.exec(readIfPossible('/proc/self/limits'))?.[1] ?? Infinity,
  ));
}

export const isConfined = (): boolean => addressLimit() < Infinity;

const memoryBytes = (): number => Math.min(2 ** 32, addressLimit() / SHARES.all);

/** How to start a Node that fits the limit. */
export function frugalNode(): { execArgv: string[]; env: NodeJS.ProcessEnv } {
  return {
    execArgv: [NO_GUARD_PAGES, `--wasm-max-mem-pages=${Math.floor(memoryBytes() / PAGE_BYTES)}`],
    // Otherwise glibc reserves 64 MB for each thread that allocates.
    env: { MALLOC_ARENA_MAX: '2', ...process.env },
  };
}

/** Options for any thread of ours. Flags such as --input-type, which suit the main script, would stop it from starting. */
export function threadOptions(): { execArgv: string[]; resourceLimits?: ResourceLimits } {
  return { execArgv: [], ...(isConfined() && { resourceLimits: { codeRangeSizeMb: 32 } }) };
}

/** How many threads of one process can each have a kernel that grows freely. */
export function threadsThatFit(): number {
  const memories = ((addressLimit() / SHARES.all) * SHARES.forWebAssembly) / memoryBytes();
  return Math.round(memories) - SAT_MEMORIES;
}

let collectGarbage: (() => void) | undefined;

/** Left to itself, V8 frees dead memories only once no further one fits, and by then its own heap may have no room to grow. */
export function releaseDeadMemories(): void {
  if (!isConfined()) return;
  if (!collectGarbage) {
    // Loaded only here, since they would slow every start.
    process.getBuiltinModule('node:v8').setFlagsFromString('--expose-gc');
    collectGarbage = process.getBuiltinModule('node:vm').runInNewContext('gc') as () => void;
  }
  collectGarbage();
}

/** What to add to a message about a lack of memory. */
export function adviceOnLimit(): string {
  if (!isConfined()) return '';
  const opening = `; the address space is limited to ${(addressLimit() / 1e9).toFixed(1)} GB (ulimit -v)`;
  return process.execArgv.includes(NO_GUARD_PAGES)
    ? opening
    : `${opening}, so start node with ${frugalNode().execArgv.join(' ')}`;
}

/** Resolves at once unless there is a limit. Then the program starts again with the flags, and this call never returns. */
export async function relaunchIfConfined(): Promise<void> {
  if (!isConfined()) return;
  if (process.execArgv.includes(NO_GUARD_PAGES)) return endWithParent();
  const { execArgv, env } = frugalNode();
  const args = [...execArgv, ...process.execArgv, ...process.argv.slice(1)];
  const child = spawn(process.execPath, args, { env, stdio: ['inherit', 'inherit', 'inherit', 'ipc'] });
  for (const signal of FORWARDED) process.on(signal, () => child.kill(signal));
  await new Promise((_, reject) => {
    child.on('error', reject);
    child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal ?? 'SIGKILL']));
  });
}

/** SIGKILL cannot be passed on, but it closes the channel. */
export function endWithParent(): void {
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  process.channel?.unref();
}
