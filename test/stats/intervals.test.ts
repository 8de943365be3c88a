import { describe, expect, test } from 'vitest';
import { summarise, tInterval, wilsonInterval } from '../../src/core.js';
import { coverage, SCENARIOS } from '../support/coverage.js';
import { upTo } from '../support/graphs.js';
import { fakeRun } from '../support/runs.js';

test("Wilson's interval matches Newcombe's worked examples", () => {
  expect(wilsonInterval(81, 263)).toMatchObject({
    low: expect.closeTo(0.2553, 4),
    high: expect.closeTo(0.3662, 4),
  });
  expect(wilsonInterval(0, 20)).toEqual({ value: 0, low: 0, high: expect.closeTo(0.1611, 4) });
});

test("the t interval matches Student's sleep data", () => {
  const differences = [1.2, 2.4, 1.3, 1.3, 0, 1, 1.8, 0.8, 4.6, 1.4];
  expect(tInterval(differences)).toMatchObject({
    low: expect.closeTo(0.7001, 4),
    high: expect.closeTo(2.4599, 4),
  });
  expect(tInterval([3])).toEqual({ value: 3, low: null, high: null });
});

describe('a summary', () => {
  const study = (succeeds: (graph: number, repeat: number) => boolean) =>
    upTo(250).map((index) =>
      fakeRun({
        instance: `${index % 25}`,
        checks: 100 + index,
        success: succeeds(index % 25, Math.floor(index / 25)),
      }),
    );
  const width = (runs, options?) =>
    summarise(runs, options).map((row) => row.successHigh! - row.successLow!)[0];

  test('is as unsure as 25 graphs warrant where the graph decides, and surer where it does not', () => {
    const byGraph = study((graph) => graph < 10);
    expect(summarise(byGraph)[0].successLow).toBeCloseTo(wilsonInterval(10, 25).low!, 2);
    expect(width(byGraph)).toBeGreaterThan(2.5 * width(byGraph, { intervals: 'plain' }));
    expect(width(study((_, repeat) => repeat < 4))).toBeCloseTo(width(byGraph, { intervals: 'plain' }), 6);
  });

  test('keeps an interval where no run succeeds, or all do, and has no mean for none', () => {
    const high = wilsonInterval(0, 25).high!;
    expect(summarise(study(() => false))).toMatchObject([
      { successRatio: 0, successHigh: expect.closeTo(high), meanChecks: null, expectedChecks: null },
    ]);
    expect(summarise(study(() => true))).toMatchObject([
      { successLow: expect.closeTo(1 - high), successHigh: 1 },
    ]);
  });

  test('counts failures in the expected checks, and not in the mean', () => {
    const runs = [
      fakeRun({ checks: 10 }),
      fakeRun({ checks: 30 }),
      fakeRun({ checks: 1000, success: false }),
    ];
    expect(summarise(runs)).toMatchObject([{ meanChecks: 20, expectedChecks: 520 }]);
  });

  test('gives no interval for a mean that rests on one of several graphs', () => {
    expect(summarise(study((graph) => graph === 0))).toMatchObject([{ meanChecks: 212.5, checksLow: null }]);
  });

  test('does not depend on the order in which the runs ended', () => {
    const runs = study((graph, repeat) => graph > repeat);
    expect(summarise(runs.toReversed())).toEqual(summarise(runs));
  });
});

describe('in simulation', () => {
  test.each([SCENARIOS[0], SCENARIOS[4]])(
    'the default intervals cover near 95%: $graphs graphs × $runs runs',
    (scenario) => {
      for (const share of Object.values(coverage(scenario, 'resampled', 400))) {
        expect(share).toBeGreaterThan(0.91);
        expect(share).toBeLessThan(0.99);
      }
    },
  );

  test('the plain ones do not, when graphs differ', () => {
    for (const share of Object.values(coverage(SCENARIOS[0], 'plain', 400))) expect(share).toBeLessThan(0.88);
  });
});
