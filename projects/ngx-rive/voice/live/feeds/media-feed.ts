import { canCapture, capture } from './capture';
import { type Feed, onEvents } from './feed';
import { isPlaying, MEDIA_EVENTS, refuseUnreadable } from './media-state';
import { Rerouter } from './rerouter';
import { StreamReader } from './stream-reader';

/** Follows an element while it plays, in the way that disturbs its sound least. */
export function mediaFeed(
  media: HTMLMediaElement,
  onChange: () => void,
  signal: AbortSignal,
): Feed {
  const reader = new StreamReader(onChange, signal);
  const rerouter = new Rerouter(media, onChange, signal);
  let captured: MediaStream | null = null;
  // A capture may have ended with the clip, so each of these events has it checked.
  onEvents(media, MEDIA_EVENTS, () => (captured = null), signal);
  onEvents(media, MEDIA_EVENTS, onChange, signal);

  function flowing(): AudioNode | null {
    refuseUnreadable(media);
    if (!isPlaying(media)) return reader.read(null);
    const { srcObject } = media;
    if (srcObject && 'getAudioTracks' in srcObject) return reader.read(srcObject);
    return canCapture(media) ? reader.read((captured ??= capture(media))) : rerouter.read();
  }

  return {
    flowing: () => {
      try {
        return flowing();
      } catch (error) {
        // This suspends the context, which would otherwise run on with nothing to hear.
        reader.read(null);
        throw error;
      }
    },
  };
}
