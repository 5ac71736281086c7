/**
 * Follows the animation frames that are asked for in this worker, and calls back after each one.
 * @returns A test of whether another is on its way.
 */
export function watchFrames(afterFrame: () => void): () => boolean {
  const coming = new Set<number>();
  const { requestAnimationFrame: request, cancelAnimationFrame: cancel } = globalThis;
  if (request) {
    globalThis.requestAnimationFrame = (callback) => {
      const id = request((time) => {
        coming.delete(id);
        afterFrame();
        callback(time);
      });
      coming.add(id);
      return id;
    };
    globalThis.cancelAnimationFrame = (id) => {
      coming.delete(id);
      cancel(id);
    };
  }
  return () => coming.size > 0;
}
