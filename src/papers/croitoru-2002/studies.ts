import type { ParameterValues } from '../../input/parameters.js';
import type { SolverEntry, StudySpec } from '../../study/spec.js';
import { published } from '../paper.js';
import type { Scale } from '../paper.js';

export type StudyName = 'benchmarks' | 'long-benchmarks' | 'evaluations' | 'operators' | 'baselines';

export interface PublishedRow {
  graph: string;
  badEdges: number;
  heuristics: number;
  bestKnown: number;
  lowerBound: number;
}

export const table1 = (): PublishedRow[] => (published('croitoru-2002') as { table1: PublishedRow[] }).table1;

/** The four settings of Figure 3, and the one that its text adds. */
export const OPERATOR_SETTINGS: Record<string, ParameterValues> = {
  '(1) order mutation': {
    crossover: 0.6,
    mutation: 0.15,
    minSwaps: 0.01,
    blockMutation: 0,
    spreadMutation: 0,
  },
  '(2) crossover alone': { crossover: 0.6, mutation: 0, blockMutation: 0, spreadMutation: 0 },
  '(3) all three, population 1000': { population: 1000, minSwaps: 0.01, minBlock: 0.01 },
  '(4) block and spread, population 1000': {
    ...{ population: 1000, crossover: 0.6, mutation: 0 },
    ...{ blockMutation: 0.15, minBlock: 0.01, spreadMutation: 0.15 },
  },
  '(2) with stretch mutation': {
    crossover: 0.6,
    mutation: 0,
    blockMutation: 0,
    spreadMutation: 0,
    stretchMutation: 0.1,
  },
};

const [, CROSSOVER_ALONE, , , WITH_STRETCH] = Object.values(OPERATOR_SETTINGS);

/** What the claims on Figure 3 are also tried against, since crossover alone stalls. */
export const BASELINES: Record<string, ParameterValues> = {
  'usual rates with stretch mutation': { stretchMutation: WITH_STRETCH.stretchMutation },
  'crossover alone, flat selection': { ...CROSSOVER_ALONE, bestRank: 0.01 },
  'crossover alone, population 1000': { ...CROSSOVER_ALONE, population: 1000, generations: 3000 },
};

/** The graphs of Table 1 with fewer than 300 vertices. */
const SMALL_GRAPHS =
  /^([12]-Insertions_[34]|1-Insertions_5|3-Insertions_[34]|1-FullIns_.|2-FullIns_[34]|[34]-FullIns_3|DSJC(125|250)\.5)$/;

function entry(label: string, params: ParameterValues): SolverEntry {
  return { name: 'ordering-ga', label, params };
}

export const CURVE_GRAPH = 'DSJC125.5';
export const GENERATIONS_IN_PAPER = 30_000;
export const RANDOM_ORDERINGS = 'random orderings';

/** `largeRuns` is for the curves with 1,000 individuals. The last three are numbers of generations. */
export const SIZES = {
  paper: {
    runs: 8,
    curveRuns: 10,
    largeRuns: 10,
    heuristic: 1000,
    badEdges: 3000,
    curve: GENERATIONS_IN_PAPER,
  },
  quick: { runs: 2, curveRuns: 3, largeRuns: 3, heuristic: 50, badEdges: 200, curve: 1000 },
};

export function studies(scale: Scale): Record<StudyName, StudySpec | null> {
  const size = SIZES[scale];
  const evaluations = (badEdgeGenerations: number): SolverEntry[] => [
    entry('bad-edges', { evaluation: 'bad-edges', generations: badEdgeGenerations }),
    entry('breadth-first', { generations: size.heuristic }),
    entry('sequential', { evaluation: 'sequential', generations: size.heuristic }),
  ];
  const curves = { instances: [CURVE_GRAPH], runs: size.curveRuns, trace: true };
  // The fitness does not depend on k. It only ends a run that has equalled the best colouring known.
  const graphs = table1().map(({ graph, bestKnown }) => ({ name: graph, k: bestKnown }));
  const byBadEdges = (settings: Record<string, ParameterValues>): SolverEntry[] =>
    Object.entries(settings).map(([label, params]) =>
      entry(label, { generations: size.curve, ...params, evaluation: 'bad-edges' }),
    );
  return {
    benchmarks: {
      instances: graphs,
      solvers: [...evaluations(size.badEdges), entry(RANDOM_ORDERINGS, { generations: 0 })],
      runs: size.runs,
    },
    'long-benchmarks':
      scale === 'paper'
        ? {
            instances: graphs.filter(({ name }) => SMALL_GRAPHS.test(name)),
            solvers: byBadEdges({ 'bad-edges': {} }),
            runs: size.runs,
          }
        : null,
    evaluations: { ...curves, solvers: evaluations(size.curve) },
    operators: {
      ...curves,
      solvers: byBadEdges(OPERATOR_SETTINGS).map((each) =>
        each.params?.population ? { ...each, runs: size.largeRuns } : each,
      ),
    },
    baselines: { ...curves, solvers: byBadEdges(BASELINES) },
  };
}
