/** Finds the runs behind each cell of the paper's tables. */
import { mean } from 'simple-statistics';
import type { RunRecord } from '../../study/record.js';
import { MAIN_READINGS } from './studies.js';
import type { PublishedRow } from './studies.js';

export const RATE_CATEGORIES = ['pc<pm', 'pc>pm', 'pc=pm'];

const DEFAULT_RATE = 0.5;

/** Table I and Figure 2: a reading's runs with χ + `extraColours` colours. */
export function withColours(
  runs: RunRecord[],
  label: string,
  { graph, chi }: PublishedRow,
  extraColours: number,
): RunRecord[] {
  return runs.filter((run) => run.label === label && run.group === graph && run.k === chi + extraColours);
}

/** Table II: a reading's runs whose rates fall in one of `RATE_CATEGORIES`. */
export function withRates(
  runs: RunRecord[],
  reading: string,
  { graph }: PublishedRow,
  category: number,
): RunRecord[] {
  return runs.filter(({ group, params }) => {
    if (group !== graph || params.parents !== MAIN_READINGS[reading].parents) return false;
    const { crossover = DEFAULT_RATE, mutation = DEFAULT_RATE } = params;
    return category === (crossover < mutation ? 0 : crossover > mutation ? 1 : 2);
  });
}

export function meanOver(runs: RunRecord[], measure: (run: RunRecord) => number): number | null {
  return runs.length === 0 ? null : mean(runs.map(measure));
}

export function shareSolved(runs: RunRecord[]): number | null {
  return meanOver(runs, (run) => Number(run.success));
}

export function successesOf(runs: RunRecord[]): RunRecord[] {
  return runs.filter((run) => run.success);
}
