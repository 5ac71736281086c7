import type { Page } from '@playwright/test';
import { canvasPicture, colorShare, expect, expectDrawn, framesRequested, test } from '../support';
import { crop, expectRest, open } from './playground';

interface Cue {
  time: number;
  shape: string;
}

const shapeAt = (cues: Cue[], seconds: number) =>
  cues.filter(({ time }) => time <= seconds).at(-1)!.shape;

const litShape = (page: Page) => page.locator('.shapes [aria-current=true]');

const audioState = (page: Page) =>
  page.locator('audio').evaluate(({ currentTime, playbackRate, ended }: HTMLAudioElement) => ({
    currentTime,
    playbackRate,
    ended,
  }));

async function openClip(page: Page) {
  await open(page, '/lip-sync');
  const canvas = page.getByRole('img', { name: 'A character whose mouth' });
  await canvas.scrollIntoViewIfNeeded();
  await expectDrawn(canvas);
  await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeEnabled();
  const rows = (await (await page.request.get('/scenes/hello.tsv')).text()).trim().split('\n');
  const cues = rows.map((row) => ({ time: parseFloat(row), shape: row.at(-1)! }));
  return { canvas, cues };
}

/** Loops the clip, and notes the clock and the lit shape on each frame until it has lit so many. */
function sampleFrames(page: Page, changes: number) {
  return page.locator('audio').evaluate(async (audio: HTMLAudioElement, changes) => {
    audio.loop = true;
    const samples: Cue[] = [];
    while (changes > 0) {
      await new Promise(requestAnimationFrame);
      const shape = document.querySelector('.shapes [aria-current=true]')!.textContent!.trim();
      if (shape !== samples.at(-1)?.shape) changes--;
      samples.push({ time: audio.currentTime, shape });
    }
    return samples;
  }, changes);
}

/** The mouth is written on one frame, and the page shows which it was by the next. */
function lateSamples(samples: Cue[], cues: Cue[]) {
  return samples.slice(2).filter(({ time, shape }, index) => {
    const [since, between] = [samples[index].time, samples[index + 1].time];
    const hasLooped = since > between || between > time;
    const passed = cues.filter((cue) => cue.time > since && cue.time <= time);
    return !hasLooped && ![shapeAt(cues, since), ...passed.map((cue) => cue.shape)].includes(shape);
  });
}

test('the scrubber moves the mouth while the clip is paused @browsers', async ({ page }) => {
  const { canvas, cues } = await openClip(page);
  const darkShare = async () =>
    colorShare(crop(await canvasPicture(canvas), [0.44, 0.6], [0.56, 0.75]), [0x1b, 0x18, 0x40]);
  await expect(litShape(page)).toHaveText('X');
  const closed = await darkShare();

  const wideOpen = Math.ceil(cues.find(({ shape }) => shape === 'D')!.time * 10 + 0.1) / 10;
  await page.getByRole('slider').fill(String(wideOpen));
  await expect(litShape(page)).toHaveText('D');
  await expect.poll(darkShare).toBeGreaterThan(closed * 2);

  await page.getByRole('slider').press('Home');
  await expect(litShape(page)).toHaveText('X');
  await expect.poll(darkShare).toBeLessThan(closed * 2);
});

test('the mouth keeps to the clock through a change of rate, a seek and a pause @browsers', async ({
  page,
}) => {
  const { cues } = await openClip(page);
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  expect(lateSamples(await sampleFrames(page, 10), cues)).toEqual([]);

  await page.getByLabel('Speed').selectOption('2');
  await page.getByRole('slider').fill('0.5');
  expect((await audioState(page)).playbackRate).toBe(2);
  expect(lateSamples(await sampleFrames(page, 10), cues)).toEqual([]);

  await page.getByRole('button', { name: 'Pause' }).click();
  await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeVisible();
  await expect
    .poll(async () => {
      const expected = shapeAt(cues, (await audioState(page)).currentTime);
      return (await litShape(page).textContent()) === expected;
    })
    .toBe(true);
});

test('the mouth keeps up with no frames, as in a background tab, and rests at the end @browsers', async ({
  page,
}) => {
  await openClip(page);
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  const shapes = await page.locator('audio').evaluate(async (audio: HTMLAudioElement) => {
    window.requestAnimationFrame = () => 0;
    audio.currentTime = 0;
    await audio.play();
    const seen = new Set<string | null>();
    while (!audio.ended) {
      await new Promise((resolve) => audio.addEventListener('timeupdate', resolve, { once: true }));
      seen.add(document.querySelector('.shapes [aria-current=true]')!.textContent);
    }
    return seen.size;
  });
  expect(shapes).toBeGreaterThan(2);
  await expect(litShape(page)).toHaveText('X');
});

test('no frames are requested while the clip is paused @browsers', async ({ page }) => {
  await page.setViewportSize({ width: 1000, height: 400 });
  await openClip(page);
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  const audio = page.locator('audio');
  await audio.evaluate((element: HTMLAudioElement) => {
    element.loop = true;
    // The character breathes while it is on screen, which takes frames of its own.
    scrollTo(0, document.body.scrollHeight);
    return element.play();
  });
  await audio.evaluate((element: HTMLAudioElement) => element.pause());
  await expectRest(page);

  await audio.evaluate((element: HTMLAudioElement) => element.play());
  expect(await framesRequested(page)).toBeGreaterThanOrEqual(29);
});

test('a bad row in the cues is shown by its line', async ({ page }) => {
  await page.route('**/hello.tsv', (route) => route.fulfill({ body: '0.00\tX\n0.10\tQ\n' }));
  await open(page, '/lip-sync');
  await expect(page.getByRole('alert')).toContainText('line 2: "Q"');
  await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeDisabled();
});

test.describe('the tutor', () => {
  const bubble = (page: Page) => page.locator('.bubble');

  test('says its sentences in turn, until a key interrupts it', async ({ page }) => {
    const canvas = await open(page, '/lip-sync');
    // Its own mouth, since the picture is wider than the character.
    const darkShare = async () =>
      colorShare(crop(await canvasPicture(canvas), [0.27, 0.6], [0.35, 0.75]), [0x1b, 0x18, 0x40]);
    const closed = await darkShare();
    await page.getByRole('button', { name: 'Start the lesson' }).press('Enter');
    await expect.poll(darkShare, { intervals: [50] }).toBeGreaterThan(closed * 2);
    await expect(bubble(page)).toHaveText(/Now you will learn|Follow me/);

    await page.keyboard.press('Enter');
    await expect(bubble(page)).toHaveText('Yes? I am listening.');
    await expect(page.getByText('Sentences in the queue: 0')).toBeVisible();
    await expect.poll(darkShare).toBeLessThan(closed * 2);
  });

  test('has a bubble that follows its head', async ({ page }) => {
    const canvas = await open(page, '/lip-sync');
    const left = async () => (await bubble(page).boundingBox())!.x;
    await canvas.hover({ position: { x: 20, y: 200 } });
    await expect(bubble(page)).toBeVisible();
    const before = await left();
    await canvas.hover({ position: { x: 360, y: 350 } });
    await expect.poll(left).toBeGreaterThan(before + 5);
  });
});

test('on a phone, what goes wrong on /lip-sync is said in view', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 560 });
  await page.route('**/lesson-*.wav', (route) => route.fulfill({ status: 404 }));
  await open(page, '/lip-sync');
  const pressAtBottom = async (name: string) => {
    const button = page.getByRole('button', { name });
    await button.evaluate((element) => element.scrollIntoView({ block: 'end' }));
    await button.press('Enter');
  };
  await pressAtBottom('Start the lesson');
  await expect(page.getByRole('alert').filter({ hasText: 'lesson did not load' })).toBeInViewport({
    ratio: 1,
  });

  const chooser = page.waitForEvent('filechooser');
  await pressAtBottom('Drop a recording');
  await (
    await chooser
  ).setFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
  await expect(page.getByText('a.txt cannot be played')).toBeInViewport({ ratio: 1 });
});
