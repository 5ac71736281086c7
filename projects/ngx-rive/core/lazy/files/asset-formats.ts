import { NgxRiveError } from '../../engine/errors';
import type { NgxRiveAssetInfo } from '../../files/file-contents';
import { isCutOff } from './cut-off';
import { findImpostor, leadingText } from './diagnose';

/** Image, font or audio. */
export type AssetKind = NgxRiveAssetInfo['kind'];

/* eslint-disable no-control-regex */
const FONT_START = /^(\0\x01\0\0|OTTO|true|ttcf)/;
const AUDIO_START = /^(RIFF[^]{4}WAVE|ID3|\xff[\xe0-\xff]|fLaC)/;
/* eslint-enable no-control-regex */

/** Whether the browser can show `bytes` the way the runtime will: as an `<img>` with a blob URL. */
export function canShowImage(bytes: Uint8Array): Promise<boolean> {
  const url = URL.createObjectURL(new Blob([bytes as BlobPart], { type: 'image/png' }));
  return new Promise<boolean>((resolve) => {
    const image = new Image();
    image.onload = () => resolve(true);
    image.onerror = () => resolve(false);
    image.src = url;
  }).finally(() => URL.revokeObjectURL(url));
}

/** Why an image that is what it claims to be may still not show. */
export const UNSHOWABLE_IMAGE =
  'is no image that the browser can decode (PNG, JPEG or WebP), or the CSP lacks "img-src blob:".';

/** Throws unless the runtime can use `bytes`. Given others, it hangs or draws nothing. */
export async function checkAsset(kind: AssetKind, bytes: Uint8Array, label: string): Promise<void> {
  const problem = findImpostor(bytes, label)?.message ?? (await formatProblem(kind, bytes, label));
  if (problem) {
    throw new NgxRiveError('invalid-asset', `Could not use the ${kind}: ${problem}`);
  }
}

async function formatProblem(
  kind: AssetKind,
  bytes: Uint8Array,
  label: string,
): Promise<string | null> {
  const start = leadingText(bytes);
  if (isCutOff(bytes)) {
    return `${label} is cut off (${bytes.length} bytes).`;
  }
  if (kind === 'image') {
    return (await canShowImage(bytes)) ? null : `${label} ${UNSHOWABLE_IMAGE}`;
  }
  if (kind === 'audio') {
    return AUDIO_START.test(start) ? null : `${label} is not WAV, MP3 or FLAC.`;
  }
  if (/^wOF[F2]/.test(start)) {
    return `${label} is a WOFF font, with which Rive draws nothing. Use TTF or OTF.`;
  }
  return FONT_START.test(start) ? null : `${label} is not a TTF or OTF font.`;
}
