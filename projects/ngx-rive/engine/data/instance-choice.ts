import type { Signal } from '@angular/core';
import type { ViewModelInstance } from '@rive-app/canvas';
import {
  computed,
  invalidValue,
  isBinding,
  onAbort,
  type Reporter,
  sameEntries,
  type Settings,
} from 'ngx-rive/common';
import { retainInstance } from '../native/instances';
import type { Choice } from './binder';
import { canBeShown, originOf } from './instance-store';

/**
 * Follows the inputs `viewModel` and `instance`. It holds an instance that the app gave for as long
 * as the input names it, through every restart of either canvas.
 */
export class InstanceChoice {
  /** Changes whenever `current` may give something else. */
  readonly request: Signal<{ viewModel?: string; given: unknown; instance: unknown }>;
  private held?: { given: unknown; instance: ViewModelInstance; release(): void };

  constructor(
    settings: Signal<Pick<Settings, 'shown'>>,
    private readonly reporter: Reporter,
    life: AbortSignal,
  ) {
    this.request = computed(
      () => {
        const { viewModel, instance: given } = settings().shown;
        // One in a worker has no instance here. Its node stands in, and is refused.
        const instance = isBinding(given) ? (given.viewModelInstance() ?? given.node()) : given;
        return { viewModel, given, instance };
      },
      { equal: sameEntries },
    );
    onAbort(life, () => this.hold(undefined));
  }

  /** What the inputs ask for now. */
  current(): Choice {
    const { viewModel, given, instance } = this.request();
    if (canBeShown(instance)) {
      this.hold(instance, given);
    } else if (instance || given !== this.held?.given) {
      // Otherwise it is the same binding, whose own canvas is gone or between files.
      this.hold(undefined);
    }
    if (typeof instance === 'string') {
      return { viewModel, instance };
    }
    if (instance && !this.held) {
      const expected =
        'a name, a binding on the main thread, or a view model instance that has not been freed';
      this.reporter.report('warning', invalidValue('"instance"', instance, expected));
    }
    return { viewModel, instance: this.held?.instance };
  }

  private hold(instance: ViewModelInstance | undefined, given?: unknown): void {
    const previous = this.held;
    this.held = undefined;
    if (instance) {
      retainInstance(instance);
      const releaseFile = originOf(instance)?.retain();
      const release = (): void => {
        instance.cleanup();
        releaseFile?.();
      };
      this.held = { given, instance, release };
    }
    previous?.release();
  }
}
