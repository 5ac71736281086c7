import { NgxRiveVoiceError } from '../../voice-error';
import { type Feed, onEvents } from './feed';
import { isPlaying, MEDIA_EVENTS, refuseUnreadable } from './media-state';

/** Follows a node of the app's, whose context is the app's to start and stop. */
export function nodeFeed(node: AudioNode, onChange: () => void, signal: AbortSignal): Feed {
  const { mediaElement } = node as Partial<MediaElementAudioSourceNode>;
  let hasEnded = false;
  node.addEventListener('ended', () => (hasEnded = true), { signal });
  onEvents(node, ['ended'], onChange, signal);
  onEvents(node.context, ['statechange'], onChange, signal);
  if (mediaElement) onEvents(mediaElement, MEDIA_EVENTS, onChange, signal);

  return {
    flowing: () => {
      if (node.numberOfOutputs === 0) {
        throw new NgxRiveVoiceError('the node has no output. Pass the one that leads into it.');
      }
      if (mediaElement) refuseUnreadable(mediaElement);
      const isStopped = hasEnded || (mediaElement && !isPlaying(mediaElement));
      return node.context.state === 'running' && !isStopped ? node : null;
    },
  };
}
