import type { Page } from '@playwright/test';
import type { NgxRiveVoice } from 'ngx-rive/voice';
import { encodeWav } from '../../projects/playground/src/app/lip-sync/voice/wav';
import { framesRequested } from '../support';
import { serveLocally } from '../support/local-server';
import { expect, needsChromium, test } from './harness/bed';

interface Probe {
  voice: NgxRiveVoice;
  audio: HTMLAudioElement;
  written: string[];
  /** Every context that was made, and each node that was connected to its speakers. */
  contexts: AudioContext[];
  played: AudioNode[];
  /** Makes a sawtooth at −25 dBFS, in a context of the test's own. */
  buzz(sampleRate?: number): OscillatorNode;
  use(source: unknown): void;
}
declare const probe: Probe;

const buzzFile = (seconds: number, rate: number) =>
  Buffer.from(
    encodeWav(
      new Float32Array(seconds * rate).map((_, i) => (((i * 150) / rate) % 1) * 0.2 - 0.1),
      rate,
    ),
  );
const clip = buzzFile(0.6, 22_050);

async function installProbe() {
  const contexts: AudioContext[] = [];
  window.AudioContext = class extends AudioContext {
    constructor(options?: AudioContextOptions) {
      super(options);
      contexts.push(this);
    }
  };
  const played: AudioNode[] = [];
  const { connect } = AudioNode.prototype as any;
  AudioNode.prototype.connect = function (this: AudioNode, ...args: any[]) {
    if (args[0] instanceof AudioDestinationNode) played.push(this);
    return connect.apply(this, args);
  };

  const written: string[] = [];
  const voice = (await h.voice()).riveVoice(
    {
      source: () => h.state().source,
      target: { setValue: (shape: string) => written.push(shape) },
    },
    { injector: h.app.injector },
  );
  function buzz(sampleRate?: number) {
    const context = new AudioContext({ sampleRate });
    const wave = context.createPeriodicWave(
      Array(20).fill(0),
      Array.from({ length: 20 }, (_, harmonic) => harmonic && 0.06 / harmonic),
      { disableNormalization: true },
    );
    const node = new OscillatorNode(context, { periodicWave: wave, frequency: 150 });
    node.start();
    return node;
  }
  const use = (source: unknown) => h.set({ source });
  const audio = new Audio('/clip.wav');
  Object.assign(window, { probe: { voice, audio, written, contexts, played, buzz, use } });
}

const state = (page: Page) =>
  page.evaluate(() => ({
    isOpen: probe.written.at(-1) !== 'X',
    speaking: probe.voice.speaking(),
    error: probe.voice.error()?.message ?? null,
  }));

const expectSpeech = (page: Page) =>
  page.waitForFunction(() => probe.voice.speaking() && probe.written.at(-1) !== 'X');

async function expectIdle(page: Page) {
  await expect.poll(() => state(page)).toEqual({ isOpen: false, speaking: false, error: null });
  await expect.poll(() => framesRequested(page)).toBe(0);
}

const contextStates = (page: Page) => page.evaluate(() => probe.contexts.map(({ state }) => state));

const play = (page: Page, src?: string) =>
  page.evaluate((given) => {
    if (given) probe.audio.src = given;
    // On a busy machine, one pass could be over before the test looks.
    probe.audio.loop = true;
    probe.use(probe.audio);
    return probe.audio.play();
  }, src);

test.beforeEach(async ({ bed, page, browserName }) => {
  needsChromium(browserName, 'play sound without an audio device');
  await page.route('**/clip.wav*', (route) =>
    route.fulfill({ body: clip, contentType: 'audio/wav', headers: { 'accept-ranges': 'bytes' } }),
  );
  await bed.mount('{{ checked() }}', { zone: true });
  await page.evaluate(installProbe);
});

test('an element is followed through an end, a replay, a new src and a pause', async ({ page }) => {
  for (const src of [undefined, undefined, '/clip.wav?next']) {
    await play(page, src);
    await expectSpeech(page);
    await page.evaluate(() => (probe.audio.loop = false));
    await page.waitForFunction(() => probe.audio.ended && !probe.voice.speaking());
  }
  await play(page);
  await expectSpeech(page);
  await page.evaluate(() => probe.audio.pause());
  await expectIdle(page);
  await expect.poll(() => contextStates(page)).toEqual(['suspended']);

  // This would throw if the element's sound had been taken from the speakers.
  await page.evaluate(() => void new AudioContext().createMediaElementSource(probe.audio));
  expect(await page.evaluate(() => probe.played.length)).toBe(0);
});

test("an app's own capture of an element is followed, and keeps its sound", async ({ page }) => {
  await page.evaluate(async () => {
    probe.audio.loop = true;
    await probe.audio.play();
    const stream = (probe.audio as any).captureStream();
    probe.use(stream);
    const context = new AudioContext();
    const analyser = context.createAnalyser();
    context.createMediaStreamSource(stream).connect(analyser);
    Object.assign(window, { analyser });
  });
  await expectSpeech(page);
  await page.waitForFunction(() => {
    const samples = new Float32Array(256);
    (window as any).analyser.getFloatTimeDomainData(samples);
    return Math.max(...samples) > 0.05;
  });
});

test('without captureStream, an element plays on through Web Audio', async ({ page }) => {
  await page.evaluate(() => delete (HTMLMediaElement.prototype as any).captureStream);
  for (let turn = 0; turn < 2; turn++) {
    await play(page);
    await expectSpeech(page);
    await page.evaluate(() => probe.use(null));
  }
  await expectIdle(page);
  expect(await contextStates(page)).toEqual(['running']);
  expect(await page.evaluate(() => probe.played.length)).toBe(1);
});

test('sound that cannot be read gets an error, and the next clip clears it', async ({ page }) => {
  const other = await serveLocally((_, response) =>
    response.writeHead(200, { 'access-control-allow-origin': '*' }).end(clip),
  );
  const error = () => expect.poll(async () => (await state(page)).error);
  try {
    await play(page, `${other.url}/voice.wav`);
    await error().toContain('another origin');
    expect(await page.evaluate(() => probe.audio.paused)).toBe(false);

    await play(page, '/bad/html').catch(() => undefined);
    await error().toContain('could not load or decode');

    await page.evaluate(() => (probe.audio.crossOrigin = 'anonymous'));
    await play(page, `${other.url}/voice.wav`);
    await expectSpeech(page);
    await error().toBeNull();
  } finally {
    await other.close();
  }
});

test('a stream is followed outside the zone, is not played, and may end', async ({ page }) => {
  await page.evaluate(() => {
    const buzz = probe.buzz();
    const output = (buzz.context as AudioContext).createMediaStreamDestination();
    buzz.connect(output);
    probe.use(output.stream);
  });
  await expectSpeech(page);
  const checks = await page.evaluate(async () => {
    const before = h.checks;
    await h.frames(10);
    return h.checks - before;
  });
  expect(checks).toBe(0);
  expect(await page.evaluate(() => probe.played.length)).toBe(0);

  await page.evaluate(() => h.state().source.getTracks()[0].stop());
  await expectIdle(page);
  await page.evaluate(() => h.app.destroy());
  await expect.poll(() => contextStates(page)).toEqual(['running', 'closed']);
});

test('a node is followed at any rate and on one side, until it stops', async ({ page }) => {
  for (const rate of [8000, 96_000]) {
    await page.evaluate((sampleRate) => {
      const buzz = probe.buzz(sampleRate);
      probe.use(buzz.connect(new ChannelMergerNode(buzz.context, { numberOfInputs: 2 }), 0, 1));
    }, rate);
    await expectSpeech(page);
    await expect.poll(() => page.evaluate(() => probe.voice.level())).toBeCloseTo(0.5, 1);
  }
  await page.evaluate(() => probe.contexts[1].suspend());
  await expectIdle(page);

  await page.evaluate(() => probe.use(probe.buzz()));
  await expectSpeech(page);
  await page.evaluate(() => h.state().source.stop());
  await expectIdle(page);

  await page.evaluate(() => probe.use(probe.buzz()));
  await expectSpeech(page);
  await page.evaluate(() => h.app.destroy());
  await expectIdle(page);
});

test('analyzeSpeech decodes a file, leaves its bytes, and refuses a bad or long one', async ({
  page,
}) => {
  const result = await page.evaluate(async () => {
    const { analyzeSpeech } = await h.voice();
    const bytes = await (await fetch('/clip.wav')).arrayBuffer();
    const cues = await analyzeSpeech(bytes);
    const fromBlob = await analyzeSpeech(new Blob([bytes]));
    const bad = await analyzeSpeech(new Blob(['<html>'])).catch(String);
    OfflineAudioContext.prototype.decodeAudioData = () => Promise.reject('It was decoded.');
    const long = await analyzeSpeech(bytes, { maxSeconds: 0.5 }).catch(String);
    return { cues, fromBlob, bad, long };
  });
  expect(result.cues.length).toBeGreaterThan(1);
  expect(result.fromBlob).toEqual(result.cues);
  expect(result.bad).toContain('cannot decode');
  expect(result.long).toContain('the limit is 0.5');
});
