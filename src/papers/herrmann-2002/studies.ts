import type { ParameterValues } from '../../input/parameters.js';
import type { StudySpec } from '../../study/spec.js';
import { published } from '../paper.js';
import type { Scale } from '../paper.js';

export type StudyName = 'random' | 'large' | 'benchmarks' | 'named-in-text' | 'scan-orders';

export interface Published {
  table1: { n: number; exactBacktracks: number | null; exactSolved: number; subgraphSize: number | null }[];
  table2: {
    graph: string;
    chi: number;
    subgraphSize: number;
    backtracks: number;
    exactBacktracks: number | null;
  }[];
}

export const tables = (): Published => published('herrmann-2002') as Published;

export const EXACT = 'dsatur-imm';
export const OTHER_ORDERS = ['largest-degree', 'original-degree', 'random'];

/** The text names these, and our copy of Table 2 ends before them. */
export const NAMED_IN_TEXT = [
  { graph: 'queen7_7', chi: 7 },
  { graph: 'queen8_8', chi: 9 },
  { graph: 'queen9_9', chi: 10 },
  { graph: 'DSJC125.1', chi: 5 },
];

/** About what the machine of the recorded runs does. A limit on iterations gives the same runs on any machine. */
const ITERATIONS_A_MINUTE = 6e8;

const SIZES = {
  paper: { n: [40, 50, 60, 70, 80], count: 10, seconds: 60, secondsIfRandom: 300 },
  quick: { n: [40, 50, 60], count: 5, seconds: 4, secondsIfRandom: 4 },
};

export const LIMITS_IN_WORDS = {
  paper: {
    random: 'a run has five minutes up to n = 80, and beyond that nine billion steps, or 15 to 25 minutes',
    benchmarks: 'a run has about a minute',
  },
  quick: {
    random: 'five graphs of each size up to n = 60, and four seconds a run',
    benchmarks: 'a run has about four seconds',
  },
};

export function studies(scale: Scale): Record<StudyName, StudySpec | null> {
  const { n, count, seconds, secondsIfRandom } = SIZES[scale];
  // The method rests on a HEURISTIC that finds χ, and at 80 vertices the default number of moves seldom does.
  const effort: ParameterValues = scale === 'paper' ? { heuristicIterations: 3e6 } : {};
  const onRandom = [{ name: 'critical', label: 'critical', params: effort }, EXACT];
  return {
    random: {
      instances: [{ generator: 'gnp', n, p: 0.5, count }],
      solvers: onRandom,
      limits: { seconds: secondsIfRandom },
    },
    large:
      scale === 'paper'
        ? {
            instances: [85, 90].map((size) => ({ generator: 'gnp', n: size, p: 0.5, count })),
            solvers: onRandom,
            limits: { maxIterations: 15 * ITERATIONS_A_MINUTE },
          }
        : null,
    'named-in-text': {
      instances: NAMED_IN_TEXT.map(({ graph }) => graph),
      solvers: ['critical', EXACT],
      limits: { maxIterations: (seconds / 60) * ITERATIONS_A_MINUTE },
    },
    benchmarks: {
      instances: tables().table2.map(({ graph }) => graph),
      solvers: ['critical', EXACT],
      limits: { seconds },
    },
    'scan-orders': {
      instances: [{ generator: 'gnp', n: scale === 'paper' ? [40, 50, 60] : [40], p: 0.5, count }],
      solvers: OTHER_ORDERS.map((order) => ({
        name: 'critical',
        label: order,
        params: { order, ...effort },
      })),
      limits: { seconds },
    },
  };
}
