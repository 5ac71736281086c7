import { addServerRule, styledBox } from 'ngx-rive/app';
import type { NgxRiveSize } from 'ngx-rive/core';

/** In the server's HTML, this picks the rule that holds an artboard's size. */
const ATTRIBUTE = 'data-rive-artboard';

const RATIO = '--ngx-rive-ratio';
const SIZE = '--ngx-rive-size';

/** Tells the default styles an artboard's size before its file has loaded, as the page does after. */
export function reserveSpace(
  canvas: HTMLCanvasElement,
  artboard: NgxRiveSize | undefined,
  isServer: boolean,
): void {
  // A poster takes its ratio from the `<ngx-rive>` around it.
  const box = styledBox(canvas);
  const { width = 0, height = 0 } = artboard ?? {};
  const [ratio, size] = [`${width}/${height}`, `${width}px ${height}px`];
  box.removeAttribute(ATTRIBUTE);

  if (width <= 0 || height <= 0) {
    if (box !== canvas && !isServer) {
      [RATIO, SIZE].forEach((name) => box.style.removeProperty(name));
    }
  } else if (isServer) {
    addServerRule(box, `[${ATTRIBUTE}='${ratio}']{${RATIO}:${ratio};${SIZE}:${size}}`);
    box.setAttribute(ATTRIBUTE, ratio);
  } else {
    for (const { style } of [box, canvas]) {
      style.setProperty(RATIO, ratio);
      style.setProperty(SIZE, size);
    }
  }
}
