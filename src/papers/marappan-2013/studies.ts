import type { ParameterValues } from '../../input/parameters.js';
import { range } from '../../input/range.js';
import type { InstanceSpec, SolverEntry, StudySpec } from '../../study/spec.js';
import { published } from '../paper.js';
import type { Scale } from '../paper.js';

export type StudyName =
  'colourable' | 'too-few-colours' | 'rates' | 'readings' | 'around-chi' | 'distinct' | 'overflowing';

export interface PublishedRow {
  graph: string;
  chi: number;
  successRatios: number[];
  /** The colourings that differed, among the runs with χ colours. */
  distinct: number;
  generations: number;
  byRates: { successRatio: number; generations: number; crossovers: number; mutations: number }[];
}

export const tables = (): PublishedRow[] => (published('marappan-2013') as { tables: PublishedRow[] }).tables;

/** In a cell of Table I, and in each of a graph's rows of Table II. */
export const RUNS_IN_PAPER = { table1: 1000, table2: [900, 900, 225] };

export const AS_PRINTED = 'fittest breed';
export const CHILDREN = 'children breed';

/**
 * The steps of the algorithm go back to the two fittest. Its Section III, though, follows two sequences whose
 * conflicts rise and fall from one generation to the next, as they would if the children bred on.
 */
const MAIN_READINGS: Record<string, ParameterValues> = {
  [AS_PRINTED]: {},
  [CHILDREN]: { parents: 'children' },
};

const OTHER_READINGS: ParameterValues[] = [
  { conflicts: 'listed' },
  { conflicts: 'listed', parents: 'children' },
  { overflow: 'clamp' },
  { overflow: 'random' },
  { overflow: 'grow' },
  { passes: 10, generations: 2500 },
  { stop: 'colours' },
];

/** Figure 2 states no rates. Table I matches Table II's column for pc > pm, so it is drawn at such a pair. */
export const UNEQUAL_RATES = { crossover: 0.7, mutation: 0.3 };

export function studies(scale: Scale): Record<StudyName, StudySpec | null> {
  const isPaper = scale === 'paper';
  const withColours = (offsets: number[]): InstanceSpec[] =>
    tables().map(({ graph, chi }) => ({ name: graph, k: offsets.map((offset) => chi + offset) }));
  const name = 'conflict-ga';
  const readings = Object.entries(MAIN_READINGS).map(([label, params]): SolverEntry => ({
    name,
    label,
    params,
  }));

  const readingsWith = (more: ParameterValues): SolverEntry[] =>
    readings.map((entry) => ({ ...entry, params: { ...entry.params, ...more } }));

  // Table II's 900, 900 and 225 runs fit 25 runs for each pair of rates from 0.1 to 0.9.
  const rates = isPaper ? range(0.1, 0.9, 0.1) : [0.3, 0.7];
  const ratePairs = rates.flatMap((crossover) => rates.map((mutation) => ({ crossover, mutation })));
  return {
    colourable: {
      instances: withColours([0, 1, 2]),
      solvers: readings,
      runs: isPaper ? RUNS_IN_PAPER.table1 : 4,
    },
    'too-few-colours': { instances: withColours([-2, -1]), solvers: readings, runs: isPaper ? 10 : 1 },
    rates: {
      instances: withColours([0]),
      solvers: readings.flatMap(({ params }) =>
        ratePairs.map((pair) => ({ name, params: { ...params, ...pair } })),
      ),
      runs: isPaper ? 25 : 1,
    },
    'around-chi': {
      instances: withColours([-2, -1, 0, 1, 2]),
      solvers: readingsWith(UNEQUAL_RATES),
      // The paper's 1,000 would double the size of the package.
      runs: isPaper ? 100 : 1,
    },
    distinct: isPaper
      ? { instances: withColours([0]), solvers: readingsWith({ fingerprint: true }), runs: 100 }
      : null,
    overflowing: isPaper
      ? {
          instances: withColours([0]),
          solvers: readingsWith({ ...UNEQUAL_RATES, overflow: 'grow', stop: 'conflict-free' }),
          runs: 10,
        }
      : null,
    readings: isPaper
      ? { instances: withColours([0]), solvers: OTHER_READINGS.map((params) => ({ name, params })), runs: 20 }
      : null,
  };
}
