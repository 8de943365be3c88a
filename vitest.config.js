import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** They drive browsers, servers and kernels, or wait on processes that they stop and kill. */
const SLOW = [
  'test/system/*.test.ts',
  'test/notebook/{kernel,start}.test.ts',
  'test/study/{machine,survival}.test.ts',
];

export default defineConfig({
  test: {
    setupFiles: ['test/support/setup.ts'],
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: availableParallelism(),
    // Generous, since no test measures time: it only catches a hang.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    projects: [
      { extends: true, test: { name: 'quick', include: ['test/**/*.test.ts'], exclude: SLOW } },
      { extends: true, test: { name: 'slow', include: SLOW } },
    ],
  },
});
