import { computed, signal, WritableSignal } from '@angular/core';
import { BindingSet } from '../../core/binding/refs/binding-set';
import { MachineInputs } from '../../core/binding/refs/machine-inputs';
import type { CanvasEventMap, CanvasEvents } from '../../core/canvas/events';
import type { NgxRiveSnapshotOptions, PlayCommand } from '../../core/canvas/settings';
import type { NgxRiveError } from '../../core/engine/errors';
import { injectLifetime, onAbort } from '../../core/engine/lifetime';
import { sameEntries } from '../../core/engine/signals';
import { Line } from '../../core/lazy/canvas/remote/line';
import type {
  Keeping,
  Progress,
  SharedSettings,
  StageInWorker,
  StageOnPage,
} from '../../core/lazy/canvas/remote/protocol';
import { Patch, SharedObject } from '../../core/lazy/canvas/remote/shared-object';
import { Stage } from '../../core/lazy/canvas/stage';
import { Peer, toPlainError } from '../../core/lazy/engine/channel';
import type { HostedFile, HostedFiles } from '../hosted-files';
import type { PostOffice } from '../post-office';
import { HostedData } from './hosted-data';
import { RemotePage } from './remote-page';
import { RemoteReporter } from './remote-reporter';

/** What a canvas arrives with, and what it needs of its worker. */
export interface Opening {
  readonly id: number;
  readonly canvas: OffscreenCanvas;
  readonly settings: Patch;
  readonly lastCommand: PlayCommand;
  readonly office: PostOffice;
  readonly files: HostedFiles;
}

/**
 * Stands where a canvas's controller would: it feeds a `Stage` what the page says, and tells the page
 * the rest. Needs an injector of its own.
 */
export class HostedCanvas implements StageInWorker, CanvasEvents {
  private readonly life = injectLifetime();
  private readonly shared = new SharedObject<SharedSettings>();
  private readonly settings: WritableSignal<SharedSettings>;
  private readonly heard = computed(() => this.settings().heard);
  private readonly file = signal<HostedFile | null>(null);
  private readonly firings: string[] = [];
  private readonly peer: Peer<StageOnPage>;
  private readonly page: RemotePage;
  private readonly data: HostedData;
  private readonly stage: Stage;
  private progress?: Progress;
  private endStart?: () => void;

  constructor(private readonly opening: Opening) {
    const { id, canvas, lastCommand, office } = opening;
    const line = new Line(office.channel, id, this.life);
    const reporter = new RemoteReporter(line, (error) => this.onFailure(error));
    const bindings = new BindingSet(reporter);
    this.settings = signal(this.shared.receive(opening.settings));
    this.peer = line.connect('stage', this);
    this.data = new HostedData(line, bindings, () => this.stage.shown, this.reportSoon);
    this.page = new RemotePage(line, canvas, this.data, this.reportSoon);
    this.stage = new Stage({
      canvas: canvas as unknown as HTMLCanvasElement,
      page: this.page,
      settings: computed(() => ({
        ...this.settings(),
        file: { config: this.file()?.access ?? {} },
      })),
      file: computed(() => this.file()?.parsed ?? null),
      firings: this.firings,
      machineInputs: new MachineInputs(),
      events: this,
      lastCommand,
      bindings,
      reporter,
    });
    onAbort(this.life, () => this.endStart?.());
  }

  change(patch: Patch): void {
    this.settings.set(this.shared.receive(patch));
    this.reportSoon();
  }

  start(fileId: number, keeping: Keeping): Promise<void> {
    this.forgetInstance();
    this.file.set(this.opening.files.get(fileId));
    if (keeping === 'nothing') {
      this.firings.length = 0;
      this.stage.recycle();
    } else {
      this.stage.restart({ keepData: keeping === 'data' });
    }
    return new Promise((resolve) => (this.endStart = resolve));
  }

  stop(): void {
    this.forgetInstance();
    this.file.set(null);
  }

  command(command: PlayCommand): void {
    this.stage.ask(command);
    this.reportSoon();
  }

  fire(names: string[]): void {
    this.firings.push(...names);
    this.stage.firePending();
  }

  async advance(seconds: number): Promise<void> {
    await this.data.whenConfirmed();
    await this.stage.advance(seconds);
    this.report();
  }

  async snapshot(options: NgxRiveSnapshotOptions): Promise<Blob | null> {
    await this.data.whenConfirmed();
    return this.stage.snapshot(options);
  }

  /** Frees everything, and destroys its injector. */
  destroy(): void {
    this.stage.destroy();
  }

  hasListeners(name: keyof CanvasEventMap): boolean {
    return this.heard().includes(name);
  }

  emit<Name extends keyof CanvasEventMap>(name: Name, value: CanvasEventMap[Name]): void {
    if (name === 'riveReady') {
      // The first frame is drawn right after this event.
      queueMicrotask(() => this.onStarted());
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
    if (this.life.aborted) {
      return;
    }
    this.data.report();
    this.page.report();
    if (this.stage.isRunning()) {
      const { time, playState } = this.stage;
      const progress = {
        currentTime: time.currentTime(),
        duration: time.duration(),
        hasEnded: playState() === 'ended',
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
    this.endStart?.();
  }

  private onFailure(error: NgxRiveError): void {
    this.peer.tell('failed', toPlainError(error));
    this.endStart?.();
  }

  private forgetInstance(): void {
    this.endStart?.();
    this.progress = undefined;
    this.data.onUnbound();
    this.page.forgetArtboard();
  }
}
