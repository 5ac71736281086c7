import type { NgxRiveSpeech } from 'ngx-rive/voice';

export interface SpeechProbe {
  speech: NgxRiveSpeech;
  context: AudioContext;
  /** Every sample that has gone to the speakers, by its frame on the context's clock. */
  heard: number[];
  /** Each write to the mouth, and the moment that was reaching the ear. */
  written: { shape: string; time: number }[];
  /** A tone of 210 Hz at half of full scale. It starts at its peak, so an unfaded edge is a click. */
  tone(seconds: number, sampleRate: number): Float32Array;
  /** Waits until the recording has gone on for so long. */
  record(seconds: number): Promise<void>;
}

/** Runs in the page. It makes `probe`, a queue whose sound is recorded on the audio thread. */
export async function installSpeechProbe() {
  const context = new AudioContext({ sampleRate: 48_000, latencyHint: 'playback' });
  const worklet = `registerProcessor('recorder', class extends AudioWorkletProcessor {
    process([[samples]]) {
      this.port.postMessage(samples ?? new Float32Array(128));
      return true;
    }
  })`;
  await context.audioWorklet.addModule(
    URL.createObjectURL(new Blob([worklet], { type: 'text/javascript' })),
  );
  await context.suspend();
  const recorder = new AudioWorkletNode(context, 'recorder');
  recorder.connect(context.destination);
  const heard: number[] = Array(Math.round(context.currentTime * 48_000)).fill(0);
  recorder.port.onmessage = ({ data }) => heard.push(...data);
  Object.defineProperty(context, 'destination', { value: recorder });
  window.AudioContext = function () {
    return context;
  } as any;

  const written: SpeechProbe['written'] = [];
  const setValue = (shape: string) =>
    written.push({ shape, time: context.currentTime - context.outputLatency });
  const probe: SpeechProbe = {
    speech: (await h.voice()).riveSpeech({ target: { setValue } }, { injector: h.app.injector }),
    context,
    heard,
    written,
    tone: (seconds, rate) =>
      new Float32Array(seconds * rate).map((_, i) => Math.cos((2 * Math.PI * 210 * i) / rate) / 2),
    record(seconds) {
      const end = (context.currentTime + seconds) * 48_000;
      return h.until(() => heard.length >= end);
    },
  };
  h.app.tick();
  Object.assign(window, { probe });
}
