import {
  Directive,
  ElementRef,
  inject,
  input,
  type InputSignal,
  output,
  type OutputEmitterRef,
} from '@angular/core';
import { AppHost, CanvasStyles, injectCanDraw, injectEffects } from 'ngx-rive/app';
import { listenUntil } from 'ngx-rive/common';
import { type NgxRiveSprite, SpriteSurface } from './sprite-surface';

/**
 * Draws many copies of a few Rive canvases on one surface. The sources run only while that is on screen,
 * or while they are themselves.
 */
@Directive({
  selector: 'canvas[ngxRiveSprites]',
  host: { 'data-rive-size': 'fill' },
})
export class NgxRiveSprites<Sprite extends NgxRiveSprite = NgxRiveSprite> {
  /** What to draw, from back to front. With none, the surface is blank. */
  readonly ngxRiveSprites: InputSignal<readonly Sprite[] | null | undefined> = input.required();
  /** The topmost entry that has drawn something where a click lands. */
  readonly spriteClick: OutputEmitterRef<Sprite> = output();

  constructor() {
    const canvas: HTMLCanvasElement = inject(ElementRef).nativeElement;
    inject(CanvasStyles).reach(canvas);
    if (!injectCanDraw()) {
      return;
    }
    const host = new AppHost();
    const effects = injectEffects();
    const surface = new SpriteSurface(canvas, this.ngxRiveSprites, effects);
    const onClick = (event: Event): void => {
      const sprite = surface.spriteAt(event as MouseEvent);
      if (sprite) {
        host.callApp(() => this.spriteClick.emit(sprite));
      }
    };
    host.enter(() => listenUntil(canvas, 'click', onClick, effects.life));
  }
}
