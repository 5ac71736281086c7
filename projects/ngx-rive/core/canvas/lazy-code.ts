/** All canvases share one `import()`, since each call costs a third of a millisecond. A failure is not kept. */
function shared<Module>(load: () => Promise<Module>): () => Promise<Module> {
  let loading: Promise<Module> | undefined;
  return () =>
    (loading ??= load().catch((cause: unknown) => {
      loading = undefined;
      throw cause;
    }));
}

/** Downloads what draws on the main thread. */
export const loadStageCode = shared(() => import('../lazy/canvas/main-thread'));

/** Downloads what speaks to a worker that draws. */
export const loadWorkerCode = shared(() => import('../lazy/canvas/remote/worker-thread'));

/** Downloads what a lazy canvas waits with. */
export const loadNearnessCode = shared(() => import('../lazy/viewport/nearness'));
