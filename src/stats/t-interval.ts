import { mean, sampleStandardDeviation } from 'simple-statistics';
import { InputError } from '../input/errors.js';
import { tQuantile, withoutInterval } from './estimate.js';
import type { Estimate } from './estimate.js';

/**
 * Student's interval for the mean of independent values.
 *
 * @example tInterval([1, 2, 3]) // 2, from −0.48 to 4.48
 */
export function tInterval(values: readonly number[]): Estimate {
  if (values.length === 0) throw new InputError('a mean needs at least one value');
  const value = mean(values);
  if (values.length === 1) return withoutInterval(value);
  const margin = (tQuantile(values.length - 1) * sampleStandardDeviation(values)) / Math.sqrt(values.length);
  return { value, low: value - margin, high: value + margin };
}
