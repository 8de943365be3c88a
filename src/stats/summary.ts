import { mean, min } from 'simple-statistics';
import { checked, choice } from '../input/parameters.js';
import type { ParameterValues } from '../input/parameters.js';
import { Random } from '../random/random.js';
import { limitsOn } from '../study/limits.js';
import type { StudySpec } from '../study/spec.js';
import type { RunRecord } from '../study/record.js';
import { clusteredMean } from './clustered-mean.js';
import { clusteredProportion } from './clustered-proportion.js';
import { costQuantiles } from './cost-quantiles.js';
import { bounded, UPPER_TAIL } from './estimate.js';
import type { Estimate } from './estimate.js';
import { effortOf, expectedCostInterval } from './expected-cost.js';
import { cellsOf } from './group-by.js';
import type { Cluster } from './resample.js';
import { tInterval } from './t-interval.js';
import { wilsonInterval } from './wilson.js';

const INTERVALS = choice('how intervals are found', ['resampled', 'plain']);

export interface SummaryOptions {
  /** `resampled` treats the instances as the sample. `plain` treats the runs as independent: Wilson and t. */
  intervals?: 'resampled' | 'plain';
  /** The study that made the runs. No interval then passes its limits, even if no run reached them. */
  study?: StudySpec;
}

const QUARTILES = { lowerQuartile: 0.25, median: 0.5, upperQuartile: 0.75 };

/** Of all runs, with the capped ones censored: `medianChecks`, `medianChecksLow` and so on. Null if too few succeeded. */
export type Quartiles = Record<
  `${'lowerQuartile' | 'median' | 'upperQuartile'}${'Checks' | 'Seconds'}${'' | 'Low' | 'High'}`,
  number | null
>;

/**
 * One solver on one group of instances. Each `Low` and `High` bounds a 95% interval. A `High` that is null beside a
 * `Low` that is not means that the sample cannot bound the value. `summarise` always gives the quartiles.
 */
export interface SummaryRow extends Partial<Quartiles> {
  group: string;
  graphParams: ParameterValues;
  k: number | null;
  solver: string;
  label: string;
  /** Means over the instances. */
  vertices: number | null;
  edges: number | null;
  instances: number;
  runs: number;
  successes: number;
  errors: number;
  successRatio: number;
  successLow: number | null;
  successHigh: number | null;
  /** Of the successful runs, as the papers report it. Null if there are none. */
  meanChecks: number | null;
  checksLow: number | null;
  checksHigh: number | null;
  /** The checks of all runs over the successes: the cost of restarting until one succeeds. */
  expectedChecks: number | null;
  expectedChecksLow: number | null;
  expectedChecksHigh: number | null;
  meanSeconds: number | null;
  secondsLow: number | null;
  secondsHigh: number | null;
  expectedSeconds: number | null;
  expectedSecondsLow: number | null;
  expectedSecondsHigh: number | null;
  fewestColours: number | null;
  meanColours: number | null;
}

/** A fixed seed, and runs in a fixed order: the same runs always give the same intervals. */
const resampler = (): Random => new Random(1);

/** Runs on one instance are alike, so instances are the units. On a single instance, the runs are. */
function clustersOf(
  runs: readonly RunRecord[],
  byInstance: boolean,
  totalOf: (run: RunRecord) => number,
  countOf: (run: RunRecord) => number = () => 1,
): Cluster[] {
  const clusters: Cluster[] = [];
  const ofInstance = new Map<string, Cluster>();
  for (const run of runs) {
    let cluster = ofInstance.get(run.instance);
    if (!cluster) clusters.push((cluster = { total: 0, count: 0 }));
    if (byInstance) ofInstance.set(run.instance, cluster);
    cluster.total += totalOf(run);
    cluster.count += countOf(run);
  }
  return clusters.sort((first, second) => first.total - second.total || first.count - second.count);
}

function spansInstances(runs: readonly RunRecord[]): boolean {
  return runs.some((run) => run.instance !== runs[0].instance);
}

export function successRatio(runs: readonly RunRecord[], { intervals }: SummaryOptions = {}): Estimate {
  if (intervals === 'plain') return wilsonInterval(runs.filter((run) => run.success).length, runs.length);
  const instances = clustersOf(runs, true, (run) => Number(run.success));
  return clusteredProportion(instances, resampler());
}

/** What a run could have cost at most: the study's limit, or what a run spent that went on until it had to give up. */
function ceilingOf(runs: readonly RunRecord[], measure: 'checks' | 'seconds', study?: StudySpec): number {
  const most = (own: readonly RunRecord[], field: typeof measure | 'iterations'): number =>
    own.reduce((highest, run) => Math.max(highest, run[field]), 0);
  const longestSuccess = most(
    runs.filter((run) => run.success),
    'iterations',
  );
  const wasCapped = ({ status, stopped, iterations }: RunRecord): boolean =>
    status === 'unknown' && (stopped ? stopped !== 'cancelled' : iterations > longestSuccess);
  const stated = study && limitsOn(study, runs[0])[measure === 'checks' ? 'maxChecks' : 'seconds'];
  return Math.min(stated ?? Infinity, runs.some(wasCapped) ? most(runs, measure) : Infinity);
}

/**
 * With few units the bootstrap's lower end can fall to nearly nothing. Whatever the distribution, though, all n units
 * would seldom cost as much as the cheapest did unless a share 0.025^(1/n) of all units do.
 */
function withFloor(estimate: Estimate, units: readonly Cluster[]): Estimate {
  const cheapest = units.reduce((least, { total, count }) => Math.min(least, total / count), Infinity);
  const floor = cheapest * (1 - UPPER_TAIL) ** (1 / units.length);
  return { ...estimate, low: estimate.low === null ? null : Math.max(estimate.low, floor) };
}

/** The mean cost of the successful runs, or null if there are none. */
export function meanOfSuccesses(
  runs: readonly RunRecord[],
  measure: 'checks' | 'seconds',
  { intervals, study }: SummaryOptions = {},
): Estimate | null {
  const successes = runs.filter((run) => run.success);
  if (successes.length === 0) return null;
  const costOf = (run: RunRecord): number => run[measure];
  const units = clustersOf(successes, spansInstances(runs), costOf);
  const estimate =
    intervals === 'plain'
      ? tInterval(successes.map(costOf))
      : withFloor(clusteredMean(units, resampler()), units);
  return bounded(estimate, ceilingOf(runs, measure, study));
}

/** The cost of all runs over the successes, or null if there are none. */
export function costPerSuccess(
  runs: readonly RunRecord[],
  measure: 'checks' | 'seconds',
  { intervals }: SummaryOptions = {},
): Estimate | null {
  if (!runs.some((run) => run.success)) return null;
  if (intervals === 'plain')
    return bounded(expectedCostInterval(runs.map((run) => effortOf([run], measure))));
  const clusters = clustersOf(
    runs,
    spansInstances(runs),
    (run) => run[measure],
    (run) => Number(run.success),
  );
  // A success costs at least a run.
  const byRun = clustersOf(runs, spansInstances(runs), (run) => run[measure]);
  return bounded(withFloor(clusteredMean(clusters, resampler()), byRun));
}

function quartilesOf(runs: RunRecord[], { intervals }: SummaryOptions): Quartiles {
  const names = Object.keys(QUARTILES);
  const fields = Object.entries({ Checks: 'checks', Seconds: 'seconds' } as const).flatMap(
    ([suffix, measure]) =>
      costQuantiles(runs, measure, Object.values(QUARTILES), intervals !== 'plain').flatMap(
        (estimate, index) => [
          [`${names[index]}${suffix}`, estimate?.value ?? null],
          [`${names[index]}${suffix}Low`, estimate?.low ?? null],
          [`${names[index]}${suffix}High`, estimate?.high ?? null],
        ],
      ),
  );
  return Object.fromEntries(fields) as Quartiles;
}

function summariseGroup(runs: RunRecord[], options: SummaryOptions): SummaryRow {
  const [{ group, graphParams, k, solver, label }] = runs;
  const successes = runs.filter((run) => run.success).length;
  const success = successRatio(runs, options);
  const checks = meanOfSuccesses(runs, 'checks', options);
  const seconds = meanOfSuccesses(runs, 'seconds', options);
  const hasFailures = successes < runs.length || options.intervals === 'plain';
  const expectedChecks = hasFailures ? costPerSuccess(runs, 'checks', options) : checks;
  const expectedSeconds = hasFailures ? costPerSuccess(runs, 'seconds', options) : seconds;
  const over = (
    field: 'vertices' | 'edges' | 'colours',
    statistic: (values: number[]) => number,
  ): number | null => {
    const values = runs.map((run) => run[field]).filter((value) => value !== null);
    return values.length === 0 ? null : statistic(values);
  };
  return {
    ...{ group, graphParams, k, solver, label },
    vertices: over('vertices', mean),
    edges: over('edges', mean),
    instances: new Set(runs.map((run) => run.instance)).size,
    runs: runs.length,
    successes,
    errors: runs.filter((run) => run.status === 'error').length,
    successRatio: success.value,
    successLow: success.low,
    successHigh: success.high,
    meanChecks: checks?.value ?? null,
    checksLow: checks?.low ?? null,
    checksHigh: checks?.high ?? null,
    expectedChecks: expectedChecks?.value ?? null,
    expectedChecksLow: expectedChecks?.low ?? null,
    expectedChecksHigh: expectedChecks?.high ?? null,
    meanSeconds: seconds?.value ?? null,
    secondsLow: seconds?.low ?? null,
    secondsHigh: seconds?.high ?? null,
    expectedSeconds: expectedSeconds?.value ?? null,
    expectedSecondsLow: expectedSeconds?.low ?? null,
    expectedSecondsHigh: expectedSeconds?.high ?? null,
    fewestColours: over('colours', min),
    meanColours: over('colours', mean),
    ...quartilesOf(runs, options),
  };
}

/** A row for each solver on each group of instances. */
export function summarise(runs: readonly RunRecord[], options: SummaryOptions = {}): SummaryRow[] {
  checked('intervals', INTERVALS, options.intervals);
  return cellsOf(runs).map((group) => summariseGroup(group, options));
}
