import type { NativeRuntime } from 'ngx-rive/common';
import type { MeshShape } from '../picture/effects';
import type { Wrap } from '../picture/picture';

/** The runtime's ways to wrap an image, by value. */
export const WRAPS: readonly Wrap[] = ['clamp', 'repeat', 'mirror'];

/** Where the fields of the WASM's objects are, in words of four bytes. */
const MESH = { vertices: 1, uvs: 2, indices: 3, vertexCount: 4, indexCount: 5, sampler: 6 };
const BUFFER = { byteLength: 4, store: 8 };
const STORE = { bytes: 1 };

/** A call that draws a mesh, taken apart. */
export interface MeshCall {
  readonly shape: MeshShape;
  /** The arguments that would draw its image flat. */
  readonly imageCall: unknown[];
}

/** Reads the arguments of `_drawImageMesh`. Null if this version of the runtime gives them in a new way. */
export function readMesh(native: NativeRuntime, call: unknown[]): MeshCall | null {
  const { buffer: heap } = (native as unknown as { HEAPF32: Float32Array<ArrayBuffer> }).HEAPF32;
  const [image, mesh, blend, opacity] = call;
  if (call.length === 8 && typeof mesh === 'object') {
    const shape = readHeldMesh(heap, mesh!);
    (mesh as { unref?(): void }).unref?.();
    return shape && { shape, imageCall: [image, blend, opacity] };
  }
  // Before 2.50, a call ends with the address and length of each list, and then a box.
  const lists = call.slice(-10, -4);
  if (call.length < 13 || !lists.every(Number.isInteger)) {
    return null;
  }
  const [verticesAt, numbers, uvsAt, , indicesAt, indexCount] = lists as number[];
  const shape: MeshShape = {
    vertices: new Float32Array(heap, verticesAt, numbers).slice(),
    uvs: new Float32Array(heap, uvsAt, numbers).slice(),
    indices: new Uint16Array(heap, indicesAt, indexCount).slice(),
    wraps: ['clamp', 'clamp'],
    isSmooth: true,
  };
  return { shape, imageCall: call.slice(0, -10) };
}

/** No method gives a mesh's lists, so they are read from the heap. Their lengths prove its layout. */
function readHeldMesh(heap: ArrayBuffer, handle: object): MeshShape | null {
  const words = new Uint32Array(heap);
  const field = (address: number, index: number): number => words[address / 4 + index];
  // A handle has one hidden record, whose only number is the address. Their names change with each build.
  const [record] = Reflect.ownKeys(handle).map((key) => Reflect.get(handle, key));
  const mesh = Object.values<number>(record ?? {}).find(Number.isInteger) ?? NaN;
  const read = (list: number, byteLength: number): ArrayBuffer | null => {
    const buffer = field(mesh, list);
    const start = field(field(buffer, BUFFER.store), STORE.bytes);
    const isSound =
      field(buffer, BUFFER.byteLength) === byteLength &&
      start > 0 &&
      start + byteLength <= heap.byteLength;
    return isSound ? heap.slice(start, start + byteLength) : null;
  };
  const [vertices, uvs] = [MESH.vertices, MESH.uvs].map((list) =>
    read(list, field(mesh, MESH.vertexCount) * 8),
  );
  const indices = read(MESH.indices, field(mesh, MESH.indexCount) * 2);
  const [across, down, filter] = new Uint8Array(Uint32Array.of(field(mesh, MESH.sampler)).buffer);
  if (!vertices || !uvs || !indices || !WRAPS[across] || !WRAPS[down]) {
    return null;
  }
  return {
    vertices: new Float32Array(vertices),
    uvs: new Float32Array(uvs),
    indices: new Uint16Array(indices),
    wraps: [WRAPS[across], WRAPS[down]],
    isSmooth: filter === 0,
  };
}
