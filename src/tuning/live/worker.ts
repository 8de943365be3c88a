/** A Web Worker of the tuner. It makes the runs that the page orders, as a study would, and reads dropped files. */
import type { ReadOptions } from '../../formats/parse.js';
import { messageOf } from '../../input/errors.js';
import type { Solver } from '../../solvers/solver.js';
import { instanceSet } from '../../study/instances.js';
import type { Family } from '../../study/instances.js';
import { planRun } from '../../study/plan.js';
import type { RunRecord } from '../../study/record.js';
import { perform, solverOf } from '../../study/task.js';
import type { OwnSolver, Task } from '../../study/task.js';
import type { Entry } from './entries.js';
import { loaderOf, readDropped, unpack } from './files.js';
import type { Dropped } from './files.js';
import type { Slot } from './layout.js';
import { link } from './link.js';
import { OWN } from './state.js';
import type { CarriedSolver, Files, Workload } from './state.js';

export interface Order {
  /** Comes back with the run. */
  ticket: number;
  entry: Entry;
  slot: Slot;
  /** It reports its generations, and may be cut short. */
  isWatched: boolean;
}

/** What orders refer to. A part that is left out stays as it was. */
export interface Briefing {
  own?: CarriedSolver;
  files?: Files;
  workload?: Workload & { trace: boolean };
}

export type Request =
  | { type: 'brief'; briefing: Briefing }
  | { type: 'order'; orders: Order[] }
  | { type: 'cancel' }
  | { type: 'read'; file: File; options: ReadOptions };

export type Reply =
  | { type: 'ready' | 'cancelled' }
  /** A user's solver has started, or is still within its budget's reach. */
  | { type: 'pulse' }
  | { type: 'run'; ticket: number; run: RunRecord }
  | { type: 'read'; dropped: Dropped }
  | { type: 'refused'; ticket?: number; message: string };

const MILLISECONDS_BETWEEN_PULSES = 250;
const CHILDREN_WATCHED = 30_000;

const reply = (message: Reply): void => postMessage(message);

/** A population shows its character in its first generations, so a watched run is given no more. */
function forWatching(task: Task, { params, defaultLimits }: Solver): Task {
  const limits = Object.keys(task.limits).length > 0 ? task.limits : (defaultLimits ?? {});
  const population = Number(task.identity.params.population ?? params.population?.default);
  const maxIterations = Math.min(limits.maxIterations ?? Infinity, Math.ceil(CHILDREN_WATCHED / population));
  return {
    ...task,
    trace: false,
    generations: true,
    limits: population ? { ...limits, maxIterations } : limits,
  };
}

export function serve(): void {
  const briefing: Briefing = {};
  const modules = new Map<string, OwnSolver>();
  let families: Family[][] | undefined;
  let orders: Order[] = [];
  let isWorking = false;
  let cancellations = 0;
  let pulsedAt = 0;

  function pulse(): void {
    pulsedAt = performance.now();
    reply({ type: 'pulse' });
  }

  /** A budget asks its signal between slices of work, and a solver that is stuck does not. */
  function signalFor(isOwn: boolean): AbortSignal {
    return Object.defineProperty(new AbortController().signal, 'aborted', {
      get(): boolean {
        if (isOwn && performance.now() - pulsedAt > MILLISECONDS_BETWEEN_PULSES) pulse();
        return cancellations > 0;
      },
    });
  }

  async function make({ entry: { solver, params, label }, slot, isWatched }: Order): Promise<RunRecord> {
    const { own, workload } = briefing as Required<Briefing>;
    const isOwn = solver === OWN;
    if (isOwn && !modules.has(OWN))
      modules.set(OWN, { solver: link(own.code) as Solver, fingerprint: own.fingerprint });
    const loadGraph = loaderOf(briefing.files ?? {}, unpack);
    families ??= workload.instances.map((source) => instanceSet(source, workload.seed, loadGraph).expand());
    const instance = families[slot.source][slot.family].instance(slot.index);
    const entry = { ...(isOwn ? { module: OWN } : { name: solver }), params, label };
    const task = planRun(instance, entry, { ...workload, repeat: slot.repeat }, modules);
    return perform(isWatched ? forWatching(task, await solverOf(task)) : task, {
      signal: signalFor(isOwn),
      onStart: () => isOwn && pulse(),
    });
  }

  function confirmCancellations(): void {
    for (; cancellations > 0; cancellations--) reply({ type: 'cancelled' });
  }

  async function work(): Promise<void> {
    isWorking = true;
    for (let order = orders.shift(); order; order = orders.shift()) {
      const { ticket } = order;
      try {
        const run = await make(order);
        if (cancellations === 0) reply({ type: 'run', ticket, run });
      } catch (error) {
        reply({ type: 'refused', ticket, message: messageOf(error) });
      }
      confirmCancellations();
    }
    isWorking = false;
  }

  addEventListener('message', ({ data }: MessageEvent<Request>) => {
    if (data.type === 'brief') {
      Object.assign(briefing, data.briefing);
      families = undefined;
    } else if (data.type === 'order') {
      orders.push(...data.orders);
      if (!isWorking) void work();
    } else if (data.type === 'cancel') {
      orders = [];
      cancellations++;
      if (!isWorking) confirmCancellations();
    } else {
      readDropped(data.file, data.options).then(
        (dropped) => reply({ type: 'read', dropped }),
        (error) => reply({ type: 'refused', message: messageOf(error) }),
      );
    }
  });
  reply({ type: 'ready' });
}
