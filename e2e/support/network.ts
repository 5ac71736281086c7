import type { BrowserContext, Page } from '@playwright/test';

const loopbackHosts = new Set(['localhost', '127.0.0.1', '[::1]']);

/** Whether a request for this URL would go to a host other than the test's own. */
function isOutside(url: URL): boolean {
  return /^(http|ws)s?:$/.test(url.protocol) && !loopbackHosts.has(url.hostname);
}

/**
 * Aborts every outside request that no later route answers. Returns the list that their URLs are
 * added to.
 */
export async function blockOutsideRequests(context: BrowserContext): Promise<string[]> {
  const blocked: string[] = [];
  await context.route(isOutside, (route) => {
    blocked.push(route.request().url());
    return route.abort();
  });
  return blocked;
}

/** Holds the requests for a URL until the function that it returns is called. */
export async function hold(page: Page, url: string): Promise<() => void> {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(url, (route) => released.then(() => route.fallback()).catch(() => undefined));
  return release;
}
