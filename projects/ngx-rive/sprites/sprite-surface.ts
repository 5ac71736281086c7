import { inject } from '@angular/core';
import { Log } from 'ngx-rive/app';
import { type Effects, invalidValue, onAbort } from 'ngx-rive/common';
import type { NgxRiveMirrorSource } from 'ngx-rive/core';
import { areaOf, CopySurface, smoothingAt } from 'ngx-rive/dom';
import type { ClientPoint } from 'ngx-rive/hosting';
import { ɵSizeObserver as SizeObserver } from 'ngx-rive/viewport';
import { Stamp } from './stamp';

/** One copy of a source's picture. */
export interface NgxRiveSprite {
  /** An `<ngx-rive>`, or the directive on a canvas. */
  readonly source: NgxRiveMirrorSource | null | undefined;
  /** Where its centre goes, in CSS pixels from the surface's left edge. */
  readonly x: number;
  /** Where its centre goes, in CSS pixels from the surface's top edge. */
  readonly y: number;
  /** At 1, the default, it has the size that its source has on the page. */
  readonly scale?: number;
  /** In radians, clockwise. Default: 0. */
  readonly rotation?: number;
  /** From 0 to 1, the default. */
  readonly opacity?: number;
}

/** Takes CSS pixels onto the pixels of a context. */
type View = readonly [ratioX: number, ratioY: number, left: number, top: number];

/** Draws a list of sprites on a canvas, at most once a frame. Needs an injection context. */
export class SpriteSurface<Sprite extends NgxRiveSprite> {
  private readonly log = inject(Log);
  private readonly sizes = inject(SizeObserver);
  private readonly surface: CopySurface;
  /** For the sources that the last picture had. */
  private stamps = new Map<NgxRiveMirrorSource, Stamp>();
  private given: readonly Sprite[] = [];
  /** The sound entries of the last picture, and how that was drawn. */
  private shown?: { readonly sprites: readonly Sprite[]; readonly view: View };
  private isSeen = false;
  private isStale = false;
  private hasWarned = false;
  private frame = 0;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    sprites: () => readonly Sprite[] | null | undefined,
    effects: Effects,
  ) {
    const surface = (this.surface = new CopySurface(canvas, effects));
    effects.watch(sprites, (given) => {
      this.given = Array.isArray(given) ? given : [];
      if (given && given !== this.given) {
        this.log.warn(invalidValue('"ngxRiveSprites"', given, 'an array'));
      }
      this.invalidate();
    });
    effects.watch(() => surface.track(), this.invalidate);
    effects.during(surface.visibility.isVisible, (_, life) => {
      this.isSeen = true;
      this.invalidate();
      onAbort(life, () => {
        this.isSeen = false;
        cancelAnimationFrame(this.frame);
        this.frame = 0;
        this.stamps.forEach((stamp) => stamp.stop());
      });
    });
  }

  /** The topmost entry that has drawn on a point of the page. */
  spriteAt(point: ClientPoint): Sprite | undefined {
    const { canvas, shown } = this;
    if (!shown) {
      return undefined;
    }
    const [x, y] = areaOf(canvas).shareOfPicture()(point);
    // Each is drawn by itself onto one pixel: reading the surface would slow its drawing for good.
    const probe = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
    const context = probe.getContext('2d', { willReadFrequently: true })!;
    const view: View = [
      shown.view[0],
      shown.view[1],
      0.5 - x * canvas.width,
      0.5 - y * canvas.height,
    ];
    return [...shown.sprites]
      .reverse()
      .find(
        (sprite) => this.paint(context, view, sprite) && context.getImageData(0, 0, 1, 1).data[3],
      );
  }

  private readonly invalidate = (): void => {
    this.isStale = true;
    if (this.isSeen) {
      this.frame ||= requestAnimationFrame(this.onFrame);
    }
  };

  private readonly onFrame = (): void => {
    // It asks ahead. A request made when the next change comes, within a frame, would skip that frame.
    this.frame = this.isStale ? requestAnimationFrame(this.onFrame) : 0;
    if (this.isStale) {
      this.draw();
    }
  };

  private draw(): void {
    const { canvas, surface } = this;
    const sprites = this.given.filter((sprite, index) => this.isSound(sprite, index));
    this.followSources(sprites);
    this.isStale = false;
    const box = surface.sizer.apply();
    if (box) {
      const view: View = [canvas.width / box.width, canvas.height / box.height, 0, 0];
      const context = canvas.getContext('2d')!;
      context.resetTransform();
      context.clearRect(0, 0, canvas.width, canvas.height);
      sprites.forEach((sprite) => this.paint(context, view, sprite));
      this.shown = { sprites, view };
    }
    surface.visibility.onFrame();
  }

  /** False if the sprite has no picture yet, or lies outside the context. */
  private paint(
    context: CanvasRenderingContext2D,
    [ratioX, ratioY, left, top]: View,
    sprite: Sprite,
  ): boolean {
    const { picture, size } = this.stamps.get(sprite.source!) ?? {};
    if (!picture || !size) {
      return false;
    }
    const [scale, rotation] = [sprite.scale ?? 1, sprite.rotation ?? 0];
    const [x, y] = [left + sprite.x * ratioX, top + sprite.y * ratioY];
    const reach = (Math.abs(scale) * ratioX * (size.width + size.height)) / 2;
    const { width, height } = context.canvas;
    if (x < -reach || y < -reach || x > width + reach || y > height + reach) {
      return false;
    }
    const [cos, sin] = [Math.cos(rotation) * scale, Math.sin(rotation) * scale];
    context.setTransform(cos * ratioX, sin * ratioY, -sin * ratioX, cos * ratioY, x, y);
    context.globalAlpha = Math.min(Math.max(sprite.opacity ?? 1, 0), 1);
    context.imageSmoothingQuality = smoothingAt(
      (Math.abs(scale) * ratioX * size.width) / picture.width,
    );
    context.drawImage(picture, -size.width / 2, -size.height / 2, size.width, size.height);
    return true;
  }

  /** Starts the sources that are new in the list, and lets go of those that have left it. */
  private followSources(sprites: readonly Sprite[]): void {
    const earlier = this.stamps;
    this.stamps = new Map();
    for (const source of new Set(sprites.map((sprite) => sprite.source!))) {
      const stamp = earlier.get(source) ?? new Stamp(source.canvas, this.sizes, this.invalidate);
      earlier.delete(source);
      this.stamps.set(source, stamp);
      stamp.start();
    }
    earlier.forEach((stamp) => stamp.stop());
  }

  private isSound(sprite: Sprite, index: number): boolean {
    const flaw = flawOf(sprite);
    if (flaw && !this.hasWarned) {
      this.hasWarned = true;
      const expected =
        flaw === 'source'
          ? 'an <ngx-rive>, or a directive as in #source="ngxRive"'
          : 'a finite number';
      this.log.warn(
        invalidValue(
          `Entry ${index} of "ngxRiveSprites" is skipped: its "${flaw}"`,
          sprite?.[flaw],
          expected,
        ),
      );
    }
    return !flaw;
  }
}

const OPTIONAL_NUMBERS = ['scale', 'rotation', 'opacity'] as const;

/** The key that keeps an entry from being drawn, if one does. */
function flawOf(sprite: NgxRiveSprite | null | undefined): keyof NgxRiveSprite | undefined {
  if (!sprite?.source?.canvas) {
    return 'source';
  }
  return (
    (['x', 'y'] as const).find((key) => !Number.isFinite(sprite[key])) ??
    OPTIONAL_NUMBERS.find((key) => !Number.isFinite(sprite[key] ?? 0))
  );
}
