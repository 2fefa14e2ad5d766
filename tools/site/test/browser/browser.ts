// Serves the built site under a path, and opens its pages in Chromium.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { serve } from '../../src/serve.js';

function executablePath() {
  const name = process.env.ENUMBERS_CHROMIUM || 'chromium';
  const found = [name, ...process.env.PATH.split(delimiter).map((folder) => join(folder, name))].find(existsSync);
  if (!found) throw new Error(`There is no ${name} on the PATH. Install Chromium, or name it in ENUMBERS_CHROMIUM.`);
  return found;
}

/** Gives a function that opens a page. Its test fails if that throws, misses a file or asks for one outside the site. */
export function useBrowser() {
  let site: Awaited<ReturnType<typeof serve>>;
  let browser: Browser;
  beforeAll(async () => {
    // Chromium does not start as root with its sandbox.
    browser = await chromium.launch({ executablePath: executablePath(), chromiumSandbox: process.getuid?.() !== 0 });
    site = await serve(0);
  }, 60_000);
  afterAll(async () => {
    await browser?.close();
    site?.server.close();
  }, 60_000);

  return async (address = '', options = {}) => {
    const context = await browser.newContext(options);
    const faults = [];
    await context.route(
      ({ href }) => !href.startsWith(site.url),
      (route) => {
        faults.push(`It asked for ${route.request().url()}`);
        return route.abort();
      },
    );
    context.on('response', (response) => response.status() >= 400 && faults.push(`It missed ${response.url()}`));
    context.on('weberror', (error) => faults.push(`It threw ${error.error()}`));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    }, 60_000);
    const page = await context.newPage();
    await page.goto(new URL(address, site.url).href);
    return page;
  };
}

/** Waits for an assertion to hold. The limit is only there to end a test that fails. */
export const eventually = (read) => expect.poll(read, { timeout: 30_000 });

export const PHONE = { viewport: { width: 320, height: 640 }, isMobile: true, hasTouch: true };

export async function expectToFit(page) {
  await page.locator('.col-content').waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth), page.url()).toBe(PHONE.viewport.width);
}
