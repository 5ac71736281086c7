import { isBlankWindow, styledBox } from './canvas-styles';

/** Which of our default sides are left to the browser. `canvas-styles.ts` has the rules. */
const ATTRIBUTE = 'data-rive-auto';

/**
 * Lets the app's `aspect-ratio` win. By default a canvas takes its parent's width and height, which
 * leaves a ratio nothing to decide. CSS cannot ask whether there is one, so this tries it out.
 */
export function keepAppRatio(canvas: HTMLCanvasElement): void {
  const box = styledBox(canvas);
  if (!box.hasAttribute('data-rive-size')) {
    return;
  }
  const ratio = appRatio(box);
  if (ratio) {
    freeSidesFor(ratio, box);
  } else if (isBlankWindow(box.ownerDocument)) {
    undoHeightQuirk(box);
  } else {
    box.removeAttribute(ATTRIBUTE);
  }
}

function freeSidesFor(ratio: number, box: HTMLElement): void {
  const holds = (): boolean => Math.abs(box.offsetWidth - box.offsetHeight * ratio) <= 1 + ratio;
  const holdsWith = (auto: string): boolean => {
    box.setAttribute(ATTRIBUTE, auto);
    return holds();
  };
  if (!holds() && !['none', 'height', 'both'].some(holdsWith)) {
    box.setAttribute(ATTRIBUTE, 'height');
  }
}

// There, a height of 100% in a parent that has none reaches up to the window's.
function undoHeightQuirk(box: HTMLElement): void {
  const parent = box.parentElement ?? box;
  const [ifFull, ifAuto] = ['none', 'height'].map((auto) => {
    box.setAttribute(ATTRIBUTE, auto);
    return parent.offsetHeight;
  });
  // The body fills such a window, with or without a height of its own.
  const isOpenBody =
    parent.localName === 'body' &&
    `${parent.computedStyleMap?.().get('height') ?? 'auto'}` === 'auto';
  if (ifFull === ifAuto && !isOpenBody) {
    box.removeAttribute(ATTRIBUTE);
  }
}

function appRatio(box: HTMLElement): number | null {
  // The default ratio of a bare canvas starts with `auto`, so that it does not match.
  const [, width, height] = /^([\d.]+) \/ ([\d.]+)$/.exec(getComputedStyle(box).aspectRatio) ?? [];
  return width ? Number(width) / Number(height) : null;
}
