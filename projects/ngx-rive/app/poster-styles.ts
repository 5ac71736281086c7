// The host's `data-rive-poster` holds the fit and the alignment, since a strict CSP refuses a `style`
// attribute in the server's HTML. The canvas has `data-rive-drawn` while it holds a picture.
const RULES =
  '[data-rive-poster]{--ngx-rive-fit:contain;--ngx-rive-x:50%;--ngx-rive-y:50%}' +
  '[data-rive-poster^=cover]{--ngx-rive-fit:cover}' +
  '[data-rive-poster^=fill]{--ngx-rive-fit:fill}' +
  '[data-rive-poster^=none]{--ngx-rive-fit:none}' +
  '[data-rive-poster^=scaleDown]{--ngx-rive-fit:scale-down}' +
  '[data-rive-poster*=Left]{--ngx-rive-x:0%}' +
  '[data-rive-poster*=Right]{--ngx-rive-x:100%}' +
  '[data-rive-poster*=top]{--ngx-rive-y:0%}' +
  '[data-rive-poster*=bottom]{--ngx-rive-y:100%}' +
  // The poster takes the canvas's place and sizes, so that its natural size stands for the artboard's.
  '.ngx-rive-poster,.ngx-rive-poster>img{display:block;box-sizing:border-box;width:100%;height:100%;' +
  'min-width:0;max-width:none;margin:0;pointer-events:none}' +
  'img.ngx-rive-poster{min-height:inherit;max-height:inherit;' +
  // Only a manifest puts the first of these on the host.
  'aspect-ratio:var(--ngx-rive-ratio,var(--ngx-rive-poster-ratio,auto 2));' +
  'object-fit:var(--ngx-rive-fit);object-position:var(--ngx-rive-x) var(--ngx-rive-y)}' +
  '[data-rive-size=artboard]>img.ngx-rive-poster{height:auto}' +
  // With a width of 100%, WebKit would size the host by the natural width, and not by the ratio.
  '[height]:not([width])>img.ngx-rive-poster{width:auto;min-width:100%;max-width:100%}' +
  // Only a broken image has this box. With scripts off, it pushes Chromium's icon out of sight.
  `img.ngx-rive-poster::before,.ngx-rive-poster>::before{content:'';display:block;height:100%}` +
  // The canvas waits above it, in the same box, to be measured and to be read out.
  '[data-rive-poster]>canvas:not([data-rive-drawn]),span.ngx-rive-poster' +
  '{position:absolute;inset:0;height:100%;padding:inherit}' +
  '[data-rive-poster]>canvas:not([data-rive-drawn]){opacity:0}' +
  '[data-rive-drawn]~.ngx-rive-poster{display:none}' +
  // No `object-fit` fits one side. There the image only holds the box open, and a clipped copy shows.
  'img.ngx-rive-poster:has(+.ngx-rive-poster),ngx-rive:has(>[ngxRiveError])>.ngx-rive-poster{visibility:hidden}' +
  'span.ngx-rive-poster{overflow:hidden;clip-path:inset(0) content-box;direction:ltr}' +
  '.ngx-rive-poster>img{position:relative;left:var(--ngx-rive-x);top:var(--ngx-rive-y);max-height:none;' +
  'translate:calc(-1*var(--ngx-rive-x)) calc(-1*var(--ngx-rive-y))}' +
  '[data-rive-poster^=fitWidth]>.ngx-rive-poster>img{height:auto}' +
  '[data-rive-poster^=fitHeight]>.ngx-rive-poster>img{width:auto}';

/** The poster's rules. All are important, since most pages have rules for every `img`. */
export const POSTER_STYLES = /* @__PURE__ */ RULES.replace(/[;}]/g, '!important$&');
