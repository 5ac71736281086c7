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
  const box = canvas.parentElement?.localName === 'ngx-rive' ? canvas.parentElement : canvas;
  const { width = 0, height = 0 } = artboard ?? {};
  const [ratio, size] = [`${width}/${height}`, `${width}px ${height}px`];
  box.removeAttribute(ATTRIBUTE);

  if (width <= 0 || height <= 0) {
    if (box !== canvas && !isServer) {
      [RATIO, SIZE].forEach((name) => box.style.removeProperty(name));
    }
  } else if (isServer) {
    // A strict CSP refuses a `style` attribute in the HTML.
    const style = canvas.ownerDocument.head.querySelector('style[ngx-rive-styles]')!;
    const rule = `[${ATTRIBUTE}='${ratio}']{${RATIO}:${ratio};${SIZE}:${size}}`;
    style.textContent += style.textContent.includes(rule) ? '' : rule;
    box.setAttribute(ATTRIBUTE, ratio);
  } else {
    for (const { style } of [box, canvas]) {
      style.setProperty(RATIO, ratio);
      style.setProperty(SIZE, size);
    }
  }
}
