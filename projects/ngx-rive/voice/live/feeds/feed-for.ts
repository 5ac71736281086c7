import { NgxRiveVoiceError } from '../../voice-error';
import type { Feed } from './feed';
import { mediaFeed } from './media-feed';
import { nodeFeed } from './node-feed';
import { streamFeed } from './stream-feed';

/** The feed calls `onChange` when sound may have begun or ceased to flow, until `signal` aborts. */
export function feedFor(
  source: HTMLMediaElement | MediaStream | AudioNode,
  onChange: () => void,
  signal: AbortSignal,
): Feed {
  // Members tell the kind, since `instanceof` fails for what belongs to another frame.
  if (typeof source === 'object') {
    if ('currentSrc' in source && 'paused' in source) return mediaFeed(source, onChange, signal);
    if ('getAudioTracks' in source) return streamFeed(source, onChange, signal);
    if ('numberOfOutputs' in source) return nodeFeed(source, onChange, signal);
  }
  return {
    flowing: () => {
      throw new NgxRiveVoiceError(
        'the source is not a media element, a MediaStream or an AudioNode. ' +
          'Play a URL in an <audio> element, or pass a recording to analyzeSpeech().',
      );
    },
  };
}
