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
