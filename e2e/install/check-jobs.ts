import AxeBuilder from '@axe-core/playwright';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { files } from '../../projects/ngx-rive/test-support/fixtures';
import { inter } from '../../projects/playground/scenes/fonts';
import {
  artboard,
  encode,
  fill,
  fontAsset,
  layer,
  pose,
  riv,
  state,
} from '../../projects/playground/scenes/writer';
import { canvasPicture, colorAt, colorShare } from '../support/pixels';
import { expect, inBrowser } from './browser';
import { type App, editFile } from './create-app';

/** Adds the pages of `fixture/jobs`, their files and their settings. It follows `ng add`. */
export async function addJobs(app: App): Promise<void> {
  const inApp = (path: string) => join(app.folder, path);
  cpSync(join(__dirname, 'fixture/jobs'), inApp('src/app/jobs'), { recursive: true });
  writeFileSync(inApp('public/cards.riv'), files['/cards.riv']);
  writeFileSync(inApp('public/name.riv'), await nameFile());
  const route = "{ path: 'jobs', loadChildren: () => import('./jobs/jobs.routes') },";
  editFile(app, 'src/app/app.routes.ts', (text) => text.replace('];', `${route}\n];`));
  editFile(
    app,
    'src/app/app.config.ts',
    (text) =>
      `import { jobsConfig } from './jobs/config';\n${text.replace('wasmUrl', '...jobsConfig, $&')}`,
  );
  editFile(app, 'angular.json', (text) => {
    const workspace = JSON.parse(text);
    for (const family of ['noto-sans', 'noto-sans-sc']) {
      const input = `node_modules/@fontsource/${family}/files`;
      workspace.projects.demo.architect.build.options.assets.push({
        glob: '*-400-normal.woff',
        input,
        output: 'fonts',
      });
    }
    return JSON.stringify(workspace, null, 2);
  });
}

/** A text run called `name`, in a font that has only Latin-1. */
async function nameFile(): Promise<Uint8Array> {
  const fontAssetId = fontAsset('Inter', await inter('500Medium'));
  const styleId = riv.TextStylePaint({ fontAssetId, fontSize: 48 }, fill('#000000'));
  return encode(
    artboard(
      { name: 'Name', width: 300, height: 80 },
      riv.Text({}, styleId, riv.TextValueRun({ name: 'name', styleId, text: '' })),
      riv.StateMachine({ name: 'Main' }, layer('Idle', state(pose('idle')))),
    ),
  );
}

/** Does each of those jobs. */
export function checkJobs(app: App): Promise<void> {
  return inBrowser(app, async (page, problems) => {
    for (const job of [useForm, useExits, useBoard, useCards]) {
      await job(page);
      expect(problems).toEqual([]);
    }
    await page.getByLabel('Name').fill('שלום');
    await expect
      .poll(() => problems)
      .toEqual([expect.stringMatching(/^Tracked missing-glyph: .*name\.riv.*"ש"/)]);
  });
}

const expectColor = (canvas: Locator, color: number[], x = 0.1, y = 0.1) =>
  expect.poll(async () => colorAt(await canvasPicture(canvas), x, y)).toEqual([...color, 255]);

const expectStatus = (canvas: Locator, status: string) =>
  expect(canvas).toHaveAttribute('data-rive-status', status);

async function useForm(page: Page) {
  const html = await (await page.goto('jobs/review'))!.text();
  expect(html).toMatch(
    /<canvas(?=[^>]* role="slider")(?=[^>]* aria-valuenow="2")[^>]* tabindex="0"/,
  );
  expect(html).toMatch(/<canvas(?=[^>]* role="switch")[^>]* aria-checked="false"/);
  const [stars, notify] = [page.getByRole('slider'), page.getByRole('switch')];
  const [form, file] = [page.locator('#form'), page.locator('#file')];
  await expectStatus(stars, 'success');
  await expectStatus(notify, 'success');
  await expect(form).toHaveText('2 false false false');
  expect((await new AxeBuilder({ page }).include('main').analyze()).violations).toEqual([]);

  await stars.press('ArrowRight');
  await expect(form).toHaveText('3 false true false');
  // The second time, the model ends up as it was.
  for (const clicks of [1, 2]) {
    await stars.click({ position: { x: 10, y: 10 } });
    await expect(page.locator('#clicks')).toHaveText(`${clicks}`);
    await expect(file).toHaveText(/^4 /);
  }
  await page.keyboard.press('Tab');
  await page.keyboard.press('Space');
  await expect(form).toHaveText('4 true true true');

  await page.getByRole('button', { name: 'Reset' }).click();
  await expect(form).toHaveText('2 false false false');
  await expect(file).toHaveText('2 false');
  await notify.click();
  await expect(notify).toBeChecked();
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(file).toHaveText('2 true');
  await expect(stars).toBeDisabled();
}

async function useExits(page: Page) {
  await page.goto('jobs/exit');
  const [toast, hero] = [page.locator('#toast canvas'), page.locator('#hero canvas')];
  const finish = () => page.evaluate('document.getAnimations().forEach((each) => each.finish())');
  await expectColor(toast, [255, 0, 0]);
  await page.getByText('Dismiss').click();
  await expectColor(toast, [0, 0, 255]);
  await expect(page.locator('output')).toHaveText('2');
  await finish();
  await expect(page.locator('output')).toHaveText('1');

  await page.getByText('Ask').click();
  await expectColor(page.locator('mat-dialog-container canvas'), [255, 0, 0]);
  await page.getByText('Close').click();
  await expect(page.locator('mat-dialog-container')).toHaveCount(0);
  await expect(page.locator('output')).toHaveText('1');

  await page.getByText('Leave').click();
  await expectColor(hero, [0, 0, 255]);
  await expect(page.locator('#after')).toHaveText('1');
  await finish();
  await expect(page.locator('#after')).toHaveText('0');
}

async function useBoard(page: Page) {
  await page.goto('jobs/board');
  const [first, last] = [page.locator('canvas').first(), page.locator('canvas').last()];
  await expectColor(first, [255, 0, 0]);
  await first.click({ position: { x: 10, y: 10 } });
  await expectColor(first, [0, 255, 0]);
  await last.scrollIntoViewIfNeeded();
  await expectStatus(last, 'success');
  await expectStatus(first, 'idle');
  expect(await page.locator('[data-rive-status=success]').count()).toBeLessThan(10);
  await first.scrollIntoViewIfNeeded();
  await expectColor(first, [0, 255, 0]);
}

async function useCards(page: Page) {
  const fetched: string[] = [];
  page.on('request', (request) =>
    fetched.push(...(/[^/]+\.woff$|lab\.riv/.exec(request.url()) ?? [])),
  );
  await page.goto('jobs/cards');
  const [name, deck, later] = ['name', 'deck', 'later'].map((id) => page.locator(`#${id} canvas`));
  await expectColor(deck, [0, 255, 0]);
  await expectColor(deck, [0, 0, 255], 0.6);
  await expectColor(deck, [255, 0, 0], 0.1, 0.9);
  await expectStatus(name, 'success');
  expect(fetched).toEqual([]);

  let ink = 0;
  for (const text of ['Ł', 'Ł李', 'Ł李雷']) {
    const before = ink;
    await page.getByLabel('Name').fill(text);
    await expect
      .poll(async () => (ink = colorShare(await canvasPicture(name), [0, 0, 0])))
      .toBeGreaterThan(before + 0.005);
  }
  expect(fetched).toEqual([
    'noto-sans-latin-ext-400-normal.woff',
    ...[1, 2].map(() => expect.stringMatching(/^noto-sans-sc-\d+-400/)),
  ]);

  await expectStatus(later, 'idle');
  await expect(page.locator('#later img')).toHaveCount(1);
  await later.scrollIntoViewIfNeeded();
  await expectStatus(later, 'success');
}
