import { files, hostedUrl } from '../../projects/ngx-rive/test-support/fixtures';
import { colorShare } from '../support';
import { expect, hold, test } from './harness/bed';
import { emojiFont } from './harness/emoji-font';

const cyan = {
  body: Buffer.from(files['/cyan.png']),
  headers: { 'access-control-allow-origin': '*' },
};

test.describe('assets', () => {
  test('a hosted one is drawn when it arrives, and does no harm after its canvas @threads @core @browsers', async ({
    bed,
    page,
    pageLog,
  }) => {
    await page.route(hostedUrl, (route) => route.fulfill(cyan));
    const release = await hold(page, hostedUrl);
    await bed.show(
      `@if (!s().gone) { <ngx-rive src="/hosted.riv?first" enableRiveAssetCDN /> }
      <ngx-rive src="/hosted.riv" enableRiveAssetCDN paused style="width: 100px" />`,
    );
    await bed.set({ gone: true });
    await bed.frames(2);
    release();
    await bed.expectColor('cyan', 0.5, 0.5);
    expect(pageLog.problems().filter((line) => !/GL Driver|software WebGL/.test(line))).toEqual([]);
  });

  for (const paused of [false, true]) {
    test(`an emoji from a fallback font appears ${paused ? 'while paused' : 'at rest'}, whatever has started since @threads @core @browsers`, async ({
      bed,
      page,
    }) => {
      const font = emojiFont('😀', files['/cyan.png']);
      await page.route('**/emoji.ttf', (route) => route.fulfill({ body: font }));
      await bed.show(
        `<ngx-rive src="/text.riv" [paused]="${paused}" [textRuns]="s().runs" width="200" />
        <ngx-rive [src]="s().other" width="20" />`,
        { state: { other: '/red.riv' }, config: { fallbackFonts: ['/emoji.ttf'] } },
      );
      await bed.set({ other: '/blue.riv' });
      await bed.expectColor('blue', 0.5, 0.5, 1);
      await bed.set({ runs: { caption: '😀' } });
      await expect
        .poll(async () => colorShare(await bed.picture(), [0, 255, 255]))
        .toBeGreaterThan(0.05);
    });
  }

  test("an assetLoader's image may still be decoding when its canvas goes @core @browsers", async ({
    bed,
    page,
  }) => {
    await bed.mount(
      `@if (s().loader) { <ngx-rive src="/frame.riv" [assetLoader]="s().loader" /> } <ngx-rive src="/red.riv" />`,
    );
    await page.evaluate(async () => {
      const bytes = new Uint8Array(await (await fetch('/cyan.png')).arrayBuffer());
      const assets: any[] = [];
      h.set({ loader: (asset: any) => assets.push(asset) > 0 });
      await h.until(() => h.all().every((each) => each.status() === 'success'));
      assets[0].decode(bytes);
      h.set({ loader: null });
      await h.frames(10);
      assets[0].decode(bytes);
      await h.frames(10);
    });
    expect(await bed.color()).toBe('red');
  });

  for (const option of ['enableGPUCanvas', 'deferDecoding']) {
    test(`they survive a restart with ${option} @core`, async ({ bed, page }) => {
      await bed.show(
        `<ngx-rive src="/frame.riv" [assets]="s()" [riveOptions]="{ ${option}: true }" style="width: 100px" />`,
        { state: { picture: '/cyan.png' } },
      );
      for (const [color, next] of [
        ['cyan', '/yellow.png'],
        ['yellow', '/cyan.png'],
      ]) {
        await page.evaluate(() => h.dir().reset());
        await bed.ready();
        await bed.frames(3);
        await bed.expectColor(color, 0.5, 0.5);
        await bed.set({ picture: next });
      }
      await bed.expectColor('cyan', 0.5, 0.5);
    });
  }
});
