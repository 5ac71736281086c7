import { readColor, writeColor } from '../picture/css-color';
import { boxAround, IDENTITY, type Matrix, multiply, transformPath } from '../picture/geometry';
import type { EncodedImage } from '../picture/image-header';
import {
  canBeSeen,
  type Clip,
  type Color,
  type Gradient,
  type Mark,
  type Paint,
  type Picture,
} from '../picture/picture';
import type { RecordingPath } from './recording-path';

const BLACK: Color = [0, 0, 0, 1];

/** Stands in for a canvas, and keeps what is drawn on it as a `Picture`. */
export class RecordingCanvas extends EventTarget {
  /** Whether the runtime has asked for WebGL, which it does for what a 2D context cannot draw. */
  wantedWebGl = false;
  width = 300;
  height = 150;
  private readonly context = new RecordingContext(this);

  getContext(type: string): RecordingContext | null {
    this.wantedWebGl ||= type.includes('webgl');
    return type === '2d' ? this.context : null;
  }

  /** What has been drawn since it was last wiped. */
  picture(): Picture {
    const { width, height } = this;
    return { width, height, marks: this.context.marks.filter((mark) => canBeSeen(mark, this)) };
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
  protected fillPaint: Paint = BLACK;
  protected strokePaint: Paint = BLACK;
  protected matrix = IDENTITY;
  protected clips: readonly Clip[] = [];
}

const STATE_KEYS = Object.keys(new DrawingState()) as (keyof DrawingState)[];

/** As much of a 2D context as the runtime uses. */
class RecordingContext extends DrawingState {
  marks: Mark[] = [];
  private readonly saved: object[] = [];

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
    this.saved.push(Object.fromEntries(STATE_KEYS.map((key) => [key, this[key]])));
  }

  restore(): void {
    Object.assign(this, this.saved.pop());
  }

  transform(...matrix: Matrix): void {
    if (matrix.every(Number.isFinite)) {
      this.matrix = multiply(this.matrix, matrix);
    }
  }

  /** The runtime only ever wipes the whole canvas. */
  clearRect(): void {
    this.marks = [];
  }

  clip({ segments }: RecordingPath, rule: CanvasFillRule = 'nonzero'): void {
    const path = transformPath(segments, this.matrix);
    const box = boxAround(path.flatMap(({ points }) => points));
    this.clips = [...this.clips, { path, rule, box }];
  }

  fill({ segments }: RecordingPath, rule: CanvasFillRule = 'nonzero'): void {
    const shape = { path: [...segments], paint: this.fillPaint, rule };
    this.marks.push({ kind: 'fill', ...this.placement(), ...shape });
  }

  stroke({ segments }: RecordingPath): void {
    const { lineWidth: width, lineCap: cap, lineJoin: join, miterLimit } = this;
    const shape = { path: [...segments], paint: this.strokePaint, width, cap, join, miterLimit };
    this.marks.push({ kind: 'stroke', ...this.placement(), ...shape });
  }

  drawImage({ encoded }: { encoded: EncodedImage }): void {
    this.marks.push({ kind: 'image', ...this.placement(), image: encoded });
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

  private placement(): Pick<Mark, 'matrix' | 'opacity' | 'blend' | 'clips'> {
    const { matrix, globalAlpha, globalCompositeOperation: blend, clips } = this;
    return { matrix, opacity: Math.min(globalAlpha, 1), blend, clips };
  }
}

function paintOf(style: string | Gradient): Paint | null {
  return typeof style === 'string' ? readColor(style) : style;
}
