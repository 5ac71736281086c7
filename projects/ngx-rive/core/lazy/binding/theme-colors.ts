import type { NgZone } from '@angular/core';
import { parseColor } from '../../binding/refs/color';
import { invalidValue } from '../../engine/errors';
import { getOrCreate } from '../../engine/maps';
import type { Reporter } from '../../engine/reporter';

/** Is told a colour as unsigned ARGB. */
export type ColorListener = (color: number) => void;

interface Probe {
  /** The first has the colour. The second tells when the canvas is shown again. */
  readonly elements: readonly HTMLElement[];
  readonly listeners: Set<ColorListener>;
  color?: number | null;
}

// No event tells of a new theme. But a transition starts whenever an element's colour changes, for
// whatever cause, and an animation whenever it is shown again. `canvas-styles.ts` has the keyframes.
// Inside a canvas, WebKit has transitions only for an element with no box, and Firefox starts an
// animation again only for one with a box. So there are two.
const SHOWN_STYLE = { animation: 'ngx-rive-shown 1ms' };
const COLOR_STYLE = {
  display: 'contents',
  transition: 'color 1ms step-start, background-color 1ms step-start',
  'forced-color-adjust': 'none',
};
const CHANGE_EVENTS = ['transitionrun', 'animationstart'];
const OTHER_EVENTS = ['transitionstart', 'transitionend', 'transitioncancel', 'animationend'];

/**
 * Resolves colours such as `var(--accent)` at one canvas, and follows them. Each gets two empty
 * elements inside the canvas, which inherit the canvas's styles and are never drawn.
 */
export class ThemeColors {
  private readonly probes = new Map<string, Probe>();

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly zone: NgZone,
    private readonly reporter: Reporter,
  ) {}

  /** Tells `listener` the colour now, and after each change until the function that it returns is called. */
  follow(text: string, listener: ColorListener): () => void {
    const probe = getOrCreate(this.probes, text, () => this.createProbe(text));
    if (typeof probe.color === 'number') {
      listener(probe.color);
    }
    probe.listeners.add(listener);
    return () => {
      if (probe.listeners.delete(listener) && !probe.listeners.size) {
        probe.elements.forEach((element) => element.remove());
        this.probes.delete(text);
      }
    };
  }

  /** Stops following every colour. */
  clear(): void {
    this.probes.forEach(({ elements }) => elements.forEach((element) => element.remove()));
    this.probes.clear();
  }

  private createProbe(text: string): Probe {
    const element = this.createElement({ ...COLOR_STYLE, color: text, 'background-color': text });
    const probe: Probe = {
      elements: [element, this.createElement(SHOWN_STYLE)],
      listeners: new Set(),
    };
    const onEvent = (event: Event): void => {
      event.stopPropagation();
      if (CHANGE_EVENTS.includes(event.type)) {
        this.read(text, probe);
      }
    };
    this.zone.runOutsideAngular(() => {
      for (const type of [...CHANGE_EVENTS, ...OTHER_EVENTS]) {
        probe.elements.forEach((each) => each.addEventListener(type, onEvent));
      }
    });
    this.canvas.append(...probe.elements);
    this.read(text, probe);
    return probe;
  }

  private createElement(style: Readonly<Record<string, string>>): HTMLElement {
    const element = this.canvas.ownerDocument.createElement('span');
    // Being important keeps them safe from a page that turns all transitions off.
    Object.entries(style).forEach(([name, value]) =>
      element.style.setProperty(name, value, 'important'),
    );
    return element;
  }

  private read(text: string, probe: Probe): void {
    const [element] = probe.elements;
    // Outside a document there is no theme yet, and under jsdom there is none at all.
    if (!element.isConnected || !element.getAnimations) {
      return;
    }
    // For text that is no colour, the first is inherited and the second is transparent.
    const { color, backgroundColor } = getComputedStyle(element);
    const resolved = color === backgroundColor ? parseColor(color) : null;
    if (resolved === probe.color) {
      return;
    }
    probe.color = resolved;
    if (resolved === null) {
      const expected = 'CSS text that gives a colour at the canvas';
      this.reporter.report('warning', invalidValue('A colour', text, expected));
    } else {
      [...probe.listeners].forEach((listener) => listener(resolved));
    }
  }
}
