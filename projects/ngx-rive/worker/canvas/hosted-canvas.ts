import type { WritableSignal } from '@angular/core';
import {
  type Access,
  BindingSet,
  type CanvasEventMap,
  type CanvasEvents,
  computed,
  type NgxRiveSnapshotOptions,
  sameEntries,
  signal,
} from 'ngx-rive/common';
import { Stage } from 'ngx-rive/engine';
import type { Dropping, PlainHost, PlayIntent, StartingPoint, StartQueue } from 'ngx-rive/hosting';
import {
  Line,
  type Patch,
  type Peer,
  type Progress,
  sendReports,
  SharedObject,
  type SharedSettings,
  type StageInWorker,
  type StageOnPage,
} from 'ngx-rive/protocol';
import type { HostedFiles } from '../hosted-files';
import type { PostOffice } from '../post-office';
import { HostedData } from './hosted-data';
import { RemotePage } from './remote-page';

/** What a canvas arrives with, and what it needs of its worker. */
export interface Opening {
  readonly id: number;
  readonly canvas: OffscreenCanvas;
  readonly settings: Patch;
  readonly host: PlainHost;
  readonly queue: StartQueue;
  readonly office: PostOffice;
  readonly files: HostedFiles;
}

/** Does to a `Stage` what the page's `WorkerStage` is asked, and tells that what comes of it. */
export class HostedCanvas implements StageInWorker, CanvasEvents {
  private readonly life = new AbortController();
  private readonly shared = new SharedObject<SharedSettings>();
  private readonly settings: WritableSignal<SharedSettings>;
  private readonly heard = computed(() => this.settings().heard);
  private readonly intent = signal<PlayIntent>('paused');
  private readonly access = signal<Access>({});
  private readonly bindings: BindingSet;
  private readonly peer: Peer<StageOnPage>;
  private readonly page: RemotePage;
  private readonly data: HostedData;
  private readonly stage: Stage;
  private instance?: AbortController;
  private progress?: Progress;

  constructor(private readonly opening: Opening) {
    const { id, canvas, host, queue, office } = opening;
    const life = this.life.signal;
    const line = new Line(office.channel, id, life);
    const reporter = sendReports(line);
    const bindings = (this.bindings = new BindingSet(host, reporter));
    this.settings = signal(this.shared.receive(opening.settings));
    this.peer = line.connect('stage', this);
    this.data = new HostedData(line, bindings, () => this.stage.data.shown, this.reportSoon);
    this.page = new RemotePage(line, canvas, this.data, this.reportSoon);
    const context = {
      host,
      life,
      queue,
      bindings,
      reporter,
      canvas: canvas as unknown as HTMLCanvasElement,
      settings: computed(() => ({ ...this.settings(), file: { config: this.access() } })),
      intent: this.intent,
      events: this,
      onBroken: () => this.peer.tell('broke'),
    };
    this.stage = new Stage(context, this.page);
  }

  change(patch: Patch): void {
    this.settings.set(this.shared.receive(patch));
    // As on the page, each change is made before whatever the app did next.
    this.opening.host.flush();
    this.reportSoon();
  }

  setIntent(intent: PlayIntent): void {
    this.intent.set(intent);
    this.stage.applyPlayState();
    this.reportSoon();
  }

  async start(fileId: number, from: StartingPoint | undefined): Promise<void> {
    const file = this.opening.files.get(fileId);
    if (!file) {
      // The page has freed it, and so no longer wants this instance.
      return;
    }
    const { signal } = (this.instance = new AbortController());
    // The first frame is drawn right after the attempt succeeds.
    const succeed = (): void => queueMicrotask(() => this.onStarted());
    this.access.set(file.access);
    file.parsed.onLost(() => this.stop(), signal);
    await this.stage.start(
      file.parsed,
      { signal, succeed, isCurrent: () => !signal.aborted },
      from,
    );
  }

  stop(): void {
    this.instance?.abort();
    this.progress = undefined;
    this.data.onUnbound();
    this.page.forgetArtboard();
  }

  suspend(): Promise<string | undefined> {
    this.stop();
    return this.stage.suspend();
  }

  drop(what: Dropping): void {
    if (what === 'everything') {
      this.bindings.firings.length = 0;
    }
    this.stage.drop(what);
  }

  fire(names: string[]): void {
    this.bindings.firings.push(...names);
    this.stage.firePending();
  }

  async advance(seconds: number): Promise<void> {
    await this.data.whenConfirmed();
    await this.stage.advance(seconds);
    this.report();
  }

  async seek(seconds: number): Promise<void> {
    // The page has ignored the time in the news that crossed with this.
    this.progress = undefined;
    await this.data.whenConfirmed();
    await this.stage.seek(seconds);
    this.report();
  }

  async snapshot(options: NgxRiveSnapshotOptions): Promise<Blob | null> {
    await this.data.whenConfirmed();
    return this.stage.snapshot(options);
  }

  /** Frees everything. */
  close(): void {
    this.life.abort();
    this.stop();
    this.drop('data');
  }

  hasListeners(name: keyof CanvasEventMap): boolean {
    return this.heard().includes(name);
  }

  emit<Name extends keyof CanvasEventMap>(name: Name, value: CanvasEventMap[Name]): void {
    if (name === 'riveReady') {
      // The `Rive` cannot cross.
      return;
    }
    // A listener may read what changed along with its event.
    this.report();
    if (name === 'valuesChange' || name === 'inputsChange') {
      this.tellChange({ [name === 'valuesChange' ? 'values' : 'inputs']: value });
    } else {
      this.peer.tell('emit', name, value);
    }
  }

  private readonly reportSoon = (): void => this.opening.office.beforeNextMessage(this.report);

  private readonly report = (): void => {
    if (this.life.signal.aborted) {
      return;
    }
    const { stage } = this;
    this.data.report();
    this.page.report();
    if (stage.player()) {
      const progress = {
        currentTime: stage.currentTime(),
        duration: stage.duration(),
        hasEnded: stage.hasEnded(),
      };
      if (!sameEntries(progress, this.progress)) {
        this.progress = progress;
        this.peer.tell('progress', progress);
      }
    }
  };

  private tellChange(change: Partial<SharedSettings>): void {
    const patch = this.shared.change({ ...this.shared.value, ...change });
    this.settings.set(this.shared.value);
    if (patch) {
      this.peer.tell('changed', patch);
    }
  }

  private onStarted(): void {
    this.report();
    this.peer.tell('started');
  }
}
