import { DOCUMENT, isPlatformServer } from '@angular/common';
import { CSP_NONCE, inject, Injectable, PLATFORM_ID } from '@angular/core';
import { POSTER_STYLES } from './poster-styles';

// The Angular CLI defines this, which lets a browser build drop the server's branch.
declare const ngServerMode: boolean | undefined;

const MARKER = 'ngx-rive-styles';

// `contain: size` keeps the backing store out of layout, so that a canvas can never grow by itself.
// A height of 100% counts as `auto` in a parent that has none, and then `aspect-ratio` decides.
const STYLES =
  '@layer ngx-rive{' +
  'ngx-rive>canvas,[data-rive-size]' +
  '{display:block;box-sizing:border-box;width:100%;height:100%;min-width:0;min-height:0}' +
  'ngx-rive{position:relative}' +
  '[data-rive-size][hidden]{display:none}' +
  'ngx-rive>canvas,canvas[data-rive-size]{contain:size;' +
  'contain-intrinsic-size:var(--ngx-rive-size,300px 150px);aspect-ratio:var(--ngx-rive-ratio,2)}' +
  'canvas[data-rive-size]:not(ngx-rive>*){aspect-ratio:auto var(--ngx-rive-ratio,2)}' +
  'ngx-rive>canvas{min-height:inherit;max-height:inherit}' +
  // `keepAppRatio` sets this attribute. Before any script runs, only an inline ratio can be seen.
  '[data-rive-size][style*=aspect-ratio]:not([data-rive-auto]),[data-rive-size][data-rive-auto=height]' +
  '{height:auto}' +
  '[data-rive-size][data-rive-auto=both]{width:auto;height:auto}' +
  // The component's `width` and `height`. With them, it stands in a line of text as an image does.
  'ngx-rive[data-rive-size]:is([width],[height]):not([hidden])' +
  '{display:inline-block;vertical-align:middle;flex:none;width:max-content;height:auto}' +
  'ngx-rive[data-rive-size][width]:not([hidden]){width:var(--ngx-rive-width)}' +
  'ngx-rive[data-rive-size][height]:not([hidden]){height:var(--ngx-rive-height)}' +
  // With a width of 100%, WebKit would size the host by the artboard's width, and not by its ratio.
  'ngx-rive[height]:not([width])>canvas{width:auto;min-width:100%;max-width:100%}' +
  // Material centres and spaces only its own icons.
  '.mat-mdc-icon-button>ngx-rive[data-rive-size]:not([hidden]){display:block;margin:auto}' +
  'ngx-rive[matButtonIcon]:not([iconPositionEnd]){margin-inline-end:8px}' +
  '@keyframes ngx-rive-shown{to{opacity:1}}' +
  '[data-rive-overlay]{transform:var(--ngx-rive-overlay)!important}' +
  '[data-rive-through],ngx-rive:has(>[data-rive-through]){pointer-events:none}' +
  '[data-rive-size=artboard]{height:auto!important}' +
  'ngx-rive>[ngxRivePlaceholder],ngx-rive>[ngxRiveError]' +
  '{position:absolute;inset:0;box-sizing:border-box;width:100%;height:100%;margin:0;object-fit:contain}' +
  POSTER_STYLES +
  '}';

// In quirks mode, the canvas's 100% would pass by a host that is a plain block.
const QUIRKS_STYLES =
  '@layer ngx-rive{ngx-rive[data-rive-size]:not([hidden])' +
  '{display:grid;grid-template:minmax(0,1fr)/minmax(0,1fr)}}';

/** The element that the app styles: the `<ngx-rive>` around a canvas, or else the canvas. */
export function styledBox(canvas: HTMLCanvasElement): HTMLElement {
  return canvas.parentElement?.localName === 'ngx-rive' ? canvas.parentElement : canvas;
}

/** On the server, adds a rule to the default styles of an element's page. A strict CSP refuses a `style` attribute in the HTML. */
export function addServerRule({ ownerDocument }: Element, rule: string): void {
  const style = ownerDocument.head.querySelector(`style[${MARKER}]`)!;
  style.textContent += style.textContent.includes(rule) ? '' : rule;
}

/** Whether a document is another window's with no doctype, as a new iframe's or popup's is. */
export function isBlankWindow(other: Document): boolean {
  return other.compatMode === 'BackCompat' && !!globalThis.document && other !== document;
}

/**
 * Ships the default sizes. They sit in a cascade layer at the very start of the page, so that any
 * rule of the app wins, even one in a layer of its own.
 */
@Injectable({ providedIn: 'root' })
export class CanvasStyles {
  private readonly document = inject(DOCUMENT);
  private readonly nonce = inject(CSP_NONCE, { optional: true });
  private readonly styled = new WeakSet<Node>();
  private readonly isServer = isPlatformServer(inject(PLATFORM_ID));
  // An older jsdom logs an error for `@layer`.
  private readonly supported = this.isServer || typeof CSSLayerBlockRule !== 'undefined';

  constructor() {
    this.addTo(this.document.head);
  }

  /** Styles the shadow root or the other window that `element` is in, which the page's rules do not reach. */
  reach(element: Element): void {
    const root = element.getRootNode?.();
    if (root && 'host' in root && root.nodeType === root.DOCUMENT_FRAGMENT_NODE) {
      this.addTo(root as ShadowRoot);
    } else if (element.isConnected && element.ownerDocument.head) {
      this.addTo(element.ownerDocument.head);
    }
  }

  /** Gives the rules a component's `width` and `height`, in pixels. */
  setSides(host: HTMLElement, sides: Record<'width' | 'height', number | undefined>): void {
    for (const [side, pixels] of Object.entries(sides).filter(([, each]) => each !== undefined)) {
      if ((typeof ngServerMode === 'undefined' || ngServerMode) && this.isServer) {
        addServerRule(host, `ngx-rive[${side}='${pixels}']{--ngx-rive-${side}:${pixels}px}`);
      } else {
        host.style.setProperty(`--ngx-rive-${side}`, `${pixels}px`);
      }
    }
  }

  private addTo(parent: HTMLElement | ShadowRoot): void {
    if (this.supported && !this.styled.has(parent) && !parent.querySelector(`style[${MARKER}]`)) {
      const style = this.document.createElement('style');
      style.setAttribute(MARKER, '');
      if (this.nonce) {
        style.setAttribute('nonce', this.nonce);
      }
      style.textContent = STYLES + (isBlankWindow(parent.ownerDocument) ? QUIRKS_STYLES : '');
      parent.insertBefore(style, parent.firstChild);
    }
    this.styled.add(parent);
  }
}

/** The value of `data-rive-size`, which picks a canvas's default sizes. */
export function sizingOf(resizes: boolean, followsArtboard: boolean): 'fill' | 'artboard' | null {
  return resizes ? (followsArtboard ? 'artboard' : 'fill') : null;
}
