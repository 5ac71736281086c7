let loading: Promise<typeof import('./stage')> | undefined;

/** The code of the stage. One `import()` for all canvases, since each call costs a third of a millisecond. */
export function loadStage(): Promise<typeof import('./stage')> {
  return (loading ??= import('./stage').catch((cause: unknown) => {
    loading = undefined;
    throw cause;
  }));
}
