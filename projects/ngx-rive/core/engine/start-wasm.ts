import type { NativeRuntime, RiveModule } from './runtime-types';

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
