/** The verdict on a tuned setting, from runs that played no part in choosing it. */
import { formatInterval } from '../figures/summary-table.js';
import type { ParameterValues } from '../input/parameters.js';
import type { Estimate } from '../stats/estimate.js';
import { expectedCostInterval, expectedCostRatio, isClearlyDearer } from '../stats/expected-cost.js';
import type { Effort } from '../stats/expected-cost.js';
import { wilsonInterval } from '../stats/wilson.js';

export interface Assessment {
  params: ParameterValues;
  runs: number;
  successRatio: Estimate;
  /** The objective. Null if no run succeeded. */
  expectedCost: Estimate | null;
}

export interface Comparison {
  best: Assessment;
  start: Assessment;
  /** The best setting's expected cost over the start's. Null if either never succeeded. */
  ratio: Estimate | null;
  verdict: 'better' | 'worse' | 'indistinguishable';
  /** The verdict as a sentence. */
  conclusion: string;
}

interface Tried {
  params: ParameterValues;
  efforts: Effort[];
}

const ifFinite = (estimate: Estimate): Estimate | null =>
  estimate.value > 0 && estimate.value < Infinity ? estimate : null;

function assess({ params, efforts }: Tried): Assessment {
  const successRatio = wilsonInterval(
    efforts.filter(({ successes }) => successes > 0).length,
    efforts.length,
  );
  return {
    params,
    runs: efforts.length,
    successRatio,
    expectedCost: ifFinite(expectedCostInterval(efforts)),
  };
}

const SENTENCES = {
  better: 'The tuned setting is better than the start.',
  worse: 'The tuned setting is worse than the start, so keep the start.',
  indistinguishable: 'The tuned setting cannot be told apart from the start.',
};

export function compareSettings(
  winner: Tried,
  start: Tried,
  { unit, fresh }: { unit: string; fresh: string },
): Comparison {
  const ratio = ifFinite(expectedCostRatio(winner.efforts, start.efforts));
  const isBetter = isClearlyDearer(start.efforts, winner.efforts);
  const verdict = isBetter
    ? 'better'
    : isClearlyDearer(winner.efforts, start.efforts)
      ? 'worse'
      : 'indistinguishable';
  const evidence = ratio
    ? `On ${start.efforts.length} ${fresh} it needs ${formatInterval(ratio.value, ratio.low, ratio.high)} times the expected ${unit}.`
    : `On ${start.efforts.length} ${fresh}, at least one of the two never succeeded.`;
  const conclusion =
    winner === start ? 'No setting beat the start in the race.' : `${SENTENCES[verdict]} ${evidence}`;
  return { best: assess(winner), start: assess(start), ratio, verdict, conclusion };
}
