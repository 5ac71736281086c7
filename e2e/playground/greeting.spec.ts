import { PNG } from 'pngjs';
import { changedShare, expect, screenPicture, test } from '../support';

test("the HTML holds each request's picture, once", async ({ request }) => {
  const posterOf = async (name: string) => {
    const html = await (await request.get('/greeting', { params: { name } })).text();
    const urls = html.match(/data:image\/svg\+xml[^"]*/g);
    expect(urls).toHaveLength(1);
    return urls![0];
  };
  // A cold server may be too slow for the first, on a busy machine.
  await expect(() => posterOf('Ada')).toPass();

  const [ada, grace, again] = await Promise.all(['Ada', '"><b>Grace', 'Ada'].map(posterOf));
  expect([ada === grace, ada === again]).toEqual([false, true]);
});

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false });

  test('the form greets a name, and the link preview is the same picture', async ({ page }) => {
    const host = page.locator('ngx-rive');
    const open = (url: string) =>
      expect(async () => {
        await page.goto(url);
        expect(await host.locator('img').count()).toBe(1);
      }).toPass();
    await open('/greeting');
    const friend = await screenPicture(host);

    await page.getByRole('textbox', { name: 'Name' }).fill('Zoë & Émile');
    await page.getByRole('button', { name: 'Greet', exact: true }).click();
    await expect(page.getByRole('img', { name: 'Hello, Zoë & Émile' })).toBeAttached();
    await open(page.url());
    expect(changedShare(friend, await screenPicture(host), 32)).toBeGreaterThan(0.01);

    const preview = await page.locator('meta[property="og:image"]').getAttribute('content');
    const drawn = PNG.sync.read(await (await page.request.get(preview!)).body());
    await page.setViewportSize({ width: 1200, height: 630 });
    const poster = await host.locator('img').getAttribute('src');
    await page.goto('about:blank');
    await page.setContent(`<body style="margin:0"><img width="1200" src="${poster}">`);
    expect(changedShare(drawn, await screenPicture(page.locator('img')), 32)).toBeLessThan(0.005);
  });
});
