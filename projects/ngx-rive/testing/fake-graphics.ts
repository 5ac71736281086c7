import type { Patches } from './patches';

const CONTEXT_METHODS =
  'save restore transform setTransform resetTransform clearRect fillRect fill stroke clip ' +
  'drawImage getImageData createLinearGradient createRadialGradient createConicGradient createPattern';

/** An object with every method, each of which does nothing, and gives another such object. */
function inert(): object {
  return new Proxy({}, { get: (_, name) => (name === 'then' ? undefined : () => inert()) });
}

function InertClass(): object {
  return inert();
}

/** A 2D context that draws nothing. It does parse colours, which colour refs rely on. */
function createContext(canvas: HTMLCanvasElement): object {
  let accepted: string[] = [];
  return {
    ...Object.fromEntries(CONTEXT_METHODS.split(' ').map((name) => [name, () => inert()])),
    canvas,
    set fillStyle(value: unknown) {
      accepted = typeof value === 'string' ? [value, ...accepted.slice(0, 1)] : accepted;
    },
    get fillStyle(): string {
      return accepted.map(resolveColor).find(Boolean) ?? '#000000';
    },
  };
}

function resolveColor(text: string): string {
  const probe = document.createElement('span');
  probe.style.color = text;
  const color = probe.style.color && getComputedStyle(probe).color;
  return color.startsWith('rgb') ? color : '';
}

function readBlob(blob: Blob): Promise<ArrayBuffer> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as ArrayBuffer);
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(blob);
  });
}

/** The size of a PNG, one pixel for the other formats, and null for what is no image. */
function imageSize(buffer: ArrayBuffer): { width: number; height: number } | null {
  const start = String.fromCharCode(...new Uint8Array(buffer).subarray(0, 24));
  if (start.length === 24 && start.startsWith('\x89PNG')) {
    const view = new DataView(buffer);
    return { width: view.getUint32(16), height: view.getUint32(20) };
  }
  return /^(\xff\xd8\xff|GIF8|RIFF[^]{4}WEBP)/.test(start) ? { width: 1, height: 1 } : null;
}

/** Gives jsdom what the runtime draws, decodes and plays with. `track` hears of each decode. */
export function fakeGraphics(patches: Patches, track: (work: Promise<unknown>) => void): void {
  const contexts = new WeakMap<HTMLCanvasElement, object>();
  const canvasPrototype = HTMLCanvasElement.prototype;
  patches.set(canvasPrototype, 'getContext', function (this: HTMLCanvasElement, type: string) {
    contexts.set(this, contexts.get(this) ?? createContext(this));
    return type === '2d' ? contexts.get(this) : null;
  });
  patches.set(canvasPrototype, 'toBlob', (done: BlobCallback, type = 'image/png') =>
    done(new Blob([], { type })),
  );
  for (const name of ['Path2D', 'DOMMatrix', 'AudioContext']) {
    patches.setGlobal(name, InertClass);
  }
  if (!Blob.prototype.arrayBuffer) {
    patches.set(Blob.prototype, 'arrayBuffer', function (this: Blob) {
      const bytes = readBlob(this);
      track(bytes);
      return bytes;
    });
  }

  // This one stays: the garbage collector frees the runtime's images long after a test.
  URL.revokeObjectURL ??= () => undefined;
  const blobs = new Map<string, Blob>();
  let blobCount = 0;
  patches.set(URL, 'createObjectURL', (blob: Blob) => {
    const url = `blob:test/${blobCount++}`;
    blobs.set(url, blob);
    return url;
  });
  patches.set(URL, 'revokeObjectURL', (url: string) => blobs.delete(url));
  patches.setGlobal('Image', function () {
    const image = document.createElement('img');
    const load = async (blob: Blob): Promise<void> => {
      const size = imageSize(await blob.arrayBuffer());
      Object.assign(image, size).dispatchEvent(new Event(size ? 'load' : 'error'));
    };
    return Object.defineProperty(image, 'src', {
      get: () => image.getAttribute('src'),
      set: (url: string) =>
        blobs.has(url) ? track(load(blobs.get(url)!)) : image.setAttribute('src', url),
    });
  });
}
