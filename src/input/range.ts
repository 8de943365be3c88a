import { InputError } from './errors.js';

const MOST_VALUES = 1_000_000;

/** From `start` to `end` inclusive, free of rounding noise: `range(0.1, 0.3, 0.1)` is `[0.1, 0.2, 0.3]`. */
export function range(start: number, end: number, step = 1): number[] {
  const call = `range(${start}, ${end}, ${step})`;
  const steps = Math.floor((end - start) / step + 1e-9);
  if (!Number.isFinite(steps) || steps < 0) throw new InputError(`${call} never reaches its end`);
  if (steps >= MOST_VALUES) throw new InputError(`${call} has more than ${MOST_VALUES} values`);
  const decimals = Math.min(100, Math.max(decimalPlaces(start), decimalPlaces(step)));
  return Array.from(
    { length: steps + 1 },
    (_, index) => Number((start + index * step).toFixed(decimals)) + 0,
  );
}

function decimalPlaces(value: number): number {
  const [mantissa, exponent] = value.toExponential().split('e');
  return Math.max(0, (mantissa.split('.').at(1)?.length ?? 0) - Number(exponent));
}
