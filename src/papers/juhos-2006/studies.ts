import { range } from '../../input/range.js';
import type { SolverEntry, StudySpec } from '../../study/spec.js';
import { publishedChecks } from '../paper.js';
import type { Scale } from '../paper.js';

export type StudyName = 'phase-transition' | 'unreduced' | 'benchmarks';

export const LABELS = {
  imm: 'imm-ea',
  immPlain: 'imm-ea, no heuristics',
  pure: 'pure-ea',
  purePlain: 'pure-ea, no heuristics',
  dsaturImm: 'dsatur-imm',
  dsaturPure: 'dsatur-pure',
};

const SOLVERS: SolverEntry[] = [
  { name: 'imm-ea' },
  { name: 'imm-ea', label: LABELS.immPlain, params: { heuristics: false } },
  { name: 'imm-ea', label: LABELS.pure, params: { model: 'pure' } },
  { name: 'imm-ea', label: LABELS.purePlain, params: { model: 'pure', heuristics: false } },
  { name: 'dsatur-imm', runs: 1 },
  // The paper states one cap for all, yet reports 346 million checks for this solver.
  { name: 'dsatur-pure', runs: 1, limits: { maxChecks: 400_000_000 } },
];

export function studies(scale: Scale): Record<StudyName, StudySpec | null> {
  const isPaper = scale === 'paper';
  const common = { solvers: SOLVERS, runs: isPaper ? 10 : 2, limits: { maxChecks: isPaper ? 150e6 : 30e6 } };
  const graphs = { generator: 'equipartite', n: 200, k: 3, count: 5 };
  return {
    'phase-transition': { ...common, instances: [{ ...graphs, p: range(0.01, 0.1, 0.005), reduce: true }] },
    unreduced: { ...common, instances: [{ ...graphs, p: range(0.06, 0.1, 0.005) }] },
    benchmarks: {
      ...common,
      instances: publishedChecks('juhos-2006').map(({ graph, chi }) => ({ name: graph, k: chi })),
    },
  };
}
