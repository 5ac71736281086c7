// Browsers show as much of a picture as they get, and the runtime takes a font that lacks most of its
// glyphs. Each of these formats says where it should end.

/** Whether a PNG, JPEG, WebP, TTF or OTF file ends too soon. Any other bytes pass. */
export function isCutOff(bytes: Uint8Array): boolean {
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
