import { range } from '../../input/range.js';
import type { SolverEntry, StudySpec } from '../../study/spec.js';
import { publishedChecks } from '../paper.js';
import type { Scale } from '../paper.js';

export type StudyName = 'phase-transition' | 'saw-readings' | 'benchmarks' | 'queen6' | 'queens';

/** The label of a solver that ends a run only with its generation. */
export const wholeGenerations = (name: string): string => `${name}, whole generations`;

/** Table 1 uses a population of two, except on the three hardest queen graphs. */
const POPULATIONS: Partial<Record<string, number>> = { queen6_6: 12, queen7_7: 70, queen8_8: 70 };

/** A safeguard for the one solver with no end of its own. */
const CLQ_DSATUR: SolverEntry = { name: 'clq-dsatur', runs: 1, limits: { maxChecks: 1e10 } };

export function studies(scale: Scale): Record<StudyName, StudySpec | null> {
  const { count, runs } = scale === 'paper' ? { count: 25, runs: 10 } : { count: 10, runs: 3 };
  const instances = [{ generator: 'equipartite', n: 200, k: 3, p: range(0.02, 0.06, 0.005), count }];

  const benchmarks = (population: number): StudySpec => ({
    instances: publishedChecks('juhos-2004')
      .filter(({ graph }) => (POPULATIONS[graph] ?? 2) === population)
      .map(({ graph, chi }) => ({ name: graph, k: chi })),
    solvers: [
      CLQ_DSATUR,
      'saw',
      ...['pbmm-swap', 'pbmm-dgs'].flatMap((name): SolverEntry[] => [
        { name, label: name, params: { population } },
        { name, label: wholeGenerations(name), params: { population, stop: 'generation' } },
      ]),
    ],
    runs,
  });

  const sawReadings: SolverEntry[] = [
    { name: 'saw', params: { counting: 'neighbours' } },
    { name: 'saw', params: { counting: 'table' } },
    { name: 'saw', params: { weights: 'edges' } },
  ];
  return {
    'phase-transition': { instances, solvers: ['pbmm-dgs', 'saw', CLQ_DSATUR, 'tabucol'], runs },
    'saw-readings': scale === 'paper' ? { instances, solvers: sawReadings, runs: 2 } : null,
    benchmarks: benchmarks(2),
    queen6: benchmarks(12),
    queens: benchmarks(70),
  };
}
