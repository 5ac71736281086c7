import {
  type ApplicationRef,
  Component,
  getDebugNode,
  NgZone,
  provideZoneChangeDetection,
  provideZonelessChangeDetection,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { NgxRiveComponent, NgxRiveDirective, NgxRiveMirror, provideRive } from 'ngx-rive';
import { NgxRiveControl } from 'ngx-rive/forms';
import { NgxRiveAnchor, NgxRiveParts } from 'ngx-rive/parts';
import { defineRiveManifest, type NgxRiveManifestData } from 'ngx-rive/manifest';
import { NgxRiveSprites } from 'ngx-rive/sprites';
import { wasmInUse } from './wasm-in-use';

const builds = {
  canvas: () => import('@rive-app/canvas'),
  webgl2: () => import('@rive-app/webgl2'),
  'canvas-lite': () => import('@rive-app/canvas-lite'),
};

export interface MountOptions {
  /** The template's `s()`. */
  state?: object;
  config?: object;
  manifest?: NgxRiveManifestData;
  build?: keyof typeof builds;
  /** Where canvases draw unless the template says otherwise. */
  thread?: 'main' | 'worker';
  /** The worker's script. */
  workerUrl?: string;
  /** Whether the app has a `logger`, which fills `h.entries`. */
  logger?: boolean;
  /** Whether the app has a decoder for WOFF2. */
  woff2?: boolean;
  zone?: boolean;
  shadow?: boolean;
}

function startWorker(url = '/scripts/worker.js', name: string): Worker {
  const worker = new Worker(url, { type: 'module', name });
  const record = { worker, sent: 0, received: 0, isEnded: false };
  const { postMessage, terminate } = Worker.prototype;
  worker.postMessage = (...parts: any) => (record.sent++, postMessage.apply(worker, parts));
  worker.terminate = () => ((record.isEnded = true), terminate.call(worker));
  worker.addEventListener('message', () => record.received++);
  harness.workers.push(record);
  return worker;
}

/** Runs any template against the built package. The specs reach it as `h`. */
const harness = {
  app: undefined as unknown as ApplicationRef,
  root: document as ParentNode,
  state: signal<any>({}),
  /** What the template passed to `log()`. */
  log: [] as any[],
  /** What the app's logger got. */
  entries: [] as any[],
  /** The template's `h.control`. */
  control: new FormControl<any>(null),
  /** How often the template was checked. */
  checks: 0,
  /** Every worker that was started, with the messages that crossed in each direction. */
  workers: [] as { worker: Worker; sent: number; received: number; isEnded: boolean }[],

  async mount(
    template: string,
    {
      state = {},
      config,
      manifest,
      build = 'canvas',
      thread,
      workerUrl,
      logger,
      woff2,
      zone,
      shadow,
    }: MountOptions,
  ) {
    harness.state.set(state);
    const Host = Component({
      selector: 'app-host',
      imports: [
        NgxRiveComponent,
        NgxRiveDirective,
        NgxRiveMirror,
        NgxRiveControl,
        NgxRiveAnchor,
        NgxRiveParts,
        NgxRiveSprites,
        FormsModule,
        ReactiveFormsModule,
      ],
      encapsulation: shadow ? ViewEncapsulation.ShadowDom : ViewEncapsulation.None,
      template,
    })(
      class {
        s = harness.state;
        h = harness;
        /** A plain field, which only change detection can bring to the screen. */
        plain = '';
        log = (...parts: unknown[]) => void harness.log.push(parts.length > 1 ? parts : parts[0]);
        inZone = () => NgZone.isInAngularZone();
        checked = () => void harness.checks++;
      },
    );
    harness.app = await bootstrapApplication(Host, {
      providers: [
        zone ? provideZoneChangeDetection() : provideZonelessChangeDetection(),
        provideRive({
          wasmUrl: `/wasm/${build}`,
          runtime: build === 'canvas' ? undefined : builds[build],
          worker: () => startWorker(workerUrl, build),
          defaults: { enableRiveAssetCDN: false, worker: thread === 'worker' },
          logger: logger ? (entry) => harness.entries.push(entry) : undefined,
          woff2: woff2 ? () => import('woff-lib/woff2/decode') : undefined,
          manifest: manifest && defineRiveManifest(manifest),
          ...config,
        }),
      ],
    });
    harness.root = document.querySelector('app-host')!.shadowRoot ?? document;
  },

  /** Changes the state, and checks the template at once. */
  set(changes: object) {
    harness.state.update((state) => ({ ...state, ...changes }));
    harness.app.tick();
  },

  all: (): NgxRiveDirective[] =>
    [...harness.root.querySelectorAll('canvas:not(.mirror, [data-rive-stand-in])')].map((canvas) =>
      getDebugNode(canvas)!.injector.get(NgxRiveDirective),
    ),

  dir: (index = 0) => harness.all()[index],

  async frames(count: number) {
    while (count--) await new Promise(requestAnimationFrame);
  },

  async until(condition: () => unknown) {
    while (!condition()) await new Promise((resolve) => setTimeout(resolve));
  },

  /** The frames that a canvas draws, and its seconds of animation, in so many of the screen's. */
  async during(screenFrames: number, index = 0) {
    const rive = harness.dir(index).rive();
    const steps: number[] = [];
    const count = ({ data }: any) => steps.push(data);
    // A worker's frames show in the time that it reports.
    let time = harness.dir(index).currentTime();
    const onMessage = () => {
      const before = time;
      time = harness.dir(index).currentTime();
      if (time !== before) steps.push(time - before);
    };
    const worker = rive ? undefined : harness.workers.at(-1)!.worker;
    worker?.addEventListener('message', onMessage);
    rive?.on('advance' as any, count);
    await harness.frames(screenFrames);
    rive?.off('advance' as any, count);
    worker?.removeEventListener('message', onMessage);
    return { frames: steps.length, seconds: steps.reduce((sum, step) => sum + step, 0), steps };
  },

  wasmInUse: async () => wasmInUse(await builds.canvas()),

  viewport: () => import('ngx-rive/core'),

  voice: () => import('ngx-rive/voice'),

  runtime: async (build: keyof typeof builds = 'canvas') => {
    const module: any = await builds[build]();
    return module.default ?? module;
  },
};

declare global {
  const h: typeof harness;
}
Object.assign(window, { h: harness });
