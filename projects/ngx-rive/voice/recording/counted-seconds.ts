interface Frame {
  readonly bytes: number;
  readonly seconds: number;
}

const AAC_RATES = [96, 88.2, 64, 48, 44.1, 32, 24, 22.05, 16, 12, 11.025, 8, 7.35];
const MP3_RATES = [44.1, 48, 32];
const MPEG1_KILOBITS = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const MPEG2_KILOBITS = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];

/** So many more stray bytes than frames show that it is another kind of file. */
const MOST_STRAY_BYTES = 64 * 1024;

/**
 * The length of bare MP3 or AAC frames, or null for any other file. Those need not state it, and a
 * browser then guesses from the first ones, which are tiny if the sound begins in silence.
 */
export function countedSeconds(bytes: Uint8Array): number | null {
  let [seconds, inFrames, stray] = [0, 0, 0];
  for (let at = 0; at < bytes.length && stray <= inFrames + MOST_STRAY_BYTES;) {
    const frame = frameAt(bytes, at);
    // Other data may look like one header, but seldom like two in a row.
    if (frame && frameAt(bytes, at + frame.bytes)) {
      seconds += frame.seconds;
      inFrames += frame.bytes;
      at += frame.bytes;
    } else {
      const tag = tagLength(bytes, at);
      stray += tag ? 0 : 1;
      at += tag || 1;
    }
  }
  return inFrames > stray ? seconds : null;
}

/** The length of the ID3 tag at a place, or 0. Clips that were joined have them in the middle too. */
function tagLength(bytes: Uint8Array, at: number): number {
  const isTag = bytes[at] === 0x49 && bytes[at + 1] === 0x44 && bytes[at + 2] === 0x33;
  return isTag && bytes[at + 3] <= 4
    ? 10 + bytes.subarray(at + 6, at + 10).reduce((size, byte) => size * 128 + byte, 0)
    : 0;
}

function frameAt(bytes: Uint8Array, at: number): Frame | null {
  if (bytes[at] !== 0xff) return null;
  const header = bytes.subarray(at, at + 7);
  const frame = (header[1] & 0xf6) === 0xf0 ? aacFrame(header) : mp3Frame(header);
  // A field with a reserved value gives NaN.
  return frame && frame.bytes >= header.length && frame.seconds > 0 ? frame : null;
}

function aacFrame(header: Uint8Array): Frame {
  const blocks = (header[6] & 3) + 1;
  return {
    bytes: ((header[3] & 3) << 11) | (header[4] << 3) | (header[5] >> 5),
    seconds: (blocks * 1.024) / AAC_RATES[(header[2] >> 2) & 15],
  };
}

function mp3Frame([, kind, rates]: Uint8Array): Frame | null {
  if ((kind & 0xe6) !== 0xe2) return null;
  // MPEG 2 and 2.5 have a half and a quarter of the rates of MPEG 1.
  const divisor = [4, NaN, 2, 1][(kind >> 3) & 3];
  const [samples, kilobits] = divisor === 1 ? [1152, MPEG1_KILOBITS] : [576, MPEG2_KILOBITS];
  const rate = (MP3_RATES[(rates >> 2) & 3] * 1000) / divisor;
  const padding = (rates >> 1) & 1;
  return {
    bytes: Math.floor((samples * kilobits[rates >> 4] * 125) / rate) + padding,
    seconds: samples / rate,
  };
}
