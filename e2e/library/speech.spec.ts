import type { Page } from '@playwright/test';
import { encodeWav } from '../../projects/playground/src/app/lip-sync/voice/wav';
import { framesRequested } from '../support';
import { serveLocally } from '../support/local-server';
import { expect, test } from './harness/bed';
import { installSpeechProbe, type SpeechProbe } from './harness/speech-probe';

declare const probe: SpeechProbe;

const RATE = 48_000;
/** The tone moves by up to 0.014 from one sample to the next, and a fade adds a little. A cut is 0.5. */
const SMOOTH = 0.025;

const toneFile = (seconds: number, rate: number) =>
  Buffer.from(
    encodeWav(
      new Float32Array(seconds * rate).map((_, i) => Math.cos((2 * Math.PI * 210 * i) / rate) / 2),
      rate,
    ),
  );

/** The recording, its largest step, and the spans of sound between silences of half a millisecond. */
async function recording(page: Page) {
  const samples: number[] = JSON.parse(await page.evaluate(() => JSON.stringify(probe.heard)));
  const spans: { start: number; end: number }[] = [];
  let step = 0;
  samples.forEach((sample, i) => {
    step = Math.max(step, Math.abs(sample - (samples[i - 1] ?? 0)));
    if (Math.abs(sample) < 0.001) return;
    const time = i / RATE;
    if (time - (spans.at(-1)?.end ?? -1) > 0.0005) spans.push({ start: time, end: time });
    spans.at(-1)!.end = time;
  });
  return { samples, step, spans, lengths: spans.map(({ start, end }) => end - start) };
}

const state = (page: Page) =>
  page.evaluate(() => ({
    speaking: probe.speech.speaking(),
    queued: probe.speech.queued(),
    error: probe.speech.error()?.message ?? null,
    mouth: probe.written.at(-1)?.shape,
  }));
const AT_REST = { speaking: false, queued: 0, error: null, mouth: 'X' };

test.describe('speech', () => {
  test.beforeEach(async ({ bed, page }) => {
    await page.route('**/tone/*', (route) =>
      route.fulfill({ body: toneFile(0.5, Number(route.request().url().split('/').at(-1))) }),
    );
    await bed.mount('{{ checked() }}', { zone: true });
    await page.evaluate(installSpeechProbe);
  });

  test('clips of any kind and rate follow each other with no gap or click', async ({ page }) => {
    const outcome = await page.evaluate(async () => {
      const { speech, tone } = probe;
      const blob = await (await fetch('/tone/22050')).blob();
      const bytes = new Uint8Array(await (await fetch('/tone/8000')).arrayBuffer());
      const stream = speech.stream({ sampleRate: 24_000 });
      stream.push(tone(1, 24_000));
      stream.end();
      const said = ['/tone/44100', blob, bytes].map((audio) => speech.say({ audio }));
      bytes.fill(0);
      const queued = speech.queued();
      const order: string[] = [];
      await Promise.all(
        [stream.done, ...said].map(async (done, i) => order.push(`${i} ${await done}`)),
      );
      await probe.record(0.05);
      return { queued, order };
    });
    expect(outcome).toEqual({ queued: 4, order: ['0 done', '1 done', '2 done', '3 done'] });
    const { step, lengths } = await recording(page);
    expect(step).toBeLessThan(SMOOTH);
    expect(lengths).toEqual([expect.closeTo(2.5 - 3 * 0.005, 2)]);

    // With no cues, the mouth has followed the sound.
    expect(await page.evaluate(() => probe.written.length)).toBeGreaterThan(2);
    expect(await state(page)).toEqual(AT_REST);
    expect(await framesRequested(page)).toBe(0);
  });

  for (const [form, rate] of [
    ['bytes', 22_050],
    ['base64', 16_000],
    ['floats in base64', 48_000],
  ] as const) {
    test(`${form} at ${rate} Hz, cut inside samples, come out as the tone`, async ({ page }) => {
      await page.evaluate(
        async ([form, sampleRate]) => {
          const floats = probe.tone(0.6, sampleRate);
          const format = form.includes('floats') ? 'float32' : 'int16';
          const pcm = format === 'int16' ? Int16Array.from(floats, (it) => it * 32_768) : floats;
          const bytes = new Uint8Array(pcm.buffer);
          const whole = form === 'bytes' ? bytes : (bytes as any).toBase64();
          const stream = probe.speech.stream({ sampleRate, format });
          for (let at = 0; at < whole.length; at += 1001) stream.push(whole.slice(at, at + 1001));
          stream.end();
          await stream.done;
          await probe.record(0.05);
        },
        [form, rate] as const,
      );
      const { samples, step, spans, lengths } = await recording(page);
      expect(step).toBeLessThan(SMOOTH);
      expect(lengths).toEqual([expect.closeTo(0.6, 2)]);

      // A pure tone is known from any two of its samples. One sample lost or doubled is 0.014 or more off.
      const body = samples.slice((spans[0].start + 0.01) * RATE, (spans[0].end - 0.01) * RATE);
      const turn = (2 * Math.PI * 210) / RATE;
      const sine = (body[57] - body[0] * Math.cos(57 * turn)) / Math.sin(57 * turn);
      const errors = body.map(
        (it, i) => it - body[0] * Math.cos(i * turn) - sine * Math.sin(i * turn),
      );
      expect(Math.max(...errors.map(Math.abs))).toBeLessThan(0.003);
    });
  }

  test('a late chunk pauses the sound and the mouth, and both go on in step', async ({ page }) => {
    const waiting = await page.evaluate(async () => {
      const { speech, tone } = probe;
      const stream = speech.stream({ sampleRate: 24_000, cues: [{ time: 0, value: 'A' }] });
      stream.pushCues([{ time: 0.9, value: 'D' }]);
      stream.push(tone(0.5, 24_000));
      await h.until(speech.speaking);
      await h.until(() => !speech.speaking());
      await probe.record(0.5);
      const waiting = [speech.queued(), probe.written.at(-1)!.shape];
      stream.push(tone(0.8, 24_000));
      stream.end();
      await stream.done;
      await probe.record(0.05);
      return waiting;
    });
    expect(waiting).toEqual([1, 'X']);
    const { step, spans, lengths } = await recording(page);
    expect(step).toBeLessThan(SMOOTH);
    expect(lengths).toEqual([expect.closeTo(0.5, 2), expect.closeTo(0.805, 2)]);

    const written = await page.evaluate(() => probe.written);
    expect(written.map(({ shape }) => shape).join('')).toBe('XAXADX');
    expect(written[4].time).toBeGreaterThan(spans[1].start + 0.4);
  });

  test('interrupt() silences within a frame, with no click, and aborts downloads', async ({
    page,
  }) => {
    const requests = { begun: 0, aborted: 0 };
    const endless = await serveLocally((_, response) => {
      requests.begun++;
      response.on('close', () => requests.aborted++);
      response.writeHead(200, { 'access-control-allow-origin': '*' }).write('RIFF');
    });
    try {
      const pending = await page.evaluateHandle(async (url) => {
        const { speech, tone } = probe;
        const stream = speech.stream({ sampleRate: 24_000, cues: [{ time: 0, value: 'D' }] });
        stream.push(tone(60, 24_000));
        stream.end();
        const said = [1, 2, 3, 4, 5].map((n) => speech.say({ audio: `${url}/${n}` }));
        await h.until(speech.speaking);
        return { stream, all: Promise.all([stream.done, ...said]) };
      }, endless.url);
      // Only the next two are fetched ahead.
      await expect.poll(() => requests.begun).toBe(2);

      const { at, ...outcome } = await pending.evaluate(async ({ stream, all }) => {
        probe.speech.interrupt();
        const at = probe.context.currentTime;
        const mouth = probe.written.at(-1)!.shape;
        stream.push(probe.tone(1, 24_000));
        await probe.record(0.2);
        await probe.speech.say({ audio: '/tone/16000' });
        await probe.record(0.05);
        return { at, mouth, results: await all, isAborted: stream.signal.aborted };
      });
      expect(outcome).toEqual({
        mouth: 'X',
        results: Array(6).fill('interrupted'),
        isAborted: true,
      });
      const { step, spans, lengths } = await recording(page);
      expect(step).toBeLessThan(SMOOTH);
      expect(spans.at(-2)!.end - at).toBeLessThan(1 / 60);
      expect(lengths.at(-1)).toBeCloseTo(0.5, 2);
      await expect.poll(() => requests).toEqual({ begun: 2, aborted: 2 });
    } finally {
      await endless.close();
    }
  });

  test('a clip that is interrupted before it starts is not heard, and the context rests', async ({
    page,
  }) => {
    const result = await page.evaluate(async () => {
      const { speech, context } = probe;
      const stream = speech.stream({ sampleRate: 24_000 });
      await h.until(() => context.state === 'running');
      await probe.record(0.05);
      const { start } = AudioBufferSourceNode.prototype;
      await new Promise<void>((scheduled) => {
        AudioBufferSourceNode.prototype.start = function (when) {
          start.call(this, when);
          scheduled();
        };
        stream.push(probe.tone(0.1, 24_000));
      });
      speech.interrupt();
      await h.until(() => context.state === 'suspended');
      const result = await speech.say({ audio: '/tone/8000' });
      await probe.record(0.05);
      return result;
    });
    expect(result).toBe('done');
    expect((await recording(page)).lengths).toEqual([expect.closeTo(0.5, 2)]);
  });

  test("a clip is fetched by the app's own means, and within its limit", async ({ page }) => {
    await page.goto('/');
    await page.waitForFunction(() => 'h' in window);
    await page.evaluate(() => {
      const own = (url: string, init: RequestInit) => fetch(url.replace('private', 'tone'), init);
      return h.mount('', { config: { fetch: own, maxFileBytes: 10_000 } });
    });
    await page.evaluate(installSpeechProbe);
    const outcomes = await page.evaluate(() =>
      Promise.all(
        ['/private/8000', '/private/22050'].map((audio) =>
          probe.speech.say({ audio }).catch(String),
        ),
      ),
    );
    expect(outcomes).toEqual(['done', expect.stringContaining('larger than maxFileBytes')]);
  });

  test('a clip that fails rejects its own promise, and the queue goes on', async ({ page }) => {
    await page.route('**/gone*', (route) => route.fulfill({ status: 404 }));
    await page.route('**/cut', (route) => route.abort());
    const outcomes = await page.evaluate(async () => {
      const { speech } = probe;
      const stream = speech.stream({ sampleRate: 24_000 });
      const audios = ['/gone?key=secret', '/cut', '/bad/html', new Blob([]), '/tone/8000'];
      const all = [stream.done, ...audios.map((audio) => speech.say({ audio }))];
      stream.push('{"error":1}');
      const outcomes = await Promise.all(all.map((done) => done.catch(String)));
      await probe.record(0.05);
      return outcomes;
    });
    expect(outcomes).toEqual([
      expect.stringContaining('not base64'),
      expect.stringMatching(
        /^NgxRiveVoiceError: Cannot read the sound: \S+\/gone answered HTTP 404/,
      ),
      expect.stringMatching(/Could not fetch \S+\/cut \(offline/),
      expect.stringContaining('HTML'),
      expect.stringContaining('the file is empty'),
      'done',
    ]);
    expect((await recording(page)).lengths).toEqual([expect.closeTo(0.5, 2)]);
    expect(await state(page)).toEqual({ ...AT_REST, error: expect.stringContaining('Cannot') });
    await page.evaluate(() => void probe.speech.say({ audio: '/tone/8000' }));
    expect((await state(page)).error).toBeNull();
  });

  test('it checks no template, and falls silent and closes with its injector', async ({ page }) => {
    const outcome = await page.evaluate(async () => {
      const { speech, context } = probe;
      const stream = speech.stream({ sampleRate: 24_000, cues: [{ time: 0, value: 'D' }] });
      stream.push(probe.tone(60, 24_000));
      await h.until(speech.speaking);
      const before = h.checks;
      await h.frames(10);
      const checks = h.checks - before;
      h.app.destroy();
      await h.until(() => context.state === 'closed');
      return [checks, await stream.done, await speech.say({ audio: '/tone/8000' })];
    });
    expect(outcome).toEqual([0, 'interrupted', 'interrupted']);
    expect(await state(page)).toEqual(AT_REST);
    const { step, samples } = await recording(page);
    expect(step).toBeLessThan(SMOOTH);
    expect(Math.abs(samples.at(-1)!)).toBeLessThan(1e-4);
  });
});

test('speech waits for a gesture, and says so', async ({ page }) => {
  await page.route('**/tone', (route) => route.fulfill({ body: toneFile(0.2, 8000) }));
  await page.goto('/');
  // Playwright's own `evaluate` counts as a gesture.
  const session = await page.context().newCDPSession(page);
  const run = async (work: () => unknown) => {
    const call = { expression: `(${work})()`, awaitPromise: true, returnByValue: true };
    return (await session.send('Runtime.evaluate', call)).result.value;
  };
  await expect.poll(() => run(() => 'h' in window)).toBe(true);
  const blocked = await run(async () => {
    await h.mount('', {});
    const target = { setValue: () => undefined };
    const speech = (await h.voice()).riveSpeech({ target }, { injector: h.app.injector });
    h.set({ speech, done: speech.say({ audio: '/tone' }) });
    await h.until(speech.error);
    return [speech.error()!.code, speech.error()!.message, speech.queued(), speech.speaking()];
  });
  expect(blocked).toEqual(['blocked', expect.stringContaining('waits for a click'), 1, false]);

  await page.mouse.click(5, 5);
  expect(await run(async () => [await h.state().done, h.state().speech.error()])).toEqual([
    'done',
    null,
  ]);
});

test('an hour of streamed speech keeps memory level', async ({ bed, page }) => {
  await bed.mount('');
  const streamFor = await page.evaluateHandle(async () => {
    // An offline context has real nodes, and a clock that goes as fast as it is let.
    const context = new OfflineAudioContext(1, 3601 * 3000, 3000);
    Object.defineProperties(context, { state: { value: 'running' }, baseLatency: { value: 0 } });
    window.AudioContext = function () {
      return context;
    } as any;
    let writes = 0;
    const target = { setValue: () => writes++ };
    const speech = (await h.voice()).riveSpeech({ target }, { injector: h.app.injector });
    h.app.tick();
    const stream = speech.stream({ sampleRate: 8000 });
    const chunk = new Int16Array(4000).fill(1000);
    let second = 0;
    let onScheduled: () => void;
    const { start } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function (when) {
      start.call(this, when);
      onScheduled();
    };
    return async (seconds: number) => {
      for (const end = second + seconds; second < end; second++) {
        const value = second % 2 ? 'A' : 'D';
        stream.pushCues(Array.from({ length: 20 }, (_, i) => ({ time: second + i / 20, value })));
        stream.push(chunk);
        stream.push(chunk);
        await new Promise<void>((resolve) => (onScheduled = resolve));
        const paused = context.suspend(second + 0.9);
        void (second ? context.resume() : context.startRendering());
        await paused;
      }
      return writes;
    };
  });
  const session = await page.context().newCDPSession(page);
  async function bytesAfter(seconds: number) {
    const writes = await streamFor.evaluate((run, given) => run(given), seconds);
    expect(writes).toBeGreaterThan(seconds * 0.9);
    await session.send('HeapProfiler.collectGarbage');
    const heap = await session.send('Runtime.getHeapUsage');
    return heap.usedSize + heap.embedderHeapUsedSize + heap.backingStorageSize;
  }
  const early = await bytesAfter(300);
  // The samples come to 105 MB, and the cues to 2 MB.
  expect((await bytesAfter(3300)) - early).toBeLessThan(500_000);
});
