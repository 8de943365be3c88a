import { chromium } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { findChromium, QUIET_FLAGS } from '../../src/export/chromium.js';

export const hasChromium = findChromium() !== undefined;

/** A page that fails its test if it asks for anything beyond `origin`. Such a request is stopped, not sent. */
export async function openPage(origin = 'file:') {
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS });
  const page = await browser.newPage({ viewport: { width: 1280, height: 1000 } });
  const strays: string[] = [];
  await page.context().route(
    (url) => ![origin, 'blob:', 'data:'].some((allowed) => url.href.startsWith(allowed)),
    (route) => (strays.push(route.request().url()), route.abort()),
  );
  onTestFinished(async () => {
    await browser.close();
    expect(strays).toEqual([]);
  });
  return page;
}
