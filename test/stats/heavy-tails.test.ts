import { describe, expect, test } from 'vitest';
import { checksFigure, summarise } from '../../src/core.js';
import { summaryTable } from '../../src/figures/summary-table.js';
import { runStudy } from '../../src/index.js';
import { groupBy } from '../../src/stats/group-by.js';
import { compareSolvers } from '../../src/stats/paired.js';
import { coverageOnPool, peakCoverage } from '../support/coverage.js';
import { upTo } from '../support/graphs.js';
import { fakeRun } from '../support/runs.js';

const onGraphs = (costs: number[], more = {}) =>
  costs.map((checks, index) => fakeRun({ instance: `${index}`, checks, ...more }));
const CAPPED = { success: false, status: 'unknown', stopped: 'checks' } as const;
const withOutlier = onGraphs([...upTo(24).map((index) => 1000 + index), 1e6]);

test('a lower end does not fall to nothing when four graphs are alike and the fifth is cheap', () => {
  const [{ checksLow }] = summarise(onGraphs([100, 1000, 1000, 1001, 1002]));
  expect(checksLow).toBeCloseTo(100 * 0.025 ** (1 / 5));
});

describe('a mean that the sample cannot bound', () => {
  test('is null in the data, a word in a table, and an arrow in a figure', () => {
    const rows = summarise(withOutlier);
    expect(rows).toMatchObject([{ checksLow: expect.any(Number), checksHigh: null, medianChecks: 1012 }]);
    expect(summaryTable(rows).rows[0][7]).toMatch(/^40,971 \([\d,]+ to unbounded\)$/);
    expect(checksFigure(rows).data[1]).toMatchObject({
      marker: { symbol: 'arrow-up' },
      y: [4 * rows[0].meanChecks!],
    });
    expect(checksFigure(rows, { measure: 'medianChecks' }).data).toHaveLength(1);
  });

  test.each(['resampled', 'plain'] as const)(
    'ends at the limit of its runs, with %s intervals',
    (intervals) => {
      const runs = onGraphs([10, 20, 900]);
      const study = {
        instances: [],
        solvers: ['other', { name: 's', limits: { maxChecks: 1000 } }],
        limits: { maxChecks: 5 },
      };
      expect(summarise(runs, { study, intervals })[0].checksHigh).toBe(1000);
      expect(summarise([...runs, fakeRun({ ...CAPPED, checks: 1003 })], { intervals })[0].checksHigh).toBe(
        1003,
      );
      expect(summarise(runs, { intervals })[0].checksLow).toBeGreaterThanOrEqual(0);
    },
  );

  test('includes an expected cost from one success in 250', () => {
    const runs = upTo(250).map((index) =>
      fakeRun({ instance: `${index % 25}`, checks: 100 + index, success: index === 0 }),
    );
    expect(summarise(runs)).toMatchObject([
      { expectedChecksLow: expect.any(Number), expectedChecksHigh: null },
    ]);
  });
});

describe('quartiles', () => {
  const ranks = upTo(25).map((index) => index + 1);

  test('have the intervals of the order statistics', () => {
    expect(summarise(onGraphs(ranks))).toMatchObject([
      {
        lowerQuartileChecks: 7,
        medianChecks: 13,
        upperQuartileChecks: 19,
        medianChecksLow: 8,
        medianChecksHigh: 18,
      },
    ]);
    expect(summarise(onGraphs([1, 2, 3, 4, 5]))).toMatchObject([
      { medianChecksLow: 0, medianChecksHigh: null },
    ]);
  });

  test('are not narrowed by repeats that say nothing new', () => {
    const [once, repeated] = [1, 10].map(
      (repeats) => summarise(upTo(repeats).flatMap(() => onGraphs(ranks)))[0],
    );
    expect([repeated.medianChecksLow, repeated.medianChecksHigh]).toEqual([
      once.medianChecksLow,
      once.medianChecksHigh,
    ]);
  });

  test('count capped runs, and say nothing beyond the cap', () => {
    const runs = onGraphs(ranks).map((run) => (run.checks > 15 ? { ...run, ...CAPPED, checks: 15.5 } : run));
    expect(summarise(runs)).toMatchObject([
      { meanChecks: 8, medianChecks: 13, medianChecksHigh: null, upperQuartileChecks: null },
    ]);
    const earlyFailures = runs.map((run) => (run.checks > 5 ? { ...run, ...CAPPED, checks: 0 } : run));
    expect(summarise(earlyFailures)[0].medianChecks).toBeNull();
  });

  test('cover on real runs of a backtracking search', async () => {
    const instances = [{ generator: 'equipartite', n: 100, k: 3, degree: 5.5, count: 300 }];
    const { runs } = await runStudy({ instances, solvers: ['clq-dsatur'] }, { workers: 0 });
    const { median } = coverageOnPool(
      groupBy(runs, ({ instance }) => instance),
      25,
      200,
    );
    expect(median.held).toBeGreaterThan(0.92);
    expect(median.open).toBe(0);
  });
});

describe('on one graph, compare', () => {
  const repeats = (label: string, costs: number[], more = {}) =>
    costs.map((checks, repeat) => fakeRun({ label, repeat, checks, ...more }));
  const ten = repeats('ten', [50, 100, 100, 100, 100, 100, 100, 110, 120, 120]);

  test('uses all ten runs against one', () => {
    const [row] = compareSolvers([...ten, ...repeats('one', [400])], 'ten', 'one');
    expect(row).toMatchObject({ ratio: 0.25, cheaper: 'ten', pairs: 1 });
    expect([row.low! < 0.2, row.high! > 0.3]).toEqual([true, true]);
    expect(compareSolvers([...ten, ...repeats('one', [130])], 'one', 'ten')).toMatchObject([
      { ratio: 1.3, cheaper: null },
    ]);
  });

  test('needs more than one failure to call a solver dearer', () => {
    const against = (count: number) =>
      compareSolvers([...ten, ...repeats('none', upTo(count), CAPPED)], 'ten', 'none')[0].cheaper;
    expect([against(1), against(3)]).toEqual([null, 'ten']);
  });
});

test("the peak's interval covers with five graphs at each density", () => {
  expect(peakCoverage(5, 200)).toBeGreaterThan(0.92);
});
