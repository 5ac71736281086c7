import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { changedShare, colorShare, decodePng, expect, expectChanged, test } from '../support';
import {
  clickArtboard,
  expectShare,
  mint,
  open,
  playgroundFolder,
  restingPicture,
} from './playground';

const sharedFolder = join(__dirname, '../../../shared/riv');
const sceneFile = (name: string) => join(playgroundFolder, 'public/scenes', name);

const control = (page: Page, label: string) => page.getByLabel(label, { exact: true });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const select = (page: Page, name: string) => page.getByRole('combobox', { name, exact: true });
const template = (page: Page) => page.getByRole('region', { name: 'Template', exact: true });
const fold = (page: Page, label: string) =>
  page.locator('ngx-rive-inspector summary').filter({ hasText: new RegExp(`^\\s*${label} `) });

async function pickScene(page: Page, name: string) {
  await select(page, 'File').selectOption(name);
  await expect(template(page)).toContainText(`src="scenes/${name}.riv"`);
}

async function openFile(page: Page, file: Parameters<Locator['setInputFiles']>[0]) {
  await page.locator('app-file-opener input').setInputFiles(file);
}

async function tabTo(target: Locator) {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 60; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await target.page().keyboard.press('Tab');
  }
  throw new Error(`The Tab key does not reach ${target}.`);
}

test('a control changes the picture while paused, and the PNG is that picture @browsers', async ({
  page,
}) => {
  const canvas = await open(page, '/inspector');
  await expectShare(canvas, mint).toBeGreaterThan(0.01);
  await restingPicture(canvas);
  await button(page, 'Pause').click();
  await control(page, 'accent').press('ControlOrMeta+A');
  await control(page, 'accent').pressSequentially('tomato');
  await control(page, 'accent').press('Enter');
  await expect(control(page, 'accent')).toHaveValue('#ff6347');
  await expectShare(canvas, [0xff, 0x63, 0x47]).toBeGreaterThan(0.01);

  // The link's address is read, because a stock Firefox reports no downloads.
  await page.evaluate(() => {
    HTMLAnchorElement.prototype.click = function () {
      Object.assign(window, { saved: { name: this.download, url: this.href } });
    };
  });
  await button(page, 'Save PNG').click();
  await page.waitForFunction(() => 'saved' in window);
  const saved = await page.evaluate(async () => {
    const { name, url } = (window as any).saved;
    return { name, bytes: [...new Uint8Array(await (await fetch(url)).arrayBuffer())] };
  });
  expect(saved.name).toBe('dashboard.png');
  expect(changedShare(await restingPicture(canvas), decodePng(Buffer.from(saved.bytes)))).toBe(0);
});

test('the browser downloads the PNG, and takes the template to its clipboard @browsers', async ({
  page,
  context,
  channel,
}) => {
  test.skip(
    channel === 'moz-firefox',
    'A stock Firefox grants no clipboard and reports no download.',
  );
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, '/inspector');
  const download = page.waitForEvent('download');
  await button(page, 'Save PNG').click();
  const picture = decodePng(readFileSync(await (await download).path()));
  expect(colorShare(picture, mint)).toBeGreaterThan(0);

  await control(page, 'title').fill('Night ride');
  await expect(template(page)).toContainText("title: 'Night ride'");
  await button(page, 'Copy template').click();
  await expect(page.getByText('Copied.', { exact: true })).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    await template(page).textContent(),
  );
});

test('a step moves the picture on, and the scrubber takes it back', async ({ page }) => {
  const canvas = await open(page, '/inspector');
  await pickScene(page, 'flower');
  const scrubber = page.getByRole('slider', { name: 'Playback time' });
  await expect(scrubber).toHaveAttribute('max', '360');
  await scrubber.fill('240');
  const scrubbed = await restingPicture(canvas);
  await button(page, 'Step').click();
  await expect(scrubber).toHaveValue('241');
  const stepped = await restingPicture(canvas);
  expect(changedShare(stepped, scrubbed)).toBeGreaterThan(0);

  await scrubber.press('ArrowLeft');
  expect(changedShare(await restingPicture(canvas), scrubbed)).toBe(0);
  await button(page, 'Step').click();
  expect(changedShare(await restingPicture(canvas), stepped)).toBe(0);
});

test('a click in the scene reaches the input, the log and the template', async ({ page }) => {
  const canvas = await open(page, '/inspector');
  await pickScene(page, 'rating');
  await clickArtboard(canvas, [560, 300], [4 + 92 * 4, 128]);
  await expect(control(page, 'rating')).toHaveValue('4');
  await expect(page.getByRole('log')).toContainText(/event\s+rated .*"stars":4/);
  await expect(template(page)).toContainText(/\[inputs]="{ rating: 4,/);
});

test('an image property and a referenced asset take files from disk @browsers', async ({
  page,
}) => {
  const canvas = await open(page, '/inspector');
  await pickScene(page, 'photo-card');
  const first = await restingPicture(canvas);
  const picker = page.locator('ngx-rive-inspector [type=file]');
  await picker.setInputFiles(sceneFile('midnight.png'));
  await expectChanged(canvas, first);
  await expect(template(page)).toContainText("photo: 'midnight.png'");

  const second = await restingPicture(canvas);
  await page.getByText('Assets that are not in the file (2)').click();
  await page.getByLabel('Stamp (referenced image)').setInputFiles(sceneFile('sunrise.png'));
  await expectChanged(canvas, second);
  await expect(template(page)).toContainText(`[assets]="{ Stamp: 'sunrise.png' }"`);

  await picker.setInputFiles(sceneFile('hello.tsv'));
  await expect(page.getByRole('alert')).toContainText('image');
  await expect(template(page)).toContainText("photo: 'midnight.png'");
  await page.getByLabel('Stamp (referenced image)').setInputFiles(sceneFile('bold.ttf'));
  await expect(page.getByRole('alert')).toContainText('bold.ttf');
  await expect(template(page)).not.toContainText('bold.ttf');
});

test('a list is edited by keyboard alone @browsers', async ({ page }) => {
  const canvas = await open(page, '/inspector');
  await pickScene(page, 'todo');
  const before = await restingPicture(canvas);
  const press = async (target: Locator) => {
    await tabTo(target);
    await page.keyboard.press('Enter');
  };

  await select(page, 'File').focus();
  await press(fold(page, 'items'));
  await press(fold(page, '0'));
  await tabTo(control(page, 'items/0/text'));
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type('By keyboard');
  await press(button(page, 'Move down items/0'));
  await expect(button(page, 'Move down items/1')).toBeFocused();
  await expect(control(page, 'items/1/text')).toHaveValue('By keyboard');
  await press(button(page, 'Add item to items'));
  await expect(fold(page, 'items')).toContainText('list of 4');
  await expectChanged(canvas, before);
  await tabTo(button(page, 'Copy template'));

  const { violations } = await new AxeBuilder({ page }).include('app-inspector').analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);
});

test('a number is typed key by key without being rewritten @browsers', async ({ page }) => {
  await open(page, '/inspector');
  await control(page, 'speed').clear();
  await control(page, 'speed').pressSequentially('-0.05');
  await expect(template(page)).toContainText('speed: -0.05');
});

test('a dropped file is shown without a request, and a wrong one shows its error @browsers', async ({
  page,
}) => {
  await open(page, '/inspector');
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  const drop = (name: string, bytes: Buffer) =>
    page.evaluate(
      ([name, bytes]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
        const event = new Event('drop', { bubbles: true, cancelable: true });
        document.body.dispatchEvent(Object.assign(event, { dataTransfer }));
      },
      [name, [...bytes]] as const,
    );
  const rating = readFileSync(sceneFile('rating.riv'));

  await drop('lottie.riv', Buffer.from('{ "v": "5.7.4" }'));
  await expect(page.getByRole('alert')).toContainText(/^\s*lottie.riv is .*Lottie/);
  await expect(page.getByText('lottie.riv cannot be shown.')).toBeVisible();
  await drop('half.riv', rating.subarray(0, rating.length / 2));
  await expect(page.getByRole('alert')).toContainText('cut off');

  await drop('<b>stars</b>.riv', rating);
  await expect(control(page, 'rating')).toBeVisible();
  await expect(template(page)).toContainText(`[src]="'<b>stars</b>.riv'"`);
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(requests.filter((url) => !/^blob:|\.(woff2?|ttf)$/.test(url))).toEqual([]);
});

test.describe('with files from the editor', () => {
  test.skip(!existsSync(sharedFolder), `There is no ${sharedFolder}.`);

  test('each one opens, and none reaches another host', async ({ page, pageLog }) => {
    test.slow();
    await open(page, '/inspector');
    for (const name of readdirSync(sharedFolder).filter((each) => each.endsWith('.riv'))) {
      await openFile(page, join(sharedFolder, name));
      await expect(template(page)).toContainText(`src="${name}"`);
      await expect(page.getByRole('alert'), name).toHaveCount(0);
    }
    expect(pageLog.pageErrors).toEqual([]);
  });

  test('the artboard, and its state machine or animation, can be chosen', async ({ page }) => {
    await open(page, '/inspector');
    await openFile(page, join(sharedFolder, 'avatars.riv'));
    await select(page, 'Artboard').selectOption('Avatar 2');
    await expect(template(page)).toContainText('artboard="Avatar 2" stateMachine="avatar2"');
    await select(page, 'State machine').selectOption({ index: 1 });
    await expect(template(page)).toContainText('artboard="Avatar 2" animations=');

    await select(page, 'Artboard').selectOption('Avatar 3');
    await expect(template(page)).toContainText('artboard="Avatar 3" stateMachine="avatar3"');
    await expect(select(page, 'State machine')).toHaveValue('avatar3');
  });

  test('an artboard property shows the artboard chosen for it', async ({ page }) => {
    const canvas = await open(page, '/inspector');
    await openFile(page, join(sharedFolder, 'artboard_db_test.riv'));
    await expect(select(page, 'artboard_1')).toBeVisible();
    const before = await restingPicture(canvas);
    await select(page, 'artboard_1').selectOption('ArtboardGreen');
    await expectChanged(canvas, before);
  });

  test('hosted assets are fetched only when asked', async ({ page }) => {
    const fetched: string[] = [];
    await page.route('https://**/cdn/uuid/*', (route) => {
      fetched.push(route.request().url());
      const headers = { 'access-control-allow-origin': '*' };
      return route.fulfill({ path: sceneFile('sunrise.png'), headers });
    });
    const canvas = await open(page, '/inspector');
    await openFile(page, join(sharedFolder, 'hosted_png_asset.riv'));
    await expect(template(page)).toContainText('[enableRiveAssetCDN]="false"');
    const before = await restingPicture(canvas);
    expect(fetched).toEqual([]);

    await page.getByLabel('Fetch hosted assets').check();
    await expect.poll(() => fetched).toHaveLength(1);
    await expectChanged(canvas, before);
  });
});
