import type { Graph } from '../../graph/graph.js';
import type { Context } from '../context.js';
import { KERNEL_BASE64 } from './compiled.js';
import type { Exports, NumberGlobal } from './exports.js';

/**
 * Most kernels keep the adjacency matrix as bits, and vertices in 15. Past 8,192 vertices that pays only on a graph so
 * dense that the matrix is at most four times its neighbour lists.
 */
export function suitsBitMatrix({ vertexCount, edgeCount }: Graph): boolean {
  return vertexCount <= 8192 || (vertexCount < 2 ** 15 && vertexCount ** 2 <= 256 * edgeCount);
}

let compiled: Promise<WebAssembly.Module> | undefined;

/** An instance of the module, and the run that it serves. */
interface Instance {
  exports: Exports;
  mostBytes: number;
  user?: Kernel;
}

/** Runs in one thread may interleave, so each borrows an instance of its own. A few are kept for later runs. */
const spares: Instance[] = [];
const MOST_SPARES = 4;

const PAGE_BYTES = 2 ** 16;
let lentCount = 0;
let isAddressSpaceScarce = false;

/**
 * A memory reserves all the address space that it may grow into. From now on only a thread's first kernel may grow
 * freely, and those that work beside it, as the searches of `auto` do, get what their graph needs.
 */
export function spareAddressSpace(): void {
  isAddressSpaceScarce = true;
}

/** More than any search takes for its matrix, its tables by colour and its records by edge. */
function ampleBytes({ graph, k = graph.maxDegree + 1 }: Context): number {
  const { vertexCount, edgeCount } = graph;
  const matrix = suitsBitMatrix(graph) ? (vertexCount <= 8192 ? 2 : 0.5) * vertexCount ** 2 : 0;
  const bytes = 2 ** 25 + matrix + 32 * (k + 8) * vertexCount + 128 * edgeCount;
  return bytes < 2 ** 32 ? bytes : Infinity;
}

async function instantiate(mostBytes: number): Promise<Instance> {
  compiled ??= WebAssembly.compile(Uint8Array.from(atob(KERNEL_BASE64), (byte) => byte.charCodeAt(0)));
  const caller = {
    reportImprovement: (value: number) => instance.user?.interrupt(() => instance.user?.onImprovement(value)),
    reportGeneration: () => instance.user?.interrupt(instance.user.onGeneration),
  };
  const maximum = mostBytes < Infinity ? Math.ceil(mostBytes / PAGE_BYTES) : undefined;
  const env = { memory: new WebAssembly.Memory({ initial: 1, maximum }) };
  const { exports } = await WebAssembly.instantiate(await compiled, { caller, env });
  const instance: Instance = { exports: exports as unknown as Exports, mostBytes };
  return instance;
}

/** The roomiest are kept. */
function keep(instance: Instance): void {
  instance.user = undefined;
  spares.push(instance);
  spares.sort(
    (one, other) => Number(one.mostBytes < other.mostBytes) - Number(other.mostBytes < one.mostBytes),
  );
  spares.splice(MOST_SPARES);
}

/** Lends `use` a kernel that holds the context's graph. */
export async function withKernel<Result>(
  context: Context,
  use: (kernel: Kernel) => Promise<Result>,
): Promise<Result> {
  const bytes = isAddressSpaceScarce && lentCount > 0 ? ampleBytes(context) : Infinity;
  const place = spares.findLastIndex(({ mostBytes }) => mostBytes >= bytes);
  let instance: Instance | undefined;
  lentCount++;
  try {
    instance = place < 0 ? await instantiate(bytes) : spares.splice(place, 1)[0];
    return await use((instance.user = new Kernel(instance.exports, context)));
  } finally {
    lentCount--;
    if (instance) keep(instance);
  }
}

export class Kernel {
  /** What `assembly/caller.ts` calls. */
  onImprovement: (value: number) => void = () => undefined;
  onGeneration: () => void = () => undefined;

  constructor(
    readonly exports: Exports,
    private readonly context: Context,
  ) {
    const { offsets, targets, vertexCount, edgeCount } = context.graph;
    exports.beginRun(vertexCount, edgeCount);
    this.view(exports.offsets, offsets.length).set(offsets);
    this.view(exports.targets, targets.length).set(targets);
  }

  /** The buffer through which colourings pass. The view is void once the kernel takes more memory. */
  get colouring(): Int32Array {
    return this.view(this.exports.colouring, this.context.graph.vertexCount);
  }

  get order(): Int32Array {
    return this.view(this.exports.order, this.context.graph.vertexCount);
  }

  view(pointer: NumberGlobal, length: number): Int32Array {
    return new Int32Array(this.exports.memory.buffer, pointer.value, length);
  }

  /** Runs a kernel's loop for the rest of the budget's slice, on the run's random generator. */
  advance<Result>(loop: (allowedChecks: number, allowedIterations: number) => Result): Result {
    const { exports } = this;
    const { random, budget } = this.context;
    const randomState = this.view(exports.randomState, random.state.length);
    randomState.set(random.state);
    exports.resetCounters();
    const result = loop(budget.checksLeftInSlice, budget.iterationsLeftInSlice);
    random.state.set(randomState);
    budget.checks += exports.checks.value;
    budget.iterations += exports.iterations.value;
    return result;
  }

  /** Advances a loop until it says that it is over, or the budget ends. */
  run(loop: (allowedChecks: number, allowedIterations: number) => number): Promise<boolean> {
    return this.context.budget.run(() => this.advance(loop) === 1);
  }

  /** Calls a listener from inside `advance`, with the budget showing what has been spent so far. */
  interrupt(listener: () => void): void {
    const { budget } = this.context;
    const { checks, iterations } = budget;
    budget.checks += this.exports.checks.value;
    budget.iterations += this.exports.iterations.value;
    listener();
    Object.assign(budget, { checks, iterations });
  }
}
