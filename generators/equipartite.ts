import { InputError } from '../src/input/errors.js';
import { integer, probability } from '../src/input/parameters.js';
import { defineGenerator, runGenerator } from './generator.js';
import type { Draw, Generated } from './generator.js';
import { independentEdges } from './independent-edges.js';
import { checkSize, VERTICES } from './size.js';

export const equipartiteGenerator = defineGenerator({
  name: 'equipartite',
  summary:
    'k-colourable: k hidden classes of equal size, and each pair across classes joined with probability p',
  params: {
    n: VERTICES,
    k: integer('number of hidden classes', { min: 1 }),
    p: probability('probability of each edge between classes'),
  },
  check({ n, k, p }) {
    if (k > n) throw new InputError(`k must be at most n (${n}), not ${k}`);
    checkSize(n, (p * n * n * (1 - 1 / k)) / 2);
  },
  make({ n, k, p }, random) {
    const members = random.permutation(n);
    const classAt = (position: number): number => Math.floor((position * k) / n);
    const classEnd = (position: number): number => Math.ceil(((classAt(position) + 1) * n) / k);
    const hidden = new Array<number>(n).fill(0);
    members.forEach((vertex, position) => (hidden[vertex] = classAt(position)));
    return { graph: independentEdges(members, classEnd, p, random), hidden };
  },
});

/** A k-colourable graph in Culberson's style. As in his generator, `p` is not rescaled for the forbidden pairs. */
export function equipartite(options: { n: number; k: number; p: number } & Draw): Generated & {
  hidden: number[];
} {
  return runGenerator(equipartiteGenerator, options) as Generated & { hidden: number[] };
}
