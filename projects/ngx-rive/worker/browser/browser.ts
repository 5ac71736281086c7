import { timelineTime } from './frames';
import { createImageClass } from './image';
import { smoothClips } from './soft-clips';

/** What the runtime draws with. */
const FEATURES = [
  'OffscreenCanvas',
  'Path2D',
  'DOMMatrix',
  'createImageBitmap',
  'requestAnimationFrame',
];

/** What the imitation needs of the rest of the worker. */
export interface Surroundings {
  /** Whether the worker is in a frame, and cannot keep up with them. */
  isHurried(): boolean;
  /** Has the page open a URL. */
  openUrl(url: string, target: string | undefined): void;
}

/** The first of the browser's features that this worker lacks, if it lacks any. */
export function missingFeature(): string | undefined {
  return FEATURES.find((name) => !(name in globalThis));
}

/** Gives this worker as much of a window as the runtime uses. Call it before the runtime loads. */
export function imitateBrowser({ isHurried, openUrl }: Surroundings): void {
  if (missingFeature()) {
    return;
  }
  smoothClips(isHurried);
  Object.assign(globalThis, {
    // Without it, the runtime does not listen to the pointer.
    window: globalThis,
    // A canvas of any other class gets no observers, keys or semantics.
    HTMLCanvasElement: class {},
    MouseEvent: class {},
    Image: createImageClass(),
    document: Object.assign(new EventTarget(), {
      baseURI: location.href,
      hidden: false,
      // The runtime draws on demand only while this is running, and older ones take that frame's time from it.
      timeline: Object.defineProperty({}, 'currentTime', { get: timelineTime }),
      createElement: (name: string) =>
        name === 'a' ? createLink(openUrl) : new OffscreenCanvas(300, 150),
    }),
  });
}

/** Takes the state of the page's document. The runtime stops its clock while that is hidden. */
export function describeDocument(state: { baseURI: string; hidden: boolean }): void {
  if ('document' in globalThis) {
    const wasHidden = document.hidden;
    Object.assign(document, state);
    if (state.hidden !== wasHidden) {
      document.dispatchEvent(new Event('visibilitychange'));
    }
  }
}

// The runtime opens a URL by clicking a link.
function createLink(openUrl: Surroundings['openUrl']): Pick<HTMLElement, 'setAttribute' | 'click'> {
  const attributes = new Map<string, string>();
  return {
    setAttribute: (name, value) => attributes.set(name, value),
    click: () => openUrl(attributes.get('href')!, attributes.get('target')),
  };
}

/**
 * Has a canvas remember its context. Firefox throws when a canvas that came from the page is asked for
 * that a second time, as it is by each new instance.
 */
export function keepContext(canvas: OffscreenCanvas): void {
  const create = canvas.getContext.bind(canvas);
  let kept: { type: string; context: unknown } | undefined;
  canvas.getContext = ((type: '2d', options?: unknown) => {
    if (!kept?.context) {
      kept = { type, context: create(type, options) };
    }
    return kept.type === type ? kept.context : null;
  }) as OffscreenCanvas['getContext'];
}
