import { NgxRiveVoiceError } from '../../voice-error';
import { OTHER_ORIGIN } from './media-state';
import { liveTrackOf } from './stream-reader';

type Capturable = HTMLMediaElement & { captureStream(): MediaStream };

/** Chromium feeds only an element's latest capture, so all who listen to it share one. */
const captures = new WeakMap<HTMLMediaElement, MediaStream>();
const awaitingReplay = new WeakSet<HTMLMediaElement>();

export const canCapture = (media: HTMLMediaElement): media is Capturable =>
  'captureStream' in media;

/**
 * A copy of the element's sound. The element plays on as before.
 *
 * A capture ends with its clip. Chromium revives it on `play`, at the cost of any that was made
 * meanwhile, so it is replaced only if the element has since said that it is `playing`.
 */
export function capture(media: Capturable): MediaStream {
  const earlier = captures.get(media);
  if (earlier && (liveTrackOf(earlier) || awaitingReplay.has(media))) return earlier;

  const stream = captureOrExplain(media);
  // Copying a video's pictures is costly, and each new `src` brings a new track of them.
  const dropPictures = (): void => stream.getVideoTracks().forEach((track) => track.stop());
  stream.addEventListener('addtrack', dropPictures);
  dropPictures();
  if (!earlier) watchReplays(media);
  captures.set(media, stream);
  return stream;
}

function watchReplays(media: HTMLMediaElement): void {
  media.addEventListener('ended', () => awaitingReplay.add(media));
  // The capture phase puts this ahead of the listeners that ask for the stream.
  media.addEventListener('playing', () => awaitingReplay.delete(media), { capture: true });
}

function captureOrExplain(media: Capturable): MediaStream {
  try {
    return media.captureStream();
  } catch (error) {
    // A redirect to another origin shows only here.
    if ((error as Error).name !== 'SecurityError') throw error;
    throw new NgxRiveVoiceError(OTHER_ORIGIN, error);
  }
}
