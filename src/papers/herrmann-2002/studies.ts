import type { ParameterValues } from '../../input/parameters.js';
import type { StudySpec } from '../../study/spec.js';
import { published } from '../paper.js';
import type { Scale } from '../paper.js';

export type StudyName = 'random' | 'benchmarks' | 'scan-orders';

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

const SIZES = {
  paper: { n: [40, 50, 60, 70, 80], count: 10, seconds: 60, secondsIfRandom: 300 },
  quick: { n: [40, 50, 60], count: 5, seconds: 4, secondsIfRandom: 4 },
};

export function studies(scale: Scale): Record<StudyName, StudySpec | null> {
  const { n, count, seconds, secondsIfRandom } = SIZES[scale];
  // The method rests on a HEURISTIC that finds χ, and at 80 vertices the default number of moves seldom does.
  const effort: ParameterValues = scale === 'paper' ? { heuristicIterations: 3e6 } : {};
  return {
    random: {
      instances: [{ generator: 'gnp', n, p: 0.5, count }],
      solvers: [{ name: 'critical', label: 'critical', params: effort }, EXACT],
      limits: { seconds: secondsIfRandom },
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
