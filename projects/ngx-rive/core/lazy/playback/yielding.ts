interface TaskScheduler {
  postTask(callback: () => void, options: { priority: 'user-blocking' }): Promise<void>;
}

/** Ends the task, and goes on after whatever else the page has waiting. */
export function yieldToPage(): Promise<unknown> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === 'undefined') {
      setTimeout(resolve);
      return;
    }
    // A chain of timers is slowed to 4 ms a link, and to a second or more in a background tab.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** Ends the task, and lets only the visitor's input go first, where the browser can. */
export function yieldToInput(): Promise<unknown> {
  const { scheduler } = globalThis as { scheduler?: Partial<TaskScheduler> };
  // A background tab slows the scheduler's tasks as it does timers.
  return scheduler?.postTask && !document.hidden
    ? scheduler.postTask(() => undefined, { priority: 'user-blocking' })
    : yieldToPage();
}
