/** Checks what a tuner is asked for, and gathers all that its page will need. */
import { basename } from 'node:path';
import { Graph } from '../../graph/graph.js';
import { InputError, quote, within } from '../../input/errors.js';
import { checked, integer, withKeys } from '../../input/parameters.js';
import type { ParameterValues } from '../../input/parameters.js';
import { SEED } from '../../random/random.js';
import { checkedLimits } from '../../search/budget.js';
import { solvers } from '../../solvers/registry.js';
import { instanceSet } from '../../study/instances.js';
import type { NamedGraph } from '../../study/instances.js';
import { graphLoader } from '../../study/prepare.js';
import { entryOf } from '../../study/spec.js';
import type { NamedInstance, SolverEntry } from '../../study/spec.js';
import { entriesOf, entryFor, solverNamed } from '../../tuning/live/entries.js';
import { carriedFile, carriedGraph, keyOf } from '../../tuning/live/files.js';
import { layOut, usualRuns } from '../../tuning/live/layout.js';
import { EQUIPARTITE_SWEEP, equipartiteSweep, openingLimits } from '../../tuning/live/setting.js';
import { OPENING_PARAMS, OPENING_SWEEP } from '../../tuning/live/setting.js';
import type { TunerOptions } from '../../tuning/live/setting.js';
import { OWN } from '../../tuning/live/state.js';
import type { Cargo, CarriedSolver, Files, Setting, Source } from '../../tuning/live/state.js';
import { carrySolver, carrySolverModule } from './solver.js';

const SWEEP_OPTIONS = Object.keys(EQUIPARTITE_SWEEP);
const OPTIONS = ['instances', 'solver', 'params', 'runs', 'seed', 'limits', ...SWEEP_OPTIONS];
const RUNS = integer('repeats on each graph', { min: 1, default: 2 });

function settingOf(entry: SolverEntry, params: ParameterValues): { setting: Setting; own?: CarriedSolver } {
  const { solver, module, label } = entry;
  const isBuiltIn = module === undefined && (solver === undefined || solvers.includes(solver));
  if (isBuiltIn) {
    const { params: changed } = entryFor({ solver: (solver ?? entry).name as string, params });
    return { setting: { solver: (solver ?? entry).name as string, params: changed } };
  }
  const carried = module === undefined ? carrySolver(solver) : carrySolverModule(String(module));
  const required = Object.entries(params).filter(([name]) => carried.params[name]?.default === undefined);
  const own = { ...carried, name: label ?? carried.name, required: Object.fromEntries(required) };
  return { setting: { solver: OWN, params: entryFor({ solver: OWN, params }, own).params }, own };
}

/** JSON would turn a `Map` of presets into an empty object. */
function withListsForMaps<Spec extends object>(spec: Spec): Spec {
  return JSON.parse(
    JSON.stringify(spec, (_, value: unknown) => (value instanceof Map ? [...value] : value)),
  ) as Spec;
}

/** An entry of `instances` as the page holds it. Its graphs, if it names any, go into `files`. */
function sourceOf(given: unknown, index: number, files: Files, warnings: string[]): Source {
  const name = `graph ${index + 1}`;
  const entry = (
    typeof given === 'string' ? { name: given } : given instanceof Graph ? { name, graph: given } : given
  ) as NamedInstance;
  const load = graphLoader({ onWarning: (warning) => warnings.push(warning) });
  let loaded: NamedGraph[] = [];
  const families = instanceSet(entry, 0, (source, options) => (loaded = load(source, options))).expand();
  if ('generator' in entry) return structuredClone(entry);

  const { graph, k, reduce, ...spec } = entry;
  const { origin, terms } = families[0].instance(0).source;
  const file =
    graph === undefined || 'generator' in origin
      ? carriedFile(basename(spec.name), loaded, withListsForMaps(spec))
      : carriedGraph(spec.name, { graph: new Graph(origin), terms });
  const key = keyOf(file);
  files[key] = file;
  return { name: key, k, ...(reduce !== undefined && { reduce }) };
}

export function cargoFor(options: TunerOptions): Cargo {
  withKeys(options, OPTIONS, 'option');
  const { instances: given, solver, params, runs, seed, limits, ...rest } = options;
  const sweep = Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined));
  const [stray] = Object.keys(sweep);
  const isOpening = given === undefined && stray === undefined;

  const entry = typeof solver === 'function' ? { solver } : entryOf(solver ?? 'pbmm-dgs');
  within('solver', () => withKeys(entry, ['name', 'solver', 'module', 'params', 'label', 'runs', 'limits']));
  const opening = isOpening && solver === undefined && params === undefined ? OPENING_PARAMS : {};
  const { setting, own } = settingOf(entry, { ...opening, ...entry.params, ...params });

  const files: Files = {};
  const warnings: string[] = [];
  if (own?.code.includes('Math.random'))
    warnings.push(
      `${own.name} calls Math.random, so its runs cannot be made again. Draw from its random argument.`,
    );
  if (given !== undefined && stray !== undefined)
    throw new InputError(`${stray} does not go with instances: each of them says its own, as in a study`);
  if (given !== undefined && !(given instanceof Array && given.length > 0))
    throw new InputError(`instances must be a list with at least one entry, not ${quote(given)}`);
  const instances = given?.map((each, index) =>
    within(`instances[${index}]`, () => sourceOf(each, index, files, warnings)),
  ) ?? [equipartiteSweep(isOpening ? OPENING_SWEEP : sweep)];

  const ownLimits = entry.limits ?? limits;
  const usualLimits = isOpening ? openingLimits(solverNamed(setting.solver, own).params) : {};
  const start = {
    ...{ ...setting, pins: [], instances },
    runs: checked('runs', RUNS, entry.runs ?? runs ?? (given && usualRuns(instances, files))),
    seed: checked('seed', SEED, seed),
    limits: within('limits', () => checkedLimits(ownLimits ?? usualLimits)),
  };
  entriesOf(start, own);
  layOut(start, files);
  return { start, files, own, isOpening: isOpening && ownLimits === undefined, warnings };
}
