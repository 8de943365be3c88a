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

export function studies(scale: Scale): Record<StudyName, StudySpec | null> {
  const { n, count, seconds } =
    scale === 'paper'
      ? { n: [40, 50, 60, 70, 80], count: 10, seconds: 60 }
      : { n: [40, 50, 60], count: 5, seconds: 4 };
  const common = { solvers: ['critical', EXACT], limits: { seconds } };
  return {
    random: { ...common, instances: [{ generator: 'gnp', n, p: 0.5, count }] },
    benchmarks: { ...common, instances: tables().table2.map(({ graph }) => graph) },
    'scan-orders': {
      ...common,
      instances: [{ generator: 'gnp', n: scale === 'paper' ? [40, 50, 60] : [40], p: 0.5, count }],
      solvers: OTHER_ORDERS.map((order) => ({
        name: 'critical',
        label: order,
        params: { order },
      })),
    },
  };
}
