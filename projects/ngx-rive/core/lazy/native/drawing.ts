import type { Rive } from '@rive-app/canvas';
import type { RiveEvents } from './events';
import type { Runtime } from './members';

/**
 * Calls `listener` each time that a `Rive` draws. It has no event for that, and does not draw a frame
 * that changes nothing. If the runtime cannot tell, every frame counts.
 */
export function whenDrawing(
  rive: Rive,
  { module }: Runtime,
  events: RiveEvents,
  listener: () => void,
): void {
  const internals = rive as unknown as { alignRenderer?(): void };
  const align = internals.alignRenderer?.bind(rive);
  if (align) {
    internals.alignRenderer = () => {
      align();
      listener();
    };
  } else {
    events.listen(module.EventType.Advance, listener);
  }
}
