import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { canvasPicture, colorShare } from '../support/pixels';
import { expect, inBrowser } from './browser';
import { type App, editFile } from './create-app';

/** Has the build write a service worker for the app's own script. Only `checkOffline` registers it. */
export function addServiceWorker(app: App): void {
  const group = {
    name: 'app',
    installMode: 'prefetch',
    resources: { files: ['/index.html', '/*.css', '/*.js'] },
  };
  writeFileSync(
    join(app.folder, 'ngsw-config.json'),
    JSON.stringify({ index: '/index.html', assetGroups: [group] }),
  );
  editFile(app, 'angular.json', (text) =>
    text.replace('"production": {', '$& "serviceWorker": "ngsw-config.json",'),
  );
}

/** Installs the service worker from a page with no canvas, stops the server, and opens a page that has one. */
export function checkOffline(app: App): Promise<void> {
  return inBrowser(app, async (page, _, server) => {
    const { hashTable } = await (await page.goto('ngsw.json'))!.json();
    await page.evaluate("navigator.serviceWorker.register('ngsw-worker.js').then(() => undefined)");
    // It fills its cache once it is idle, and each request through it would put that off.
    const urls = JSON.stringify(Object.keys(hashTable));
    const isInstalled = `Promise.all(${urls}.map((url) => caches.match(url))).then((all) => all.every(Boolean))`;
    await expect.poll(() => page.evaluate(isInstalled)).toBe(true);

    await server.close();
    await page.goto('rooms/hall');
    await expect
      .poll(async () => colorShare(await canvasPicture(page.locator('canvas')), [255, 0, 0]))
      .toBeGreaterThan(0.8);
  });
}
