import { invalidValue, onAbort, parseColor, type Reporter } from 'ngx-rive/common';
import type { ColorListener } from 'ngx-rive/engine';

// No event tells of a new theme. But a transition starts whenever an element's colour changes, for
// whatever cause, and an animation whenever it is shown again. `canvas-styles.ts` has the keyframes.
// Inside a canvas, WebKit has transitions only for an element with no box, and Firefox starts an
// animation again only for one with a box. So there are two.
const SHOWN_STYLE = { animation: 'ngx-rive-shown 1ms' };
const COLOR_STYLE = {
  display: 'contents',
  color: 'inherit',
  transition: 'color 1ms step-start, background-color 1ms step-start',
  'forced-color-adjust': 'none',
};
const CHANGE_EVENTS = ['transitionrun', 'animationstart'];
const OTHER_EVENTS = ['transitionstart', 'transitionend', 'transitioncancel', 'animationend'];

/**
 * Resolves a colour such as `var(--accent)` at a canvas, and follows it until `life` aborts. It gets
 * two empty elements inside the canvas, which inherit the canvas's styles and are never drawn.
 */
export function probeColor(
  canvas: HTMLCanvasElement,
  text: string,
  listener: ColorListener,
  reporter: Reporter,
  life: AbortSignal,
): void {
  // The text is not its `color`, so that `currentColor` stays the canvas's.
  const colors = { 'background-color': text, 'flood-color': text, 'lighting-color': text };
  const colored = createSpan(canvas, { ...COLOR_STYLE, ...colors });
  // Where a browser knows this value, only it hands down the colour that the canvas is forced to.
  colored.style.setProperty('forced-color-adjust', 'preserve-parent-color', 'important');
  const elements = [colored, createSpan(canvas, SHOWN_STYLE)];
  let last: number | null | undefined;

  const read = (): void => {
    // Outside a document there is no theme yet, and under jsdom there is none at all.
    if (!colored.isConnected || !colored.getAnimations) {
      return;
    }
    // For text that is no colour, the first is black and the second is white.
    const { floodColor, lightingColor } = getComputedStyle(colored);
    const resolved = floodColor === lightingColor ? parseColor(floodColor) : null;
    if (resolved === last) {
      return;
    }
    last = resolved;
    if (resolved === null) {
      const expected = 'CSS text that gives a colour at the canvas';
      reporter.report('warning', invalidValue('A colour', text, expected));
    } else {
      listener(resolved);
    }
  };
  const onEvent = (event: Event): void => {
    event.stopPropagation();
    if (CHANGE_EVENTS.includes(event.type)) {
      read();
    }
  };

  for (const type of [...CHANGE_EVENTS, ...OTHER_EVENTS]) {
    elements.forEach((each) => each.addEventListener(type, onEvent));
  }
  canvas.append(...elements);
  onAbort(life, () => elements.forEach((each) => each.remove()));
  read();
}

function createSpan(canvas: Element, style: Readonly<Record<string, string>>): HTMLElement {
  const element = canvas.ownerDocument.createElement('span');
  // Being important keeps them safe from a page that turns all transitions off.
  Object.entries(style).forEach(([name, value]) =>
    element.style.setProperty(name, value, 'important'),
  );
  return element;
}
