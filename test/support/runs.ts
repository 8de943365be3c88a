import { failedRun } from '../../src/study/record.js';
import type { RunRecord } from '../../src/study/record.js';

/** A successful run, apart from `changes`. */
export function fakeRun(changes: Partial<RunRecord>): RunRecord {
  const identity = {
    id: '',
    instance: 'g',
    group: 'g',
    graphParams: {},
    k: 3,
    solver: 's',
    label: 's',
    params: {},
    repeat: 0,
    seed: 1,
  };
  return {
    ...failedRun(identity, ''),
    success: true,
    status: 'feasible',
    error: null,
    vertices: 10,
    edges: 20,
    checks: 1,
    ...changes,
  };
}
