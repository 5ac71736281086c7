import { type AppConfig, NgxRiveError, toRiveError } from 'ngx-rive/common';
import { leadingText } from './diagnose';

// WOFF and WOFF2 are a TTF or OTF, compressed. The runtime reads neither, and draws nothing with them.

const HEADER_BYTES = 44;
const ENTRY_BYTES = 20;

/**
 * The font inside a WOFF or WOFF2 file. Any other bytes come back as they are.
 * @param checkSize Is told how large that font is before it is unpacked, and may throw.
 */
export async function unpackFont(
  bytes: Uint8Array,
  label: string,
  { woff2 }: Pick<AppConfig, 'woff2'>,
  checkSize: (bytes: number) => void,
): Promise<Uint8Array> {
  const signature = leadingText(bytes.subarray(0, 4));
  if (signature !== 'wOFF' && signature !== 'wOF2') {
    return bytes;
  }
  if (signature === 'wOF2' && !woff2) {
    throw new NgxRiveError(
      'invalid-asset',
      `Could not use the font: ${label} is WOFF2, which needs a decoder. Use its WOFF, TTF or OTF, or run "npm install woff-lib" and add woff2: () => import('woff-lib/woff2/decode') to provideRive.`,
    );
  }
  try {
    const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const size = header.getUint32(16);
    checkSize(size);
    return await (signature === 'wOFF'
      ? unpackWoff(bytes, header, size)
      : (await woff2!()).woff2Decode(bytes));
  } catch (cause) {
    throw toRiveError(
      cause,
      'invalid-asset',
      `Could not unpack the web font ${label}, which may be cut off`,
    );
  }
}

/** WOFF deflates each table by itself, which every browser can undo. */
async function unpackWoff(bytes: Uint8Array, woff: DataView, size: number): Promise<Uint8Array> {
  const count = woff.getUint16(12);
  const font = new Uint8Array(size);
  const directory = new DataView(font.buffer);
  directory.setUint32(0, woff.getUint32(4));
  directory.setUint16(4, count);
  let end = 12 + 16 * count;
  const tables = Array.from({ length: count }, async (_, index) => {
    const [tag, start, packedSize, tableSize, checksum] = [0, 4, 8, 12, 16].map((field) =>
      woff.getUint32(HEADER_BYTES + ENTRY_BYTES * index + field),
    );
    [tag, checksum, end, tableSize].forEach((value, field) =>
      directory.setUint32(12 + 16 * index + 4 * field, value),
    );
    // Unlike `subarray`, these throw for a table that lies outside its file.
    const table = new Uint8Array(font.buffer, end, tableSize);
    const packed = new Uint8Array(bytes.slice(start, start + packedSize).buffer, 0, packedSize);
    end += Math.ceil(tableSize / 4) * 4;
    return packedSize < tableSize ? inflate(packed, table) : table.set(packed);
  });
  await Promise.all(tables);
  return font;
}

async function inflate(packed: Uint8Array<ArrayBuffer>, table: Uint8Array): Promise<void> {
  const { readable, writable } = new DecompressionStream('deflate');
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  // The reader hears of a failure too.
  Promise.all([writer.write(packed), writer.close()]).catch(() => undefined);
  for (let at = 0, part = await reader.read(); !part.done; part = await reader.read()) {
    table.set(part.value, at);
    at += part.value.length;
  }
}
