import { createContext, setRunning, watchContext } from '../own-context';

/** After a silence, sound starts this far ahead, which is how late the next chunk may be unnoticed. */
const LEAD_SECONDS = 0.08;
/** Enough for a hidden tab's slow timers. Each piece that waits costs the audio thread time. */
const HORIZON_SECONDS = 2;
/** By then, an interruption has faded out. */
const HUSHED_MILLISECONDS = 100;
/** A running context keeps the audio device awake. */
const IDLE_MILLISECONDS = 3000;

/** By how many samples a piece overlaps the next one: 5 ms. */
export const overlapAt = (sampleRate: number): number => Math.round(sampleRate / 200);

/**
 * Plays pieces of sound back to back. Each fades in and out, over the samples by which it overlaps its
 * neighbours. Where those are the same samples, the fades add up to the original. Where the next piece
 * is late or another clip's, there is still no step, and so no click. A worklet would need a script's URL,
 * which a strict Content Security Policy refuses to a library.
 */
export class Speaker {
  readonly context = createContext();
  readonly output = new GainNode(this.context);
  /** Whether the context should have started by now, and has not. */
  isBlocked = false;

  private readonly nodes = new Set<AudioBufferSourceNode>();
  private volume: GainNode | null = null;
  /** Where the next piece belongs, on the context's clock. */
  private next = 0;
  private phase: 'off' | 'starting' | 'running' | 'idle' = 'off';
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly onChange: () => void,
    life: AbortSignal,
  ) {
    this.output.connect(this.context.destination);
    watchContext(this.context, onChange, life);
  }

  /** The moment that is reaching the ear, which wireless headphones put far behind the clock. */
  get heardTime(): number {
    return this.context.currentTime - (this.context.outputLatency ?? 0);
  }

  get wantsMore(): boolean {
    return (
      this.context.state === 'running' && this.next < this.context.currentTime + HORIZON_SECONDS
    );
  }

  /** Starts the context, or lets it rest after a while. Tells whether it runs and should. */
  run(shouldRun: boolean): boolean {
    if (shouldRun) setRunning(this.context, true);
    const [wanted, unwanted] =
      this.context.state === 'running'
        ? (['running', 'idle'] as const)
        : (['starting', 'off'] as const);
    const phase = shouldRun ? wanted : unwanted;
    if (phase !== this.phase) {
      this.phase = phase;
      this.isBlocked = false;
      clearTimeout(this.timer);
      if (phase === 'idle') {
        this.timer = setTimeout(() => setRunning(this.context, false), IDLE_MILLISECONDS);
      } else if (phase === 'starting') {
        // No browser tells of a refusal. After a gesture, a slow device is the likelier cause.
        const patience = navigator.userActivation?.hasBeenActive ? 2000 : 300;
        this.timer = setTimeout(() => this.reportBlocked(), patience);
      }
    }
    return phase === 'running';
  }

  /** Plays a piece after those before it. Gives its span on the context's clock, less the overlap. */
  play(buffer: AudioBuffer): { start: number; end: number } {
    const { context } = this;
    fadeEnds(buffer);
    const node = new AudioBufferSourceNode(context, { buffer });
    if (!this.volume) (this.volume = new GainNode(context)).connect(this.output);
    node.connect(this.volume);
    this.nodes.add(node);
    node.onended = () => {
      node.disconnect();
      this.nodes.delete(node);
    };

    // The audio thread works ahead of the clock by up to one buffer.
    const earliest = context.currentTime + context.baseLatency;
    const { length, sampleRate } = buffer;
    const wanted = this.next > earliest ? this.next : earliest + LEAD_SECONDS;
    const start = Math.round(wanted * sampleRate) / sampleRate;
    this.next = start + Math.max(0, length - overlapAt(sampleRate)) / sampleRate;
    node.start(start);
    return { start, end: this.next };
  }

  /** Fades out all that plays or waits. */
  hush(): void {
    const { context, volume } = this;
    if (!volume) return;
    // Firefox would join a timed ramp halfway, with a click. A sound that is added to the gain starts whole.
    const overlap = overlapAt(context.sampleRate);
    const buffer = context.createBuffer(1, 4 * overlap, context.sampleRate);
    const samples = buffer.getChannelData(0);
    samples.forEach((_, i) => (samples[i] = -Math.min(1, i / overlap)));
    const loop = { loop: true, loopStart: buffer.duration / 2, loopEnd: buffer.duration };
    const fade = new AudioBufferSourceNode(context, { buffer, ...loop });
    fade.connect(volume.gain);
    fade.start();

    const nodes = [...this.nodes, fade];
    setTimeout(() => {
      volume.disconnect();
      nodes.forEach((node) => node.stop());
    }, HUSHED_MILLISECONDS);
    this.nodes.clear();
    this.volume = null;
    this.next = 0;
  }

  /** Frees the audio device, once a `hush` has had its time. */
  close(): void {
    clearTimeout(this.timer);
    setTimeout(() => void this.context.close(), HUSHED_MILLISECONDS);
  }

  private reportBlocked(): void {
    this.isBlocked = true;
    this.onChange();
  }
}

function fadeEnds(buffer: AudioBuffer): void {
  const overlap = overlapAt(buffer.sampleRate);
  for (let channel = 0; channel < buffer.numberOfChannels; channel++) {
    const samples = buffer.getChannelData(channel);
    for (let i = 0; i < Math.min(overlap, samples.length); i++) {
      const gain = (i + 0.5) / overlap;
      samples[i] *= gain;
      samples[samples.length - 1 - i] *= gain;
    }
  }
}
