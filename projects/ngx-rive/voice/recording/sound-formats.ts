const CONVERT = 'Convert it to MP3, or to a WAV of 16-bit PCM.';

/** What a file may be in place of sound that browsers decode, by its first bytes. */
const OTHER_FILES: readonly (readonly [RegExp, string])[] = [
  [/^(\xef\xbb\xbf)?\s*</, 'It is an HTML page or XML. Is its URL right?'],
  [/^(\xef\xbb\xbf)?\s*[{[]/, "It is JSON, perhaps a service's error or sound in base64."],
  [/^version https:\/\/git-lfs/, 'It is a Git LFS pointer. Run "git lfs pull".'],
  [/^FORM[^]{4}AIF/, `It is AIFF. ${CONVERT}`],
  [/^caff/, `It is CAF. ${CONVERT}`],
  [/^\.snd/, `It is AU. ${CONVERT}`],
  [/^#!AMR/, `It is AMR. ${CONVERT}`],
  [/^0&\xb2u/, `It is WMA. ${CONVERT}`],
];

const WAV_CODECS: Partial<Record<number, string>> = { 0x02: 'ADPCM', 0x11: 'ADPCM', 0x31: 'GSM' };

/** Room for the notes that recorders put before a WAV's format. */
const HEAD_BYTES = 4096;

/** How the samples of a WAV are stored. */
interface WavFormat {
  readonly codec: number;
  readonly bits: number;
  readonly isBigEndian: boolean;
}

/** Null for anything but a WAV. */
export function wavFormat(bytes: Uint8Array): WavFormat | null {
  const head = headOf(bytes);
  const at = /^(RIFF|RIFX|RF64)[^]{4}WAVE/.test(head) ? head.indexOf('fmt ', 12) : -1;
  if (at < 0) return null;
  const isBigEndian = head.startsWith('RIFX');
  const field = (offset: number): number => {
    const [first, second] = bytes.subarray(at + offset);
    return isBigEndian ? (first << 8) | second : (second << 8) | first;
  };
  return { codec: field(8), bits: field(22), isBigEndian };
}

/** Why a browser would refuse this file, and what to do about it. */
export function whyUndecodable(bytes: Uint8Array): string {
  const wav = wavFormat(bytes);
  const encoding =
    wav &&
    (WAV_CODECS[wav.codec] ?? (wav.isBigEndian ? 'big-endian' : wav.bits === 64 && '64-bit'));
  if (encoding) return `It is a WAV of ${encoding} samples. ${CONVERT}`;
  const head = headOf(bytes);
  return (
    OTHER_FILES.find(([start]) => start.test(head))?.[1] ??
    'It is damaged, or not in a format such as WAV or MP3.'
  );
}

function headOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, HEAD_BYTES));
}
