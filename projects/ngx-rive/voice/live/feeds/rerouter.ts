import { NgxRiveVoiceError } from '../../voice-error';
import { createContext, setRunning, watchContext } from '../../own-context';

// An element can be rerouted only once, and for good. So these outlive whoever asked first.
const nodes = new WeakMap<HTMLMediaElement, AudioNode>();
let sharedContext: AudioContext | undefined;

/** Plays an element through Web Audio, for browsers that cannot capture a copy of its sound. */
export class Rerouter {
  private context: AudioContext | null = null;

  constructor(
    private readonly media: HTMLMediaElement,
    private readonly onChange: () => void,
    private readonly signal: AbortSignal,
  ) {}

  /** The element's node. It is null until the context runs, as rerouting sooner would mute it. */
  read(): AudioNode | null {
    if (!this.context) {
      this.context = sharedContext ??= createContext();
      watchContext(this.context, this.onChange, this.signal);
    }
    if (!setRunning(this.context, true)) return null;
    return nodes.get(this.media) ?? reroute(this.media, this.context);
  }
}

function reroute(media: HTMLMediaElement, context: AudioContext): AudioNode {
  let node: AudioNode;
  try {
    node = context.createMediaElementSource(media);
  } catch (error) {
    throw new NgxRiveVoiceError(
      'the element already plays through Web Audio. Pass its MediaElementAudioSourceNode.',
      error,
    );
  }
  node.connect(context.destination);
  // The system may suspend the context, as for a call, and the element is mute until it resumes.
  media.addEventListener('play', () => setRunning(context, true));
  nodes.set(media, node);
  return node;
}
