import { expect, type Page } from '@playwright/test';
import {
  canvasPicture,
  changedShare,
  colorAt,
  colorShare,
  drawnShare,
  screenPicture,
} from './pixels';
import { test } from './fixtures';
import { serveLocally, type LocalServer } from './local-server';

let server: LocalServer;
let served: string[];
/** This test's own server, under a name that the guard takes for another host. */
let outsideUrl: string;

test.beforeEach(async ({ page }) => {
  served = [];
  server = await serveLocally((request, response) => {
    served.push(request.url!);
    response.writeHead(200, { 'content-type': 'text/html', 'access-control-allow-origin': '*' });
    response.end('<!doctype html><canvas width="40" height="20"></canvas>');
  });
  outsideUrl = `http://outside.localhost:${server.port}/file`;
  await page.goto(server.url);
});

test.afterEach(() => server.close());

function fetchText(page: Page, url: string) {
  return page.evaluate(
    (url) =>
      fetch(url).then(
        (response) => response.text(),
        () => 'failed',
      ),
    url,
  );
}

test('an outside request is blocked and recorded @browsers', async ({ page, blockedRequests }) => {
  expect(await fetchText(page, outsideUrl)).toBe('failed');
  expect(served).not.toContain('/file');
  expect(blockedRequests.splice(0)).toEqual([outsideUrl]);
});

test('an outside request that the test answers is allowed @browsers', async ({ page }) => {
  await page.route(outsideUrl, (route) =>
    route.fulfill({ body: 'answered', headers: { 'access-control-allow-origin': '*' } }),
  );
  expect(await fetchText(page, outsideUrl)).toBe('answered');
  expect(served).not.toContain('/file');
});

test('the log holds warnings, errors and unhandled rejections @browsers', async ({
  page,
  pageLog,
}) => {
  await page.addScriptTag({
    content: `console.log('chatter'); console.warn('warned'); console.error('logged');
      Promise.reject(new Error('rejected')); setTimeout(() => { throw new Error('thrown'); });`,
  });
  await expect
    .poll(() => pageLog.problems().sort())
    .toEqual(['Error: rejected', 'Error: thrown', 'logged', 'warned']);
});

test('the log holds the message of a logged error @browsers', async ({ page, pageLog }) => {
  await page.evaluate(() => console.error('ERROR', new Error('NG0500')));
  await expect.poll(() => pageLog.problems().join()).toContain('NG0500');
});

for (const take of [canvasPicture, screenPicture]) {
  test(`${take.name} shows what was painted @browsers`, async ({ page }) => {
    const canvas = page.locator('canvas');
    const blank = await take(canvas);
    await canvas.evaluate((element: HTMLCanvasElement) => {
      const context = element.getContext('2d')!;
      context.fillStyle = 'red';
      context.fillRect(0, 0, 10, 20);
    });
    const painted = await take(canvas);

    expect(drawnShare(blank)).toBe(0);
    expect(drawnShare(painted)).toBe(0.25);
    expect(changedShare(blank, painted)).toBe(0.25);
    expect(colorShare(painted, [255, 0, 0])).toBe(0.25);
    expect(colorAt(painted, 0.1, 0.5)).toEqual([255, 0, 0, 255]);
  });
}
