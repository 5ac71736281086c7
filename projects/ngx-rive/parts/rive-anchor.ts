import { isPlatformServer } from '@angular/common';
import { Directive, ElementRef, inject, input, type InputSignal, PLATFORM_ID } from '@angular/core';
import { addServerRule, CanvasStyles, injectCanDraw, injectEffects, Log } from 'ngx-rive/app';
import { NgxRiveError, onAbort } from 'ngx-rive/common';
import { type NgxRiveAnchorName, NgxRiveComponent, type NgxRiveInferring } from 'ngx-rive/core';
import type { Point } from './artboard-parts';
import { Rig } from './rig';

/** Marks an anchor in the server's HTML, where a rule hides it. */
const UNPLACED = 'data-rive-unplaced';

/**
 * Keeps the centre of a child of `<ngx-rive>` on a named node or bone, in the frame that draws it. It sets
 * the element's `translate`, and leaves `transform` to the app.
 */
@Directive({ selector: '[ngxRiveAnchor]' })
export class NgxRiveAnchor<Name extends string = string> {
  /** The part's name. The element is hidden while there is no such part. */
  readonly ngxRiveAnchor: InputSignal<
    NgxRiveInferring<Name, NgxRiveAnchorName<Name>> | null | undefined
  > = input.required();

  private readonly element: HTMLElement = inject(ElementRef).nativeElement;
  private readonly tag = inject(NgxRiveComponent, { optional: true });
  private readonly log = inject(Log);

  constructor() {
    const { element, tag, log } = this;
    if (isPlatformServer(inject(PLATFORM_ID))) {
      inject(CanvasStyles);
      // Any `display` of the app's would win over `hidden`.
      addServerRule(element, `[${UNPLACED}]{display:none!important}`);
      element.setAttribute(UNPLACED, '');
      return;
    }
    Object.assign(element.style, {
      position: 'absolute',
      inset: '0 auto auto 0',
      margin: '0',
      visibility: 'hidden',
    });
    element.removeAttribute(UNPLACED);
    if (!tag) {
      this.refusePlace();
    } else if (injectCanDraw()) {
      const effects = injectEffects();
      effects.during(
        () => ({ name: this.ngxRiveAnchor() }),
        ({ name }, life) => {
          const rig = Rig.of(tag.canvas, log);
          if (name) {
            rig.follow(name, (place) => this.moveTo(place?.inParent), life);
          } else {
            this.moveTo(undefined);
          }
        },
      );
      // It would otherwise inherit that the pointer passes through.
      effects.during(tag.clickThrough, (_, life) => {
        element.style.pointerEvents = 'auto';
        onAbort(life, () => (element.style.pointerEvents = ''));
      });
    }
  }

  private moveTo(point: Point | undefined): void {
    const { element } = this;
    element.style.visibility = point ? '' : 'hidden';
    if (point) {
      element.style.translate = point.map((pixels) => `calc(${pixels}px - 50%)`).join(' ');
      if (!element.isConnected) {
        this.refusePlace();
      }
    }
  }

  private refusePlace(): void {
    const message =
      'An element with "ngxRiveAnchor" is shown only as a direct child of <ngx-rive>. For a <canvas>, use rivePart().';
    this.log.warn(new NgxRiveError('invalid-value', message));
  }
}
