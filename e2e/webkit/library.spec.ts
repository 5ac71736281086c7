// What leans hardest on a browser's CSS. The other browsers have more of it in e2e/library.
import { expect } from '@playwright/test';
import type {} from '../library/harness/page';
import { checkLoop } from '../library/loop-check';
import { test } from './test';
import type { Session } from './webdriver';

async function mount(webkit: Session, url: string, template: string, state = {}) {
  await webkit.goto(url);
  await expect.poll(() => webkit.evaluate(() => 'h' in window)).toBe(true);
  await webkit.evaluate((text, given) => h.mount(text, { state: given }), template, state);
}

test("sizes follow the inputs, the app's ratio and the artboard", async ({ webkit, baseURL }) => {
  await mount(
    webkit,
    baseURL!,
    `<ngx-rive src="/lab.riv" width="120" />
     <ngx-rive src="/lab.riv" height="20" artboard="Badge" />
     <div style="width: 160px; height: 400px">
       <ngx-rive src="/lab.riv" style="aspect-ratio: 16 / 9" />
     </div>
     <div style="width: 90px"><canvas ngxRive src="/lab.riv" artboard="Badge"></canvas></div>`,
  );
  const sizes = () => h.all().map(({ canvas }) => `${canvas.clientWidth}x${canvas.clientHeight}`);
  await expect.poll(() => webkit.evaluate(sizes)).toEqual(['120x60', '20x20', '160x90', '90x90']);
});

test('a colour follows the theme', async ({ webkit, baseURL }) => {
  const template = `<div [style.color]="s().color">
    <ngx-rive src="/lab.riv" width="200" [values]="{ tint: 'currentColor' }" />
  </div>`;
  const color = () => h.dir().canvas.getContext('2d')!.getImageData(9, 9, 1, 1).data.join();
  await mount(webkit, baseURL!, template, { color: 'blue' });
  await expect.poll(() => webkit.evaluate(color)).toBe('0,0,255,255');
  await webkit.evaluate(() => h.set({ color: 'yellow' }));
  await expect.poll(() => webkit.evaluate(color)).toBe('255,255,0,255');
});

test('a canvas draws in a worker, and takes writes there', async ({ webkit, baseURL }) => {
  const template = `<ngx-rive #source worker src="/lab.riv" width="200" [values]="s()" />
    <canvas class="mirror" [ngxRiveMirror]="source" style="width: 200px"></canvas>`;
  const shown = () => {
    const mirror = document.querySelector<HTMLCanvasElement>('.mirror')!.getContext('2d')!;
    const colors = [9, 150].map((x) => mirror.getImageData(x, 50, 1, 1).data.join());
    return [h.dir().thread(), ...colors];
  };
  await mount(webkit, baseURL!, template, { tint: 'blue', photo: '/cyan.png' });
  await expect
    .poll(() => webkit.evaluate(shown))
    .toEqual(['worker', '0,0,255,255', '0,255,255,255']);
  await webkit.evaluate(() => h.set({ tint: 'yellow' }));
  await expect.poll(() => webkit.evaluate(shown)).toContain('255,255,0,255');
});

test('a poster gives the ratio, and gives way to the first frame', async ({ webkit, baseURL }) => {
  const tags = ['width="60"', 'height="20"', 'fit="fitHeight"'].map(
    (own) => `<ngx-rive [src]="s().src" artboard="Pet" poster="/yellow.png" ${own} />`,
  );
  const shown = () =>
    [...document.querySelectorAll('ngx-rive')].map((host) => {
      const hasPoster = host.querySelector('img')!.clientWidth > 0;
      return `${host.clientWidth}x${host.clientHeight} ${hasPoster ? 'poster' : 'canvas'}`;
    });
  const expected = (what: string) => ['60x60', '20x20', '90x90'].map((size) => `${size} ${what}`);
  await mount(webkit, baseURL!, `<div style="width: 90px">${tags.join('')}</div>`);
  await expect.poll(() => webkit.evaluate(shown)).toEqual(expected('poster'));
  await webkit.evaluate(() => h.set({ src: '/lab.riv' }));
  await expect.poll(() => webkit.evaluate(shown)).toEqual(expected('canvas'));
});

test('a loop plays in an <img> as its file does', async ({ webkit, baseURL }, info) => {
  await webkit.goto(baseURL!);
  await checkLoop(info, webkit.evaluate, () => webkit.screenshot('//img'));
});
