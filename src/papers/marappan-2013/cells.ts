/** Finds the runs behind each cell of the paper's tables. */
import { groupBy } from '../../stats/group-by.js';
import type { RunRecord } from '../../study/record.js';
import { meanOver, successesOf } from '../cells.js';
import { AS_PRINTED, CHILDREN } from './studies.js';
import type { PublishedRow } from './studies.js';

export const RATE_CATEGORIES = ['pc<pm', 'pc>pm', 'pc=pm'];
export const EXTRA_COLOURS = [-2, -1, 0, 1, 2];

const DEFAULT_RATE = 0.5;

/** Gives the runs of a reading on a graph, in one column. */
export type Lookup = (
  reading: string,
  row: Pick<PublishedRow, 'graph' | 'chi'>,
  column: number,
) => RunRecord[];

function indexed(
  runs: RunRecord[],
  keyOf: (run: RunRecord) => unknown[],
): (...key: unknown[]) => RunRecord[] {
  const cells = new Map(
    groupBy(runs, (run) => keyOf(run).join('\n')).map((own) => [keyOf(own[0]).join('\n'), own]),
  );
  return (...key) => cells.get(key.join('\n')) ?? [];
}

/** Table I and Figure 2. A column is the number of colours beyond χ. */
export function byColours(runs: RunRecord[]): Lookup {
  const find = indexed(runs, ({ label, group, k }) => [label, group, k]);
  return (reading, { graph, chi }, extraColours) => find(reading, graph, chi + extraColours);
}

/** The labels of Table II name the rates, so its readings are known by their parameters. */
export function readingOf({ solver, label, params }: RunRecord): string {
  return solver !== 'conflict-ga' ? label : params.parents === 'children' ? CHILDREN : AS_PRINTED;
}

/** Table II. A column is a place in `RATE_CATEGORIES`. */
export function byRates(runs: RunRecord[]): Lookup {
  const find = indexed(runs, (run) => {
    const { crossover = DEFAULT_RATE, mutation = DEFAULT_RATE } = run.params;
    return [readingOf(run), run.group, crossover < mutation ? 0 : crossover > mutation ? 1 : 2];
  });
  return (reading, { graph }, category) => find(reading, graph, category);
}

export type Measure = (runs: RunRecord[]) => number | null;

export const shareSolved: Measure = (runs) => meanOver(runs, (run) => Number(run.success));
export const generationsOf: Measure = (runs) => meanOver(successesOf(runs), (run) => run.iterations);

/** The mean number of genes that an operator changed in a run. Null for a solver that has no such operator. */
export const changesBy =
  (operator: string): Measure =>
  (runs) =>
    runs.every(({ details }) => operator in details)
      ? meanOver(runs, ({ details }) => details[operator])
      : null;

export const ofSuccesses =
  (measure: Measure): Measure =>
  (runs) =>
    measure(successesOf(runs));
