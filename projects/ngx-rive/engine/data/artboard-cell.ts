import type { ViewModelInstanceArtboard } from '@rive-app/canvas';
import {
  type BindableArtboard,
  invalidValue,
  NgxRiveError,
  type NgxRiveSlot,
  whenAborted,
  type WriteOnlyTarget,
} from 'ngx-rive/common';
import { eitherOf } from 'ngx-rive/hosting';
import { unknownName } from '../files/diagnose';
import type { ParsedFile } from '../files/parsed-file';
import { emptySlot, withInstance } from '../native/instances';
import type { CellHost, Pollable, SlotData } from './cell-host';

const SLOT_KEYS = ['artboard', 'src', 'values'];

/** An artboard with data of its own, from the moment that it is asked for. */
interface Guest {
  slot: NgxRiveSlot;
  /** Holds its file and its data. */
  readonly life: AbortController;
  data?: SlotData;
}

/** Whether a value asks for an artboard with data of its own. */
export function isSlot(value: unknown): value is NgxRiveSlot {
  const { artboard, src } = Object(value);
  return typeof artboard === 'string' && (!src || typeof src === 'string' || src instanceof URL);
}

/** A loaded artboard property. The old artboard stays until the new one's file is ready, and the latest wins. */
export class ArtboardCell implements WriteOnlyTarget, Pollable {
  readonly kind = 'artboard';
  private shown?: Guest;
  /** The same as `shown`, unless it is on its way or has failed. */
  private wanted?: Guest;
  /** Older runtimes use an artboard's file until the frame that replaces it. */
  private readonly replaced: Guest[] = [];

  constructor(
    private readonly host: CellHost,
    private readonly property: ViewModelInstanceArtboard,
    private readonly label: string,
  ) {}

  /** @param failure Why a slot's file could not be loaded, if that has been tried. */
  write(value: unknown, failure?: NgxRiveError): void {
    const { host } = this;
    if (host.life.aborted) {
      return;
    }
    try {
      if (isSlot(value)) {
        this.ask(value, failure);
      } else if (typeof value === 'string' || 'isBindableArtboard' in Object(value)) {
        this.want(undefined);
        this.show(
          typeof value === 'string'
            ? host.file.bindableArtboard(value)
            : (value as BindableArtboard),
        );
      } else {
        const expected = "an artboard's name, { artboard, src, values } or a bindable artboard";
        throw invalidValue(this.label, value, expected);
      }
    } catch (error) {
      host.reporter.report('warning', error as NgxRiveError);
    }
  }

  /** Whether it shows this artboard already, or has tried to. */
  hasAskedFor(slot: NgxRiveSlot): boolean {
    return !!this.guestFor(slot);
  }

  /** What was given, with the file's changes to its `values`. */
  read(given: unknown): unknown {
    const { shown } = this;
    if (!shown?.data || shown !== this.wanted || !isSlot(given)) {
      return given;
    }
    const values = shown.data.read(given.values);
    return values === given.values ? given : { ...given, values };
  }

  poll(): void {
    this.replaced.splice(0).forEach(({ life }) => life.abort());
    this.shown?.data?.poll();
  }

  /** Lets go of other files. */
  release(): void {
    this.want(undefined);
    if (this.shown?.slot.src && !this.host.sharing.isShared) {
      // The instance lingers until it is collected, and would keep the file that long.
      emptySlot(this.property);
    }
    this.shown?.life.abort();
    this.shown = undefined;
    this.poll();
  }

  private ask(slot: NgxRiveSlot, failure: NgxRiveError | undefined): void {
    const { host, label } = this;
    for (const key of Object.keys(slot).filter((each) => !SLOT_KEYS.includes(each))) {
      host.reporter.report('hint', unknownName('unknown-property', 'key', key, label, SLOT_KEYS));
    }
    const known = this.guestFor(slot);
    const guest = known ?? { slot, life: new AbortController() };
    guest.slot = slot;
    this.want(guest);
    if (known) {
      known.data?.write(slot.values ?? {});
    } else if (failure) {
      host.reporter.report('problem', failure, this);
    } else if (slot.src) {
      host.delayFirstFrame(this.load(guest, slot.src));
    } else {
      this.open(guest, host.file);
    }
  }

  private guestFor({ artboard, src }: NgxRiveSlot): Guest | undefined {
    return [this.wanted, this.shown].find(
      (guest) => guest?.slot.artboard === artboard && `${guest.slot.src || ''}` === `${src || ''}`,
    );
  }

  private want(guest: Guest | undefined): void {
    if (guest !== this.wanted) {
      if (this.wanted !== this.shown) {
        this.wanted?.life.abort();
      }
      this.wanted = guest;
      this.host.reporter.clear(this);
    }
  }

  private async load(guest: Guest, src: string | URL): Promise<void> {
    const { host } = this;
    const life = eitherOf(host.life, guest.life.signal);
    try {
      const { value, ready } = host.acquireFile(src, life);
      const file = value ?? (await Promise.race([ready, whenAborted(life)]));
      if (file && !life.aborted) {
        file.assets?.news.follow(host.onAsset, life);
        this.open(guest, file);
      }
    } catch (error) {
      if (!life.aborted) {
        guest.life.abort();
        host.reporter.report('problem', error as NgxRiveError, this);
      }
    }
  }

  /** Throws if the file has no such artboard. */
  private open(guest: Guest, file: ParsedFile): void {
    const { host } = this;
    const { artboard, values } = guest.slot;
    const bindable = file.bindableArtboard(artboard);
    const { viewModel } = file.artboard(artboard);
    if (viewModel) {
      guest.data = host.createSlotData(file, viewModel, guest.life.signal);
      guest.data.write(values ?? {});
    } else if (values) {
      const message = `The artboard "${artboard}" of ${file.label} is linked to no view model, and so takes no "values".`;
      host.reporter.report('hint', new NgxRiveError('unknown-view-model', message));
    }
    this.show(guest.data ? withInstance(bindable, guest.data.instance) : bindable, guest);
  }

  private show(artboard: BindableArtboard, guest?: Guest): void {
    this.property.value = artboard;
    if (this.shown) {
      this.replaced.push(this.shown);
    }
    this.shown = guest;
    this.host.requestFrame();
  }
}
