import type { Page } from '@playwright/test';
import { join } from 'node:path';
import { expect, test } from '../support';
import { open, playgroundFolder } from './playground';

const speech = join(playgroundFolder, 'public/scenes/hello.wav');

test.skip(({ browserName }) => browserName !== 'chromium', 'Only Chromium fakes a microphone.');

test.use({
  launchOptions: [
    async ({ launchOptions }, use) => {
      const fakeInput = [
        '--use-fake-device-for-media-stream',
        '--use-fake-ui-for-media-stream',
        `--use-file-for-fake-audio-capture=${speech}`,
      ];
      await use({ ...launchOptions, args: [...(launchOptions.args ?? []), ...fakeInput] });
    },
    { scope: 'worker' },
  ],
});

const litShape = (page: Page) => page.locator('.shapes [aria-current=true]');

/** Waits until the page has lit four different shapes. */
const expectTalk = (page: Page) =>
  page.evaluate(async () => {
    const seen = new Set<unknown>();
    while (seen.size < 4) {
      await new Promise(requestAnimationFrame);
      seen.add(document.querySelector('.shapes [aria-current=true]')?.textContent);
    }
  });

test('the microphone moves the mouth, and is let go when it is turned off', async ({
  page,
  pageLog,
}) => {
  await open(page, '/lip-sync');
  const streams = await page.evaluateHandle(() => {
    const given: MediaStream[] = [];
    const ask = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    navigator.mediaDevices.getUserMedia = async (wanted) => (given[0] = await ask(wanted));
    return given;
  });
  const button = page.getByRole('button', { name: 'Use the microphone' });
  await button.click();
  await expect(page.getByRole('meter', { name: 'Speaking' })).toBeVisible();
  await expectTalk(page);

  await button.click();
  await expect(litShape(page)).toHaveText('X');
  await expect.poll(() => streams.evaluate(([stream]) => stream.active)).toBe(false);
  expect(pageLog.problems()).toEqual([]);
});

test('a dropped recording gets cues of its own, and a bad file an error', async ({
  page,
  pageLog,
}) => {
  await open(page, '/lip-sync');
  const notSound = { name: 'notes.txt', mimeType: 'text/plain', buffer: Buffer.from('Hello') };
  await page.locator('input[type=file]').setInputFiles(notSound);
  await expect(page.getByRole('alert')).toContainText('notes.txt cannot be played');

  const dataTransfer = await page.evaluateHandle(async () => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([await (await fetch('scenes/hello.wav')).blob()], 'mine.wav'));
    return transfer;
  });
  await page.locator('.stage').last().dispatchEvent('drop', { dataTransfer });
  await expect(page.getByText(/Found \d\d cues/)).toBeVisible();
  await expect(page.getByRole('alert')).toBeHidden();
  await expect(page.locator('audio')).toHaveAttribute('src', /^blob:/);

  await page.getByRole('button', { name: 'Play', exact: true }).click();
  await expectTalk(page);
  expect(pageLog.problems()).toEqual([]);
});
