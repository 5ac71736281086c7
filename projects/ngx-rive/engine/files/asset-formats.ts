import { type NgxRiveAssetInfo, NgxRiveError } from 'ngx-rive/common';
import { canShowImage } from '../native/decoding';
import { findImpostor, leadingText } from './diagnose';

/** Image, font or audio. */
export type AssetKind = NgxRiveAssetInfo['kind'];

/* eslint-disable no-control-regex */
const FONT_START = /^(\0\x01\0\0|OTTO|true|ttcf)/;
const AUDIO_START = /^(RIFF[^]{4}WAVE|ID3|\xff[\xe0-\xff]|fLaC)/;
/* eslint-enable no-control-regex */

/** The longest frame of MPEG audio, in bytes. */
const LONGEST_FRAME = 2881;

/** How far the first frame of an MP3 is looked for, after its tags. */
const MOST_STRAY_BYTES = 64 * 1024;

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
    if (!AUDIO_START.test(start)) {
      return `${label} is not WAV, MP3 or FLAC.`;
    }
    return holdsSound(bytes)
      ? null
      : `${label} begins like WAV, MP3 or FLAC, but holds no such sound. It is cut off, or in another format such as AAC.`;
  }
  return FONT_START.test(start)
    ? null
    : `${label} is not a TTF or OTF font, nor a WOFF or WOFF2 of one.`;
}

/** The runtime takes any bytes for a sound, and finds out only as it plays them, in silence. */
function holdsSound(bytes: Uint8Array): boolean {
  const start = leadingText(bytes.subarray(0, 4));
  if (start.startsWith('ID3')) {
    const size = bytes.subarray(6, 10).reduce((sum, byte) => sum * 128 + byte, 0);
    return holdsSound(bytes.subarray(10 + size));
  }
  if (start === 'RIFF') {
    return startOfWavSamples(bytes) < bytes.length;
  }
  if (start === 'fLaC') {
    return startOfFlacFrames(bytes) < bytes.length;
  }
  // The end of an AAC frame's header often looks like the start of an MP3's.
  const isAac = /^\xff[\xf0\xf1\xf8\xf9]/.test(start);
  return !isAac && bytes.subarray(0, MOST_STRAY_BYTES).some((_, at) => startsMpegFrames(bytes, at));
}

function startOfWavSamples(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const samplesChunk = 0x64617461; // "data"
  let at = 12;
  while (at + 8 <= bytes.length && view.getUint32(at) !== samplesChunk) {
    const size = view.getUint32(at + 4, true);
    at += 8 + size + (size % 2);
  }
  return at + 8;
}

function startOfFlacFrames(bytes: Uint8Array): number {
  let at = 4;
  for (let isLast = false; !isLast && at < bytes.length;) {
    isLast = bytes[at] >= 0x80;
    at += 4 + ((bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3]);
  }
  return at;
}

/** Whether a frame's header is here, and two like it follow. Other data often looks like one alone. */
function startsMpegFrames(bytes: Uint8Array, first: number): boolean {
  const [kind, rate] = [bytes[first + 1], bytes[first + 2] & 0x0c];
  const isHeader = (at: number): boolean =>
    bytes[at] === 0xff &&
    bytes[at + 1] === kind &&
    (bytes[at + 2] & 0x0c) === rate &&
    bytes[at + 2] < 0xf0;
  const isReserved = (kind & 0x18) === 0x08 || (kind & 0x06) === 0 || rate === 0x0c;
  let found = kind >= 0xe0 && !isReserved && isHeader(first) ? 1 : 0;
  for (let last = first, at = first + 4; found && found < 3 && at <= last + LONGEST_FRAME; at++) {
    if (isHeader(at)) {
      [last, found] = [at, found + 1];
    }
  }
  return found === 3;
}

// Browsers show as much of a picture as they get, and the runtime takes a font that lacks most of its
// glyphs. Each of these formats says where it should end.

/** Whether a PNG, JPEG, WebP, TTF or OTF file ends too soon. Any other bytes pass. */
function isCutOff(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  try {
    return expectedLength(view, start) > bytes.length;
  } catch {
    // Even the part that holds the lengths is missing.
    return true;
  }
}

function expectedLength(view: DataView, start: string): number {
  if (start.startsWith('\x89PNG')) {
    return endOfPng(view);
  }
  if (start.startsWith('\xff\xd8\xff')) {
    return endOfJpeg(view);
  }
  if (/^RIFF[^]{4}WEBP/.test(start)) {
    return 8 + view.getUint32(4, true);
  }
  if (start.startsWith('ttcf')) {
    // The runtime uses the first font of a collection.
    return endOfFont(view, view.getUint32(12));
  }
  return ['\0\x01\0\0', 'OTTO', 'true'].includes(start.slice(0, 4)) ? endOfFont(view, 0) : 0;
}

function endOfPng(view: DataView): number {
  const lastChunk = 0x49454e44; // "IEND"
  let at = 8;
  while (view.getUint32(at + 4) !== lastChunk) {
    at += 12 + view.getUint32(at);
  }
  return at;
}

function endOfJpeg(view: DataView): number {
  const [startOfScan, endOfImage] = [0xffda, 0xffd9];
  // The headers are stepped over, since a thumbnail among them has an end of its own.
  let at = 2;
  while (view.getUint16(at) !== startOfScan) {
    const isHeader = view.getUint8(at) === 0xff && view.getUint8(at + 1) !== 0xff;
    at += isHeader ? 2 + view.getUint16(at + 2) : 1;
  }
  while (view.getUint16(at) !== endOfImage) {
    at++;
  }
  return at;
}

function endOfFont(view: DataView, header: number): number {
  const ends = Array.from({ length: view.getUint16(header + 4) }, (_, index) => {
    const table = header + 12 + 16 * index;
    return view.getUint32(table + 8) + view.getUint32(table + 12);
  });
  return ends.length ? Math.max(...ends) : Infinity;
}
