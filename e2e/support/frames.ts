import type { Page } from '@playwright/test';

/** How many animation frames the page asks for while the browser shows thirty. */
export function framesRequested(page: Page): Promise<number> {
  return page.evaluate(async () => {
    const request = window.requestAnimationFrame;
    let count = 0;
    window.requestAnimationFrame = (callback) => (count++, request(callback));
    for (let frame = 0; frame < 30; frame++) await new Promise((resolve) => request(resolve));
    window.requestAnimationFrame = request;
    return count;
  });
}
