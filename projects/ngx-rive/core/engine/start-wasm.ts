import type { NativeRuntime, RiveModule } from './runtime-types';

/** The app's own copy of the WASM. */
export interface Wasm {
  bytes: Uint8Array<ArrayBuffer>;
  url?: string;
}

/** Gives the runtime the app's WASM, and takes away its fallback to a CDN. */
export function handOverWasm(
  { RuntimeLoader: loader }: RiveModule,
  wasm: Wasm | undefined,
  wasmFallbackUrl: string | null | undefined,
): void {
  // Version 2.37.0 has neither `setWasmFallbackUrl` nor `setWasmBinary`.
  if (wasm || wasmFallbackUrl !== undefined) {
    loader.setWasmFallbackUrl?.(wasmFallbackUrl ?? null);
  }
  if (wasm) {
    loader.setWasmBinary?.(wasm.bytes.buffer);
    if (wasm.url || !loader.setWasmBinary) {
      loader.setWasmUrl(wasm.url ?? URL.createObjectURL(new Blob([wasm.bytes])));
    }
  }
}

/**
 * Starts the WASM without its one false alarm. The only way to learn whether an artboard has a
 * view model is to ask for it, and the WASM logs an error when there is none. It binds
 * `console.error` once, as it starts, so it is handed a filter for just that moment.
 */
export function startWasm({ RuntimeLoader }: RiveModule): Promise<NativeRuntime> {
  const log = console.error;
  const filter = (...details: unknown[]): void => {
    if (!String(details[0]).startsWith('Could not find a View Model linked to')) {
      (console.error === filter ? log : console.error)(...details);
    }
  };
  console.error = filter;
  try {
    return RuntimeLoader.awaitInstance();
  } finally {
    console.error = log;
  }
}
