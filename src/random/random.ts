import { checked, integer } from '../input/parameters.js';

const TWO_TO_32 = 2 ** 32;

export const SEED = integer('seed of the random generator', { min: 0, default: 1 });

/**
 * The one source of randomness: xoshiro128** (Blackman and Vigna, "Scrambled linear pseudorandom number
 * generators"). The kernels implement the same draws, and borrow `state` while they run.
 */
export class Random {
  readonly state: Int32Array = new Int32Array(4);

  constructor(seed: number) {
    checked('seed', SEED, seed);
    const high = Math.floor(seed / TWO_TO_32);
    for (let word = 0; word < 4; word++) {
      this.state[word] = scramble(scramble((seed | 0) + Math.imul(word + 1, 0x9e3779b9)) ^ high);
    }
  }

  /** Uniform over 0 to 2³² − 1. */
  next(): number {
    const state = this.state;
    const result = Math.imul(rotateLeft(Math.imul(state[1], 5), 7), 9);
    const shifted = state[1] << 9;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = rotateLeft(state[3], 11);
    return result >>> 0;
  }

  /** Uniform over 0 to `bound` − 1, for a bound up to 2³¹, by Lemire's unbiased multiplication. */
  below(bound: number): number {
    for (;;) {
      const draw = this.next();
      const lowHalf = Math.imul(draw, bound) >>> 0;
      if (lowHalf >= bound || lowHalf >= TWO_TO_32 % bound) {
        // The product can pass 2⁵³, but its rounding error is far below one part in 2³².
        return Math.round((draw * bound - lowHalf) / TWO_TO_32) | 0;
      }
    }
  }

  /** Uniform in [0, 1), with 53 random bits. */
  float(): number {
    return ((this.next() >>> 5) * 2 ** 26 + (this.next() >>> 6)) / 2 ** 53;
  }

  /** True with the given probability. */
  chance(probability: number): boolean {
    return this.next() < probability * TWO_TO_32;
  }

  /** A uniformly random order of 0 to `length` − 1. */
  permutation(length: number): Int32Array {
    const order = new Int32Array(length);
    for (let position = 0; position < length; position++) {
      const other = this.below(position + 1);
      order[position] = order[other];
      order[other] = position;
    }
    return order;
  }
}

function rotateLeft(bits: number, distance: number): number {
  return (bits << distance) | (bits >>> (32 - distance));
}

/** MurmurHash3's finaliser, so that neighbouring seeds give unrelated states. */
function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}
