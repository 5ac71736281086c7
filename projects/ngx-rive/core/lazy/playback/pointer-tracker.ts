import { listenUntil } from '../../engine/lifetime';
import type { ClientPoint } from '../native/pointer';

/** What a tracker asks, and what it tells. */
export interface Tracking {
  /** Whether something in the file would answer a press here. */
  isHit(point: ClientPoint): boolean;
  /** The pointer has come onto such a thing, or has left it. */
  onChange(isOver: boolean): void;
}

/**
 * Follows whether a mouse or a pen is over something that answers a press. It listens on the
 * document, since a canvas that lets the pointer through hears nothing. Create it outside the zone.
 */
export class PointerTracker {
  private point: ClientPoint | null = null;
  private isOver = false;
  /** A press that began on such a thing keeps to it until it ends, so that a drag goes on. */
  private isDragging = false;

  constructor(
    document: Document,
    private readonly tracking: Tracking,
    life: AbortSignal,
  ) {
    const options = { capture: true, passive: true };
    const onPointer = (event: Event): void => this.onPointer(event as PointerEvent);
    for (const name of ['over', 'move', 'down', 'up', 'out', 'cancel']) {
      listenUntil(document, `pointer${name}`, onPointer, life, options);
    }
    listenUntil(document, 'scroll', () => this.update(), life, options);
  }

  /** Looks again, since the picture may have moved under the pointer. */
  update(): void {
    const isOver = this.isDragging || (!!this.point && this.tracking.isHit(this.point));
    if (isOver !== this.isOver) {
      this.isOver = isOver;
      this.tracking.onChange(isOver);
    }
  }

  private onPointer(event: PointerEvent): void {
    const { type, pointerType, relatedTarget, clientX, clientY, buttons } = event;
    const isGone = pointerType === 'touch' || (type === 'pointerout' && !relatedTarget);
    this.point = isGone ? null : { clientX, clientY };
    this.isDragging &&= buttons > 0 && !isGone;
    this.update();
    this.isDragging ||= type === 'pointerdown' && this.isOver;
  }
}
