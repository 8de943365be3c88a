/** Checks a study, and expands it into its runs. */
import { InputError, quote, within } from '../input/errors.js';
import { changedParameters, checked, describeValues, flag, integer } from '../input/parameters.js';
import { resolveParameters, withKeys } from '../input/parameters.js';
import type { ParameterValues } from '../input/parameters.js';
import { deriveSeed, digest } from '../random/identity.js';
import { SEED } from '../random/random.js';
import { checkedLimits } from '../search/budget.js';
import type { Limits } from '../search/budget.js';
import type { Solver } from '../solvers/solver.js';
import { findSolver } from '../solvers/table.js';
import { instanceSet } from './instances.js';
import type { Instance, InstanceOptions } from './instances.js';
import type { StudySpec } from './spec.js';
import type { Task } from './task.js';

export const MAX_RUNS = 5_000_000;

const RUNS = integer('repeats on each instance', { min: 1, default: 1 });
const TRACE = flag('keep convergence traces', false);

interface Contestant {
  solver: Solver;
  params: ParameterValues;
  label: string;
  runs: number;
  limits: Limits;
}

export function planStudy(spec: StudySpec, options: InstanceOptions = {}): Task[] {
  const fields = withKeys(spec, ['instances', 'solvers', 'runs', 'seed', 'limits', 'trace']);
  const seed = checked('seed', SEED, fields.seed);
  const trace = checked('trace', TRACE, fields.trace);
  const runs = checked('runs', RUNS, fields.runs);
  const limits = within('limits', () => checkedLimits(fields.limits));

  const contestants = mapList('solvers', fields.solvers, (entry) => contestantOf(entry, runs, limits));
  refuseRepeats('solvers', contestants, ({ label }) => label);
  const sets = mapList('instances', fields.instances, (entry) => instanceSet(entry, seed, options));
  const total =
    sets.reduce((sum, { size }) => sum + size, 0) * contestants.reduce((sum, each) => sum + each.runs, 0);
  if (total > MAX_RUNS) throw new InputError(`the study has ${total} runs, and the limit is ${MAX_RUNS}`);
  const instances = sets.flatMap((set, index) => within(`instances[${index}]`, () => set.expand()));
  refuseRepeats('instances', instances, ({ name, k }) => (k === null ? name : `${name} with k = ${k}`));

  return instances.flatMap((instance) =>
    contestants.flatMap((contestant) =>
      Array.from({ length: contestant.runs }, (_, repeat) =>
        taskOf(instance, contestant, { seed, repeat, trace }),
      ),
    ),
  );
}

function mapList<Item>(field: string, list: unknown, convert: (entry: unknown) => Item): Item[] {
  if (!Array.isArray(list) || list.length === 0) {
    throw new InputError(`${field} must be a list with at least one entry, not ${quote(list)}`);
  }
  return list.map((entry, index) => within(`${field}[${index}]`, () => convert(entry)));
}

function refuseRepeats<Item>(field: string, items: Item[], nameOf: (item: Item) => string): void {
  const seen = new Set<string>();
  for (const name of items.map(nameOf)) {
    if (seen.has(name)) throw new InputError(`${field}: ${quote(name)} appears twice`);
    seen.add(name);
  }
}

function contestantOf(entry: unknown, studyRuns: number, studyLimits: Limits): Contestant {
  const fields = withKeys(typeof entry === 'string' ? { name: entry } : entry, [
    'name',
    'params',
    'label',
    'runs',
    'limits',
  ]);
  const solver = findSolver(fields.name);
  const params = within('params', () =>
    changedParameters(solver.params, resolveParameters(solver.params, fields.params)),
  );
  const settings = describeValues(params);
  const { label = settings ? `${solver.name} (${settings})` : solver.name } = fields;
  if (typeof label !== 'string') throw new InputError(`label must be text, not ${quote(label)}`);
  const limits =
    fields.limits === undefined ? studyLimits : within('limits', () => checkedLimits(fields.limits));
  return { solver, params, label, runs: checked('runs', RUNS, fields.runs ?? studyRuns), limits };
}

function taskOf(
  { name, group, graphParams, k, source }: Instance,
  { solver, params, label, limits }: Contestant,
  { seed: studySeed, repeat, trace }: { seed: number; repeat: number; trace: boolean },
): Task {
  // The seed leaves the limits out, so that a run with a larger budget continues the same search.
  const seed = deriveSeed(studySeed, name, k, solver.name, params, repeat);
  const id = digest(seed, source.key, solver.revision, label, limits, trace);
  const identity = {
    id,
    instance: name,
    group,
    graphParams,
    k,
    solver: solver.name,
    label,
    params,
    repeat,
    seed,
  };
  return { identity, source, limits, trace };
}
