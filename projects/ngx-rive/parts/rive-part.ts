import { inject, signal, type Signal } from '@angular/core';
import { injectCanDraw, injectEffects, Log, withInjector } from 'ngx-rive/app';
import { invalidValue, onAbort, sameEntries } from 'ngx-rive/common';
import type {
  NgxRiveComponent,
  NgxRiveDirective,
  NgxRiveInjectorOptions,
  NgxRivePartName,
  NgxRiveUntyped,
} from 'ngx-rive/core';
import { type NgxRivePart, Rig } from './rig';

/**
 * Where a named node or bone is drawn. It is null while the canvas shows no such part, and on the server.
 * @param source An `<ngx-rive>` or the directive on a canvas, as a `viewChild` gives it.
 * @param name With a file's URL as the type argument, that file's generated types check it.
 */
export function rivePart<
  Src extends string = NgxRiveUntyped,
  Artboard extends string = NgxRiveUntyped,
>(
  source: Signal<NgxRiveComponent | NgxRiveDirective | null | undefined>,
  name: NgxRivePartName<Src, Artboard> | Signal<NgxRivePartName<Src, Artboard>>,
  options?: NgxRiveInjectorOptions,
): Signal<NgxRivePart | null> {
  return withInjector(rivePart, options, () => {
    const part = signal<NgxRivePart | null>(null, { equal: sameEntries });
    const log = inject(Log);
    const canDraw = injectCanDraw();
    const given = name as string | Signal<string>;
    injectEffects().during(
      () =>
        canDraw &&
        source() && { tag: source()!, wanted: typeof given === 'function' ? given() : given },
      ({ tag, wanted }, life) => {
        if (tag.canvas) {
          Rig.of(tag.canvas, log).follow(wanted, (place) => part.set(place?.part ?? null), life);
          onAbort(life, () => part.set(null));
        } else {
          log.warn(
            invalidValue('rivePart()', tag, 'a signal of an <ngx-rive>, or of an NgxRiveDirective'),
          );
        }
      },
    );
    return part.asReadonly();
  });
}
