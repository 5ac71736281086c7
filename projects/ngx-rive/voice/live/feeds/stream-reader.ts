import { onEvents } from './feed';
import { createContext, setRunning, watchContext } from '../../own-context';

/** The newest audio track that has not ended. */
export const liveTrackOf = (stream: MediaStream): MediaStreamTrack | undefined =>
  stream
    .getAudioTracks()
    .filter(({ readyState }) => readyState === 'live')
    .at(-1);

/** Brings streams into a context of its own, which plays nothing and runs only while they flow. */
export class StreamReader {
  private context: AudioContext | null = null;
  private current: { track: MediaStreamTrack; node: AudioNode } | null = null;
  private readonly watched = new WeakSet<EventTarget>();

  constructor(
    private readonly onChange: () => void,
    private readonly signal: AbortSignal,
  ) {}

  /** The node that carries the stream's sound, or null while none flows. */
  read(stream: MediaStream | null): AudioNode | null {
    const track = stream && liveTrackOf(stream);
    if (stream) this.watch(stream, ['addtrack', 'removetrack']);
    if (track) this.watch(track, ['mute', 'unmute', 'ended']);
    if (!track || track.muted) {
      if (this.context) setRunning(this.context, false);
      return null;
    }

    const context = (this.context ??= this.openContext());
    if (track !== this.current?.track) {
      this.current = { track, node: context.createMediaStreamSource(new MediaStream([track])) };
    }
    return setRunning(context, true) ? this.current.node : null;
  }

  private openContext(): AudioContext {
    const context = createContext();
    watchContext(context, this.onChange, this.signal);
    this.signal.addEventListener('abort', () => void context.close());
    return context;
  }

  private watch(target: EventTarget, types: string[]): void {
    if (!this.watched.has(target)) onEvents(target, types, this.onChange, this.signal);
    this.watched.add(target);
  }
}
