import { readColor, writeColor } from '../picture/css-color';
import { bendImage, type MeshShape, type PaintEffects, withEffects } from '../picture/effects';
import { boxOfSize, IDENTITY, type Matrix, multiply } from '../picture/geometry';
import type { EncodedImage } from '../picture/image-header';
import {
  BLACK,
  canBeSeen,
  type Clip,
  clipTo,
  type Color,
  type Fill,
  type Gradient,
  type Mark,
  type Paint,
  type Picture,
  type Stroke,
} from '../picture/picture';
import type { RecordingPath } from './recording-path';

/** Stands in for a canvas, and keeps what is drawn on it as a `Picture`. */
export class RecordingCanvas extends EventTarget {
  width = 300;
  height = 150;
  private readonly context = new RecordingContext(this);

  getContext(type: string): RecordingContext | null {
    return type === '2d' ? this.context : null;
  }

  /** What has been drawn since it was last wiped. */
  picture(): Picture {
    const { width, height } = this;
    const marks = this.context.marks.filter((mark) => canBeSeen(mark, this));
    return { width, height, marks, omitted: [...this.context.omitted] };
  }
}

class RecordingGradient implements Gradient {
  readonly stops: { offset: number; color: Color }[] = [];

  constructor(
    readonly kind: Gradient['kind'],
    readonly numbers: readonly number[],
  ) {}

  addColorStop(offset: number, color: string): void {
    this.stops.push({ offset, color: readColor(color) ?? BLACK });
  }
}

/** What `save()` keeps. */
class DrawingState {
  globalAlpha = 1;
  globalCompositeOperation: GlobalCompositeOperation = 'source-over';
  lineWidth = 1;
  lineCap: CanvasLineCap = 'butt';
  lineJoin: CanvasLineJoin = 'miter';
  miterLimit = 10;
  /** No real context has these two. They change each shape, and each image, that is drawn. */
  effects: PaintEffects | null = null;
  mesh: MeshShape | null = null;
  protected fillPaint: Paint = BLACK;
  protected strokePaint: Paint = BLACK;
  protected matrix = IDENTITY;
  protected clips: readonly Clip[] = [];
}

const STATE_KEYS = Object.keys(new DrawingState()) as (keyof DrawingState)[];

/** As much of a 2D context as the runtime uses. */
export class RecordingContext extends DrawingState {
  marks: Mark[] = [];
  /** The runtime's paint or path that the next call comes from. */
  source: object | undefined = undefined;
  readonly omitted = new Set<string>();
  private readonly saved: unknown[][] = [];

  constructor(readonly canvas: RecordingCanvas) {
    super();
  }

  /** The library reads this back, to learn whether some text is a colour. */
  get fillStyle(): string | Gradient {
    return 'stops' in this.fillPaint ? this.fillPaint : writeColor(this.fillPaint);
  }

  set fillStyle(style: string | Gradient) {
    this.fillPaint = paintOf(style) ?? this.fillPaint;
  }

  set strokeStyle(style: string | Gradient) {
    this.strokePaint = paintOf(style) ?? this.strokePaint;
  }

  save(): void {
    this.saved.push(STATE_KEYS.map((key) => this[key]));
  }

  restore(): void {
    this.saved.pop()?.forEach((value, at) => (this[STATE_KEYS[at]] = value as never));
  }

  transform(...matrix: Matrix): void {
    if (matrix.every(Number.isFinite)) {
      this.matrix = multiply(this.matrix, matrix);
    }
  }

  /** The runtime only ever wipes the whole canvas. */
  clearRect(): void {
    this.marks = [];
    this.omitted.clear();
  }

  /** Notes something that should have been drawn here. */
  omit(what: string): void {
    this.omitted.add(what);
  }

  clip({ segments }: RecordingPath, rule: CanvasFillRule = 'nonzero'): void {
    this.clips = [...this.clips, { ...clipTo(segments, rule, this.matrix), source: this.source }];
  }

  fill({ segments }: RecordingPath, rule: CanvasFillRule = 'nonzero'): void {
    const shape = { path: [...segments], paint: this.fillPaint, rule };
    this.addShape({ kind: 'fill', ...this.placement(), ...shape });
  }

  stroke({ segments }: RecordingPath): void {
    const { lineWidth: width, lineCap: cap, lineJoin: join, miterLimit } = this;
    const shape = { path: [...segments], paint: this.strokePaint, width, cap, join, miterLimit };
    this.addShape({ kind: 'stroke', ...this.placement(), ...shape });
  }

  drawImage({ encoded }: { encoded: EncodedImage }): void {
    const image = { kind: 'image', ...this.placement(), image: encoded } as const;
    this.marks.push(this.mesh ? bendImage(image, this.mesh) : image);
  }

  createLinearGradient(...numbers: number[]): RecordingGradient {
    return new RecordingGradient('linear', numbers);
  }

  createRadialGradient(...numbers: number[]): RecordingGradient {
    return new RecordingGradient('radial', numbers);
  }

  createConicGradient(...numbers: number[]): RecordingGradient {
    return new RecordingGradient('conic', numbers);
  }

  private addShape(shape: Fill | Stroke): void {
    const { effects, canvas } = this;
    const mark = effects ? withEffects(shape, effects, boxOfSize(canvas)) : shape;
    if (mark) {
      this.marks.push(Object.assign(mark, { source: this.source }));
    }
  }

  private placement(): Pick<Mark, 'matrix' | 'opacity' | 'blend' | 'clips'> {
    const { matrix, globalAlpha, globalCompositeOperation: blend, clips } = this;
    return { matrix, opacity: Math.min(globalAlpha, 1), blend, clips };
  }
}

function paintOf(style: string | Gradient): Paint | null {
  return typeof style === 'string' ? readColor(style) : style;
}
