import { files, hostedUrl } from '../../projects/ngx-rive/test-support/fixtures';
import { expect, hold, test } from './harness/bed';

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
