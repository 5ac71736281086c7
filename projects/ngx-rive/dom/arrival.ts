import { type MissedPress, WAKING_TAB_STOP } from 'ngx-rive/app';
import { type Settings, STILL } from 'ngx-rive/common';

// How a canvas takes over from its poster: at the same moment, and with what the visitor has done meanwhile.

/** A poster that has been shown before may have stood still while it was hidden, so its time is not known. */
const takenOver = new WeakSet<Element>();

/** The seconds into its file that a canvas's poster shows now, if the manifest lists that as one that moves. */
export function momentOfPoster(
  canvas: HTMLCanvasElement,
  { file, clock }: Settings,
  prefersLessMotion: boolean,
): number | undefined {
  const poster = canvas.parentElement?.querySelector<HTMLImageElement>(
    ':scope>img.ngx-rive-poster',
  );
  const loop = poster && file?.config.manifest?.loop(poster.src, canvas.ownerDocument);
  if (!loop || takenOver.has(poster)) {
    return undefined;
  }
  takenOver.add(poster);
  if (!poster.naturalWidth || clock.time !== undefined || clock.speed < 0) {
    return undefined;
  }
  if (prefersLessMotion || poster.src.endsWith(STILL)) {
    return loop.still;
  }
  const { intro, period } = loop;
  const seconds = (performance.now() - loadedAt(poster)) / 1000;
  return seconds < intro ? seconds : intro + (period && (seconds - intro) % period);
}

/** No browser tells an image's time, but it starts when the image has loaded. */
function loadedAt({ dataset, src }: HTMLImageElement): number {
  // The tag notes this, unless the image of the server's HTML had loaded before the app.
  const download = (): PerformanceEntry | undefined => performance.getEntriesByName(src).at(-1);
  return Number(dataset['loadedAt'] ?? (download() as PerformanceResourceTiming)?.responseEnd ?? 0);
}

/** Leaves it to the file whether a canvas is a Tab stop. One that has the focus keeps it. */
export function dropWakingTabStop(canvas: HTMLCanvasElement): void {
  const drop = (): unknown => canvas.tabIndex < 0 && canvas.removeAttribute('tabindex');
  if (canvas.hasAttribute(WAKING_TAB_STOP)) {
    canvas.removeAttribute(WAKING_TAB_STOP);
    canvas.tabIndex = -1;
    if (canvas.matches(':focus')) {
      canvas.addEventListener('blur', drop, { once: true });
    } else {
      drop();
    }
  }
}

/**
 * The events that bring a file up to date with the pointer. Only the last press counts: a visitor who
 * sees no answer presses again, and does not mean to undo the first.
 */
export function eventsToCatchUp(canvas: HTMLElement, presses: readonly MissedPress[]): Event[] {
  const last = presses.map(([{ type }]) => type).lastIndexOf('mousedown');
  const [down, up] = last < 0 ? [] : presses.slice(last);
  const target = down?.[0].target as Element | undefined;
  // With no release, it is either still held or has ended elsewhere.
  if (!target || !(up || target.matches(':active'))) {
    return [];
  }
  const now = canvas.getBoundingClientRect();
  const repeat = (type: string, [{ clientX, clientY, button }, then]: MissedPress): Event =>
    new MouseEvent(type, {
      button,
      clientX: clientX + now.left - then.left,
      clientY: clientY + now.top - then.top,
    });
  const events = [repeat('mousemove', down), repeat('mousedown', down)];
  if (up) {
    events.push(repeat('mouseup', up));
    // After a tap, browsers leave the element hovered, though nothing is over it.
    if (!target.matches(':hover') || matchMedia('(hover: none)').matches) {
      events.push(repeat('mouseout', up));
    }
  }
  return events;
}
