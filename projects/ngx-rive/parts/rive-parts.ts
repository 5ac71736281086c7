import { Directive, inject, input, type InputSignal } from '@angular/core';
import { injectCanDraw, injectEffects, Log } from 'ngx-rive/app';
import { invalidValue } from 'ngx-rive/common';
import {
  type NgxRiveArtboardName,
  NgxRiveComponent,
  NgxRiveDirective,
  type NgxRiveInferring,
  type NgxRivePartsFor,
  type NgxRiveUntyped,
} from 'ngx-rive/core';
import type { Hold, NgxRivePartValues } from './artboard-parts';
import { Rig } from './rig';

const PROPERTIES: readonly Hold['property'][] = [
  'x',
  'y',
  'rotation',
  'scaleX',
  'scaleY',
  'length',
];

/** Holds values of a tag's nodes and bones, over any animation. */
@Directive({ selector: 'ngx-rive[ngxRiveParts], canvas[ngxRive][ngxRiveParts]' })
export class NgxRiveParts<
  Parts extends object = NgxRiveUntyped,
  Src extends string = NgxRiveUntyped,
  Artboard extends string = NgxRiveUntyped,
> {
  /** The values, by the names of their parts. One that is taken out goes back to the file. */
  readonly ngxRiveParts: InputSignal<
    | NgxRiveInferring<Parts, NgxRivePartsFor<Src, Artboard, Parts, NgxRivePartValues | null>>
    | null
    | undefined
  > = input.required();
  /** The tag's own input. The compiler checks the names by this one and the next. */
  readonly src: InputSignal<NgxRiveInferring<Src, string> | null | undefined> = input();
  /** The tag's own input. */
  readonly artboard: InputSignal<
    NgxRiveInferring<Artboard, NgxRiveArtboardName<Src>> | null | undefined
  > = input();

  private readonly log = inject(Log);

  constructor() {
    const tag =
      inject(NgxRiveComponent, { self: true, optional: true }) ??
      inject(NgxRiveDirective, { self: true });
    if (injectCanDraw()) {
      // It does not let go when it is destroyed: with `leaveWith`, the canvas plays on in the same pose.
      injectEffects().watch(this.ngxRiveParts, (given) => {
        const holds = this.entriesOf('"ngxRiveParts"', given).flatMap((part) =>
          this.holdsOf(...part),
        );
        Rig.of(tag.canvas, this.log).hold(holds);
      });
    }
  }

  private holdsOf(name: string, values: unknown): Hold[] {
    const target = `The part "${name}"`;
    return this.entriesOf(target, values).flatMap(([key, value]) => {
      const property = PROPERTIES.find((each) => each === key);
      if (!property) {
        return this.refuse(target, key, `the keys ${PROPERTIES.join(', ')}`);
      }
      // Beyond 32 bits, a number is infinite to the runtime.
      return typeof value === 'number' && Number.isFinite(Math.fround(value))
        ? { name, property, value }
        : this.refuse(`The "${key}" of the part "${name}"`, value, 'a finite number');
    });
  }

  /** The entries that have a value. */
  private entriesOf(target: string, given: unknown): [string, unknown][] {
    return typeof (given ?? {}) === 'object'
      ? Object.entries(given ?? {}).filter(([, value]) => value !== null && value !== undefined)
      : this.refuse(target, given, 'an object');
  }

  private refuse(target: string, value: unknown, expected: string): [] {
    this.log.warn(invalidValue(target, value, expected));
    return [];
  }
}
