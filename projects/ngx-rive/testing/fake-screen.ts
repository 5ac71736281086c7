import type { Patches } from './patches';

const DEFAULT_SIZE = { width: 300, height: 150 };

interface FakeObserver {
  readonly targets: Set<Element>;
  report(target: Element): void;
}

/** A screen that the test controls: what is on it, how large, how dense, and how much may move. */
export class FakeScreen {
  private readonly observers = new Set<FakeObserver>();
  private readonly hidden = new WeakSet<Element>();
  private readonly mediaListeners = new Set<() => void>();
  private reducedMotion = false;

  constructor(private readonly patches: Patches) {
    this.fakeObserver('IntersectionObserver', (target) => ({
      isIntersecting: !this.isHidden(target),
    }));
    // Without it, the library would measure how far away a hidden element is.
    Object.assign(IntersectionObserver.prototype, { scrollMargin: '' });
    this.fakeObserver('ResizeObserver', (target) => {
      if (!Object.hasOwn(target, 'clientWidth')) {
        setClientSize(target, DEFAULT_SIZE.width, DEFAULT_SIZE.height);
      }
      return { contentRect: { width: target.clientWidth, height: target.clientHeight } };
    });

    const original = document.defaultView!.matchMedia;
    patches.setGlobal('matchMedia', (query: string) =>
      typeof original === 'function' && !/resolution|reduced-motion/.test(query)
        ? original(query)
        : {
            media: query,
            matches: query.includes('reduced-motion: reduce') && this.reducedMotion,
            addEventListener: (_: string, listener: () => void) =>
              this.mediaListeners.add(listener),
            removeEventListener: (_: string, listener: () => void) =>
              this.mediaListeners.delete(listener),
            addListener: () => undefined,
            removeListener: () => undefined,
          },
    );
  }

  setVisible(element: Element, visible: boolean): void {
    this.hidden[visible ? 'delete' : 'add'](element);
    this.reportWithin(element);
  }

  resize(element: Element, width: number, height: number): void {
    const canvas = element.matches('ngx-rive') ? element.querySelector('canvas')! : element;
    setClientSize(canvas, width, height);
    this.reportWithin(canvas);
  }

  setPixelRatio(ratio: number): void {
    this.patches.setGlobal('devicePixelRatio', ratio);
    [...this.mediaListeners].forEach((listener) => listener());
  }

  setReducedMotion(reduced: boolean): void {
    this.reducedMotion = reduced;
    [...this.mediaListeners].forEach((listener) => listener());
  }

  private isHidden(element: Element | null): boolean {
    return !!element && (this.hidden.has(element) || this.isHidden(element.parentElement));
  }

  private reportWithin(element: Element): void {
    for (const { targets, report } of this.observers) {
      targets.forEach((target) => element.contains(target) && report(target));
    }
  }

  private fakeObserver(name: string, describe: (target: Element) => object): void {
    const { observers } = this;
    this.patches.setGlobal(name, function (notify: (entries: object[]) => void) {
      const targets = new Set<Element>();
      const report = (target: Element): void => notify([{ target, ...describe(target) }]);
      observers.add({ targets, report });
      return {
        observe: (target: Element) => {
          targets.add(target);
          void Promise.resolve().then(() => targets.has(target) && report(target));
        },
        unobserve: (target: Element) => targets.delete(target),
        disconnect: () => targets.clear(),
      };
    });
  }
}

function setClientSize(element: Element, width: number, height: number): void {
  const box = { x: 0, y: 0, left: 0, top: 0, right: width, bottom: height, width, height };
  Object.defineProperties(element, {
    clientWidth: { value: width, configurable: true },
    clientHeight: { value: height, configurable: true },
    // The runtime maps the pointer with this.
    getBoundingClientRect: { value: () => box, configurable: true },
  });
}
