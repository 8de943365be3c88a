import { probability } from '../src/input/parameters.js';
import { defineGenerator, runGenerator } from './generator.js';
import type { Draw, Generated } from './generator.js';
import { independentEdges } from './independent-edges.js';
import { checkSize, VERTICES } from './size.js';

export const gnpGenerator = defineGenerator({
  name: 'gnp',
  summary: 'G(n, p): each pair joined with probability p',
  params: { n: VERTICES, p: probability('probability of each edge') },
  check({ n, p }) {
    checkSize(n, (p * n * (n - 1)) / 2);
  },
  make({ n, p }, random) {
    const members = new Int32Array(n).map((_, vertex) => vertex);
    return { graph: independentEdges(members, (position) => position + 1, p, random), hidden: null };
  },
});

/** The random graph G(n, p). */
export function gnp(options: { n: number; p: number } & Draw): Generated {
  return runGenerator(gnpGenerator, options);
}
