const HIDDEN_MILLISECONDS = 100;

/** Calls back on the next frame or, in a hidden tab, which has none, after a short wait. */
export class Beat {
  private cancel: (() => void) | null = null;

  constructor(
    private readonly document: Document,
    private readonly onBeat: () => void,
  ) {}

  /** Asks for one beat, or withdraws the request. */
  want(isWanted: boolean): void {
    this.cancel?.();
    this.cancel = isWanted ? this.request() : null;
  }

  private request(): () => void {
    const { document, onBeat } = this;
    if (document.hidden) {
      const timer = setTimeout(onBeat, HIDDEN_MILLISECONDS);
      return () => clearTimeout(timer);
    }
    const frame = requestAnimationFrame(onBeat);
    document.addEventListener('visibilitychange', onBeat);
    return () => {
      cancelAnimationFrame(frame);
      document.removeEventListener('visibilitychange', onBeat);
    };
  }
}
