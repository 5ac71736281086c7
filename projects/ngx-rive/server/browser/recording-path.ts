import {
  type Matrix,
  multiply,
  type Point,
  type Segment,
  transformPath,
  transformPoint,
} from '../picture/geometry';

/** As much of `DOMMatrix` as the runtime uses. */
export class PlainMatrix {
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  e = 0;
  f = 0;

  get numbers(): Matrix {
    return [this.a, this.b, this.c, this.d, this.e, this.f];
  }

  transformPoint(point: { x: number; y: number }): { x: number; y: number } {
    const [x, y] = transformPoint([point.x, point.y], this.numbers);
    return { x, y };
  }

  multiply(inner: PlainMatrix): PlainMatrix {
    const [a, b, c, d, e, f] = multiply(this.numbers, inner.numbers);
    return Object.assign(new PlainMatrix(), { a, b, c, d, e, f });
  }
}

/** Stands in for `Path2D`, and keeps its commands. */
export class RecordingPath {
  readonly segments: Segment[] = [];

  moveTo(x: number, y: number): void {
    this.add({ verb: 'M', points: [[x, y]] });
  }

  lineTo(x: number, y: number): void {
    this.add({ verb: 'L', points: [[x, y]] });
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    const points: Point[] = [
      [x1, y1],
      [x2, y2],
      [x, y],
    ];
    this.add({ verb: 'C', points });
  }

  closePath(): void {
    if (this.segments.length) {
      this.segments.push({ verb: 'Z', points: [] });
    }
  }

  addPath({ segments }: RecordingPath, matrix = new PlainMatrix()): void {
    transformPath(segments, matrix.numbers).forEach((segment) => this.add(segment));
  }

  // As on a canvas, a command with a number that is not finite is ignored, and a path starts with a move.
  private add(segment: Segment): void {
    if (!segment.points.every(([x, y]) => Number.isFinite(x + y))) {
      return;
    }
    if (!this.segments.length && segment.verb !== 'M' && segment.verb !== 'Z') {
      this.segments.push({ verb: 'M', points: [segment.points[0]] });
    }
    this.segments.push(segment);
  }
}
