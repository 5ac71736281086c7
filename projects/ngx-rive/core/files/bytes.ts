/** Bytes in a buffer of their own. */
export type Bytes = Uint8Array<ArrayBuffer>;

/** Bytes as the app may give them. */
export type Source = ArrayBuffer | ArrayBufferView;

/** Copies bytes into a buffer of their own, which the caller can no longer change. */
export function copyBytes(source: Source): Bytes {
  return viewOf(source).slice();
}

/** A view of the bytes, with no copy. */
export function viewOf(source: Source): Uint8Array {
  // A buffer that was transferred has no length, and refuses any view.
  if (!source.byteLength) {
    return new Uint8Array();
  }
  return ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
}
