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

const copies = new WeakMap<object, WeakRef<Bytes>>();

/** Whether a value is a buffer or a view. `instanceof` would fail for one of another window. */
export function isBytes(value: unknown): value is Source {
  return 'byteLength' in Object(value);
}

/** Whether a value is a `Blob` or a `File`, of this window or another. */
export function isBlob(value: unknown): value is Blob {
  return /^\[object (Blob|File)]$/.test(Object.prototype.toString.call(value));
}

/** A blob's bytes. */
export async function readBlob(blob: Blob): Promise<Bytes> {
  if (blob.arrayBuffer) {
    return new Uint8Array(await blob.arrayBuffer());
  }
  // That is all that jsdom has.
  const reader = new FileReader();
  await new Promise((resolve, reject) => {
    reader.onload = resolve;
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(blob);
  });
  return new Uint8Array(reader.result as ArrayBuffer);
}

/**
 * What a buffer holds now: the same copy for as long as that is in use and the buffer is unchanged.
 * Caches go by this, since the app may fill one buffer again and again.
 */
export function currentBytes(source: Source): Bytes {
  const known = copies.get(source)?.deref();
  if (known && (known === source || sameBytes(known, viewOf(source)))) {
    return known;
  }
  const copy = copyBytes(source);
  copies.set(source, new WeakRef(copy)).set(copy, new WeakRef(copy));
  return copy;
}

/** Whether two views hold the same. */
export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) {
    at++;
  }
  return at === a.length && at === b.length;
}
