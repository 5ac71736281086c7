import { expect as baseExpect, type Page } from '@playwright/test';
import { launchBrowser } from '../support/browsers';
import type { LocalServer } from '../support/local-server';
import { blockOutsideRequests } from '../support/network';
import { baseHref } from './check-build';
import type { App } from './create-app';
import { serve } from './serve';

// Another app is being installed or built meanwhile.
const TIMEOUT_MS = 90_000;

export const expect = baseExpect.configure({ timeout: TIMEOUT_MS });

/** Serves the built app and opens Chromium. `problems` grows with what the page logs. It must reach no outside host. */
export async function inBrowser(
  app: App,
  use: (page: Page, problems: string[], server: LocalServer) => Promise<void>,
): Promise<void> {
  const server = await serve(app);
  const problems: string[] = [];
  try {
    const browser = await launchBrowser('chromium');
    try {
      const baseURL = server.url + baseHref(app);
      const context = await browser.newContext({ baseURL, deviceScaleFactor: 2 });
      context.setDefaultTimeout(TIMEOUT_MS);
      const outsideRequests = await blockOutsideRequests(context);
      await use(collectProblems(await context.newPage(), problems), problems, server);
      expect(outsideRequests).toEqual([]);
    } finally {
      await browser.close();
    }
  } catch (error) {
    throw new Error(`${(error as Error).message}\nThe page logged: ${problems.join('\n')}`);
  } finally {
    await server.close();
  }
}

function collectProblems(page: Page, problems: string[]): Page {
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on('console', (message) => {
    // The runtime calls events and inputs deprecated, and the GPU driver has remarks of its own.
    const expected = /deprecated|GL Driver|software WebGL/i.test(message.text());
    if (['warning', 'error'].includes(message.type()) && !expected) problems.push(message.text());
  });
  return page;
}
