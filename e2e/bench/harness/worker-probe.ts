// The part of probe.js that has to run in a worker. It too watches only the browser's APIs.

/** What a worker tells the page's probe. Times are milliseconds since 1970, which both threads share. */
export interface WorkerNews {
  /** When each of some more canvases was first painted. */
  painted?: number[];
  /** The answer to a question: when each redraw so far began. */
  redraws?: number[];
}

/** Tells the page's probe of first paints, and of redraws when it asks. */
export function watchWorker(): void {
  const page = new BroadcastChannel('probe');
  const tell = (news: WorkerNews): void => page.postMessage(news);
  const now = (): number => performance.timeOrigin + performance.now();
  const context = OffscreenCanvasRenderingContext2D.prototype;
  const given = new WeakSet<OffscreenCanvas>();
  const seen = new WeakSet<OffscreenCanvas>();
  const redraws: number[] = [];
  let unreported = 0;

  function spy(
    method: 'fill' | 'stroke' | 'drawImage' | 'clearRect',
    listener: (canvas: OffscreenCanvas) => void,
  ): () => void {
    const original = context[method] as (...args: unknown[]) => void;
    context[method] = function (this: typeof context, ...args: unknown[]) {
      listener(this.canvas);
      original.apply(this, args);
    };
    return () => (context[method] = original);
  }

  // Only the page's canvases are cleared before they are drawn on.
  spy('clearRect', (canvas) => (given.add(canvas), redraws.push(now())));
  const undo = (['fill', 'stroke', 'drawImage'] as const).map((method) =>
    spy(method, (canvas) => {
      if (seen.has(canvas) || !given.has(canvas) || !canvas.width) return;
      seen.add(canvas);
      // The clock stops once the task that paints has ended.
      if (unreported++ === 0) void scheduler.postTask(report, { priority: 'user-blocking' });
    }),
  );

  function report(): void {
    tell({ painted: Array<number>(unreported).fill(now()) });
    unreported = 0;
  }

  page.onmessage = ({ data }) => {
    if (data === 'painted') undo.forEach((restore) => restore());
    if (data === 'redraws') tell({ redraws });
  };
}

declare const scheduler: { postTask(task: () => void, options: object): Promise<void> };
