let loading: Promise<typeof import('../lazy/canvas/stage')> | undefined;

/** Downloads the stage. All canvases share one `import()`, since each call costs a third of a millisecond. */
export function loadStageCode(): Promise<typeof import('../lazy/canvas/stage')> {
  loading ??= import('../lazy/canvas/stage').catch((cause: unknown) => {
    loading = undefined;
    throw cause;
  });
  return loading;
}
