import type { ParameterValues } from '../../input/parameters.js';
import type { SolverEntry, StudySpec } from '../../study/spec.js';
import { published } from '../paper.js';
import type { Scale } from '../paper.js';

export type StudyName = 'benchmarks' | 'evaluations' | 'operators';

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

function entry(label: string, params: ParameterValues): SolverEntry {
  return { name: 'ordering-ga', label, params };
}

export function studies(scale: Scale): Record<StudyName, StudySpec | null> {
  const size =
    scale === 'paper'
      ? { runs: 8, curveRuns: 3, heuristic: 1000, badEdges: 3000, curve: 30_000 }
      : { runs: 2, curveRuns: 3, heuristic: 50, badEdges: 200, curve: 1000 };
  const evaluations = (badEdgeGenerations: number): SolverEntry[] => [
    entry('bad-edges', { evaluation: 'bad-edges', generations: badEdgeGenerations }),
    entry('breadth-first', { generations: size.heuristic }),
    entry('sequential', { evaluation: 'sequential', generations: size.heuristic }),
  ];
  const curves = { instances: ['DSJC125.5'], runs: size.curveRuns, trace: true };
  return {
    // The fitness does not depend on k. It only ends a run that has equalled the best colouring known.
    benchmarks: {
      instances: table1().map(({ graph, bestKnown }) => ({ name: graph, k: bestKnown })),
      solvers: evaluations(size.badEdges),
      runs: size.runs,
    },
    evaluations: { ...curves, solvers: evaluations(size.curve) },
    operators: {
      ...curves,
      solvers: Object.entries(OPERATOR_SETTINGS).map(([label, params]) =>
        entry(label, { ...params, evaluation: 'bad-edges', generations: size.curve }),
      ),
    },
  };
}
