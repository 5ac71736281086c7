import { NgxRiveVoiceError } from '../../voice-error';
import type { Feed } from './feed';
import { StreamReader } from './stream-reader';

/** Follows a stream of the app's, whose tracks are the app's to stop. */
export function streamFeed(stream: MediaStream, onChange: () => void, signal: AbortSignal): Feed {
  const reader = new StreamReader(onChange, signal);
  let hasHadAudio = false;
  return {
    flowing: () => {
      const node = reader.read(stream);
      hasHadAudio ||= stream.getAudioTracks().length > 0;
      if (hasHadAudio) return node;
      throw new NgxRiveVoiceError('the stream has no audio track. Pass it once it has one.');
    },
  };
}
