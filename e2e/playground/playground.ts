import type { Locator, Page, Route } from '@playwright/test';
import { join } from 'node:path';
import {
  canvasPicture,
  colorShare,
  expect,
  expectDrawn,
  framesRequested,
  type Picture,
  type Rgb,
} from '../support';
import type { PlaygroundRoute } from './routes';

export const playgroundFolder = join(__dirname, '../../projects/playground');
export const remoteUrl = 'https://cdn.rive.app/animations/vehicles.riv';

/** Colours of the scenes' palette. */
export const mint: Rgb = [0x3f, 0xdc, 0xb0];
export const amber: Rgb = [0xff, 0xc4, 0x4d];

/** Answers a request to another origin with one of the playground's scenes. */
export const withScene = (name: string) => (route: Route) =>
  route.fulfill({
    path: join(playgroundFolder, `public/scenes/${name}.riv`),
    headers: { 'access-control-allow-origin': '*' },
  });

/** Opens a page and waits for its first canvas to draw, by which time it is hydrated. */
export async function open(page: Page, path: string): Promise<Locator> {
  await page.goto(path);
  const canvas = page.locator('canvas').first();
  await expectDrawn(canvas);
  return canvas;
}

/** Opens any route, and does what it takes to get a picture. */
export async function visit(page: Page, { path, remote, failsFirst, waits }: PlaygroundRoute) {
  if (remote) await page.route(remoteUrl, withScene('rating'));
  await page.goto(path);
  if (waits) await page.locator('ngx-rive').first().hover();
  if (failsFirst) {
    await expect(page.getByRole('alert')).toBeVisible();
    await page.getByRole('button', { name: 'A good file' }).click();
  }
  await expectDrawn(page.locator('canvas').first());
}

/** Clicks a point of an artboard that is centred in its canvas and fits inside it. */
export async function clickArtboard(canvas: Locator, [width, height]: number[], [x, y]: number[]) {
  const box = (await canvas.boundingBox())!;
  const scale = Math.min(box.width / width, box.height / height);
  await canvas.click({
    position: {
      x: box.width / 2 + (x - width / 2) * scale,
      y: box.height / 2 + (y - height / 2) * scale,
    },
  });
}

/** The part of a picture between two corners, given in shares of its width and height. */
export function crop(picture: Picture, [left, top]: number[], [right, bottom]: number[]): Picture {
  const [x, width] = [left, right - left].map((share) => Math.floor(share * picture.width));
  const [y, height] = [top, bottom - top].map((share) => Math.floor(share * picture.height));
  const rows = Array.from({ length: height }, (_, row) => {
    const start = ((y + row) * picture.width + x) * 4;
    return picture.data.subarray(start, start + width * 4);
  });
  return { width, height, data: Buffer.concat(rows) };
}

/** Polls the share of a canvas that has a colour. */
export function expectShare(canvas: Locator, color: Rgb) {
  return expect.poll(async () => colorShare(await canvasPicture(canvas), color));
}

/** Waits until the page asks for no more frames. */
export async function expectRest(page: Page): Promise<void> {
  await expect.poll(() => framesRequested(page), 'frames stop').toBe(0);
}

/** The picture that a canvas shows once it has stopped moving. */
export async function restingPicture(canvas: Locator): Promise<Picture> {
  await expectRest(canvas.page());
  return canvasPicture(canvas);
}

/** The paths of the requests, from now on, whose URL ends in `suffix`. */
export function recordRequests(page: Page, suffix: string): string[] {
  const paths: string[] = [];
  page.on('request', (request) => {
    const { pathname } = new URL(request.url());
    if (pathname.endsWith(suffix)) paths.push(pathname);
  });
  return paths;
}
