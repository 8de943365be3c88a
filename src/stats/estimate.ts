import jStat from 'jstat';

/** A value with its 95% confidence interval. The bounds are null where the data cannot support one. */
export interface Estimate {
  value: number;
  low: number | null;
  high: number | null;
}

export const UPPER_TAIL = 0.975;

/** The standard normal quantile at `UPPER_TAIL`. */
export const Z = 1.959963984540054;

export function tQuantile(degreesOfFreedom: number, probability = UPPER_TAIL): number {
  return jStat.studentt.inv(probability, degreesOfFreedom);
}

export function withoutInterval(value: number): Estimate {
  return { value, low: null, high: null };
}
