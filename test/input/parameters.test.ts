import { expect, test } from 'vitest';
import {
  changedParameters,
  choice,
  flag,
  integer,
  probability,
  resolveParameters,
} from '../../src/input/parameters.js';
import { range } from '../../src/input/range.js';

const schema = {
  size: integer('', { min: 2, default: 10 }),
  rate: probability(''),
  kind: choice('', ['first', 'second']),
  loud: flag('', false),
};

test('defaults are filled in, and only changes are remembered', () => {
  const values = resolveParameters(schema, { size: 10, rate: 0.5, kind: 'second' });
  expect(values).toEqual({ size: 10, rate: 0.5, kind: 'second', loud: false });
  expect(changedParameters(schema, values)).toEqual({ kind: 'second', rate: 0.5 });
});

test.each([
  [{}, 'rate is missing'],
  [{ rate: 1.5 }, 'rate must be a number from 0 to 1, not 1.5'],
  [{ rate: NaN }, 'not NaN'],
  [{ rate: '0.5' }, 'not "0.5"'],
  [{ rate: 1, size: 2.5 }, 'size must be a whole number, at least 2, not 2.5'],
  [{ rate: 1, kind: 'third' }, 'one of first, second'],
  [{ rate: 1, loud: 1 }, 'true or false'],
  [{ rat: 1 }, 'unknown parameter "rat" (did you mean rate?)'],
  [{ toString: 1 }, 'unknown parameter "toString"'],
])('%o is refused', (given, message) => {
  expect(() => resolveParameters(schema, given)).toThrow(message);
});

test('range has no rounding noise', () => {
  expect(range(0.02, 0.06, 0.005)).toEqual([0.02, 0.025, 0.03, 0.035, 0.04, 0.045, 0.05, 0.055, 0.06]);
  expect(range(0.3, -0.1, -0.1)).toEqual([0.3, 0.2, 0.1, 0, -0.1]);
  expect(range(1e-7, 3e-7, 1e-7)).toEqual([1e-7, 2e-7, 3e-7]);
  expect(range(100, 350, 100)).toEqual([100, 200, 300]);
  expect(() => range(0, 1, 0)).toThrow('never reaches');
  expect(() => range(1, 0)).toThrow('never reaches');
});
