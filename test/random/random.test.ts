import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deriveSeed } from '../../src/random/identity.js';
import { Random } from '../../src/random/random.js';
import { seeds, upTo } from '../support/graphs.js';

test('it is xoshiro128**', () => {
  const random = new Random(0);
  random.state.set([1, 2, 3, 4]);
  expect(upTo(5).map(() => random.next())).toEqual([11520, 0, 5927040, 70819200, 2031721883]);
});

test('a bounded draw equals the same method in exact arithmetic', () => {
  fc.assert(
    fc.property(seeds, fc.integer({ min: 1, max: 2 ** 31 - 1 }), (seed, bound) => {
      const source = new Random(seed);
      let product;
      do product = BigInt(source.next()) * BigInt(bound);
      while (product % 2n ** 32n < 2n ** 32n % BigInt(bound));
      expect(new Random(seed).below(bound)).toBe(Number(product >> 32n));
    }),
    { numRuns: 2000 },
  );
});

test('the first permutations of consecutive seeds are uniform', () => {
  const counts = new Map<string, number>();
  for (const seed of upTo(6000)) {
    const order = new Random(seed).permutation(3).join();
    counts.set(order, (counts.get(order) ?? 0) + 1);
  }
  const chiSquared = [...counts.values()].reduce((sum, count) => sum + (count - 1000) ** 2 / 1000, 0);
  expect(counts.size).toBe(6);
  expect(chiSquared).toBeLessThan(20.5);
});

test('seeds that differ only in their high bits, and identities that only regroup, differ', () => {
  expect(new Random(5).next()).not.toBe(new Random(5 + 2 ** 32).next());
  expect(deriveSeed('ab', 'c')).not.toBe(deriveSeed('a', 'bc'));
});
