import { Signal, signal } from '@angular/core';
import { ARTBOARD_SLOT } from '../../../binding/refs/binding-set';
import type { CanvasEventMap } from '../../../canvas/events';
import type { NgxRiveSnapshotOptions } from '../../../canvas/settings';
import type { Attempt } from '../../../engine/attempts';
import { NgxRiveError } from '../../../engine/errors';
import { injectLifetime, listenUntil, onAbort } from '../../../engine/lifetime';
import { sameEntries } from '../../../engine/signals';
import { fromPlainError, Peer, PlainError } from '../../engine/channel';
import { handOver } from '../../viewport/stand-in';
import type { CanvasContext } from '../any-stage';
import type { DomPage } from '../dom-page';
import type { PlayIntent } from '../play-intent';
import { ColorRelay } from './color-relay';
import { DataRelay } from './data-relay';
import type { RemoteFile } from './file-relay';
import { Line } from './line';
import { PictureRelay } from './picture-relay';
import { PlaceRelay } from './place-relay';
import { PointerRelay } from './pointer-relay';
import type { Keeping, Progress, StageInWorker, StageOnPage } from './protocol';
import { ReportRelay } from './report-relay';
import { SettingsRelay } from './settings-relay';
import type { Patch } from './shared-object';
import type { WorkerLink } from './worker-link';

/** What a `WorkerStage` has before there is anything in the worker. */
export interface RemoteContext extends CanvasContext<RemoteFile> {
  readonly page: DomPage;
  readonly intent: PlayIntent;
  readonly isRunning: Signal<boolean>;
  /** Whether the settings have changed so that a new instance is due. */
  readonly isAboutToRestart: () => boolean;
}

/** The instance that was last ordered. */
interface Run {
  readonly hasArrived: () => boolean;
  readonly attempt: Attempt<true>;
  readonly fail: (error: NgxRiveError) => void;
}

/** A canvas that a worker has been given, and the relays to the stage there. Needs an injection context. */
export class RemoteCanvas implements StageOnPage {
  readonly worker: Peer<StageInWorker>;
  readonly currentTime = signal(0);
  readonly duration = signal<number | null>(null);
  private readonly line: Line;
  private readonly settings: SettingsRelay;
  private readonly place: PlaceRelay;
  private readonly data: DataRelay;
  private readonly pictures: PictureRelay;
  private readonly reports: ReportRelay;
  private run?: Run;
  private keeping: Keeping = 'picture';
  private shown: object;

  /** Throws, before the canvas is touched, if a setting cannot cross. */
  constructor(
    private readonly link: WorkerLink,
    private readonly context: RemoteContext,
  ) {
    const { page, settings, events, intent } = context;
    const life = injectLifetime();
    const isCurrent = (): boolean => this.isCurrent;
    this.settings = new SettingsRelay(settings, events);
    this.shown = settings().shown;
    const first = this.settings.takeChange()!;
    const { canvas, offscreen } = handOver(context.canvas);
    const id = link.open(offscreen, first, intent.command(), life);

    const line = (this.line = new Line(link.channel, id, life));
    this.worker = line.connect('stage', this);
    this.place = new PlaceRelay(line, page, canvas, isCurrent);
    this.data = new DataRelay(line, context.bindings, new ColorRelay(line, page.themeColors));
    this.pictures = new PictureRelay(line, page.audience, isCurrent);
    this.reports = new ReportRelay(line, context.reporter, () => this.keeping === 'data');
    new PointerRelay(line, page, settings, context.isRunning);
  }

  /** Sends the settings that have changed. Throws if one cannot cross. */
  sendSettings(): void {
    const { shown } = this.context.settings();
    if (!sameEntries(shown, this.shown)) {
      // The inputs win over what `bind()` has asked for so far, as they will in the worker.
      this.shown = shown;
      this.context.bindings.askedToShow.delete(ARTBOARD_SLOT);
    }
    const patch = this.settings.takeChange();
    if (patch) {
      this.settings.sent(patch, this.line.mark());
      this.worker.tell('change', patch);
    }
  }

  /** Has the next settings that are sent be the app's own again, for a new instance. */
  forgetChanges(): void {
    this.settings.startOver();
  }

  /** Orders a new instance. It rejects if that fails, or if the worker dies while it runs. */
  start(file: RemoteFile, attempt: Attempt<true>): Promise<void> {
    const { link, keeping } = this;
    return new Promise((resolve, fail) => {
      const onDeath = (): void => {
        const message = `${file.label} has stopped: ${link.failure}. Call reload() to start it again.`;
        this.context.page.setDrawn(false);
        this.dropData('picture');
        fail(new NgxRiveError('renderer', message));
      };
      listenUntil(link.life, 'abort', onDeath, attempt.signal);
      onAbort(attempt.signal, () => resolve());
      if (link.failure) {
        onDeath();
        return;
      }
      this.run = { hasArrived: this.line.mark(), attempt, fail };
      this.keeping = 'data';
      this.worker.ask('start', file.id, keeping).catch(fail);
      this.data.start({ keepsData: keeping === 'data' });
    });
  }

  /** Takes note that the instance is no longer wanted. */
  end(): void {
    this.run = undefined;
    this.data.detach();
  }

  /** Drops the view model instances, which otherwise pass from one instance to the next. */
  dropData(keeping: Exclude<Keeping, 'data'>): void {
    this.keeping = this.keeping === 'nothing' ? 'nothing' : keeping;
    this.data.release();
    this.reports.forgetProblems();
    if (keeping === 'nothing') {
      this.run = undefined;
      this.wipe();
    }
  }

  /** The picture as it is now, at the canvas's present size. */
  snapshot({ type, width, height }: NgxRiveSnapshotOptions): Promise<Blob | null> {
    this.place.catchUp();
    // Whatever is no number is refused there, and must not spoil the message on its way.
    const [across, down] = [width, height].map((side) => (Object(side) === side ? NaN : side));
    return this.worker.ask('snapshot', { type: type && String(type), width: across, height: down });
  }

  started(): void {
    if (this.isCurrent) {
      this.run!.attempt.succeed(true);
    }
  }

  failed(error: PlainError): void {
    if (this.isCurrent) {
      this.wipe();
      this.run!.fail(fromPlainError(error));
    }
  }

  progress({ currentTime, duration, hasEnded }: Progress): void {
    if (this.isCurrent) {
      this.currentTime.set(currentTime);
      this.duration.set(duration);
      this.context.intent.hasEnded.set(hasEnded);
      this.context.page.onFrame();
    }
  }

  emit(name: keyof CanvasEventMap, value: unknown): void {
    if (this.isCurrent) {
      this.context.events.emit(name, value as never);
    }
  }

  changed(patch: Patch): void {
    // The copy follows even the news of an earlier instance, so that it stays the same as the worker's.
    this.settings.receive(patch).forEach(([name, value]) => this.emit(name, value));
  }

  /** Whether the news that is being read is of the instance that the app wants. */
  private get isCurrent(): boolean {
    return !!this.run?.hasArrived() && !this.context.isAboutToRestart();
  }

  private wipe(): void {
    this.place.hide();
    this.pictures.show(null);
  }
}
