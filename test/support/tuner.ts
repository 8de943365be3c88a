import type { FrameLocator, Page } from 'playwright-core';

/** The heights of the points of each curve in the plot of checks. */
export function curves(tuner: Page | FrameLocator): Promise<Record<string, number[]>> {
  return tuner
    .locator('#checks')
    .evaluate((plot) => Object.fromEntries((plot['data'] ?? []).map(({ name, y }) => [name, y])));
}

export function finished(
  tuner: Page | FrameLocator,
  label: string,
  curveCount: number,
  runs: number,
): Promise<void> {
  return tuner
    .getByText(`${label}: ${runs} of ${runs} runs. All curves: ${curveCount * runs} runs.`)
    .waitFor();
}
