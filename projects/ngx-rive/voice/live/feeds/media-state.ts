import { NgxRiveVoiceError } from '../../voice-error';

/** After each of these, an element may have begun or ceased to play. */
export const MEDIA_EVENTS = ['playing', 'pause', 'ended', 'emptied', 'error'];

export const OTHER_ORIGIN =
  'it comes from another origin. Give the element crossorigin="anonymous", ' +
  'and serve the file with an Access-Control-Allow-Origin header.';

export const isPlaying = (media: HTMLMediaElement): boolean =>
  !media.paused && !media.ended && media.readyState > media.HAVE_NOTHING;

/** Throws for sound that Web Audio would give as silence, with no word of why. */
export function refuseUnreadable(media: HTMLMediaElement): void {
  if (media.error) {
    const detail = media.error.message || `media error ${media.error.code}`;
    throw new NgxRiveVoiceError(
      `the element could not load or decode it (${detail}).`,
      media.error,
    );
  }
  if (isPlaying(media) && isFromOtherOrigin(media)) throw new NgxRiveVoiceError(OTHER_ORIGIN);
}

function isFromOtherOrigin({ srcObject, crossOrigin, currentSrc }: HTMLMediaElement): boolean {
  if (srcObject || crossOrigin !== null || !currentSrc.startsWith('http')) return false;
  return new URL(currentSrc).origin !== location.origin;
}
