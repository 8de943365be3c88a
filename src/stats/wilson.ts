import { InputError } from '../input/errors.js';
import { Z } from './estimate.js';
import type { Estimate } from './estimate.js';

/**
 * Wilson's score interval for a proportion of independent trials. It keeps a width where all or none succeed.
 *
 * @example wilsonInterval(0, 10) // 0, from 0 to 0.278
 */
export function wilsonInterval(successes: number, trials: number): Estimate {
  if (!(trials > 0 && successes >= 0 && successes <= trials)) {
    throw new InputError(`${successes} successes in ${trials} trials is no proportion`);
  }
  const value = successes / trials;
  const centre = (successes + Z ** 2 / 2) / (trials + Z ** 2);
  const margin = (Z * Math.sqrt(successes * (1 - value) + Z ** 2 / 4)) / (trials + Z ** 2);
  return { value, low: value === 0 ? 0 : centre - margin, high: value === 1 ? 1 : centre + margin };
}
