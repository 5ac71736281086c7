import { getOrCreate, type Logger, type RiveModule, type Wasm } from 'ngx-rive/common';
import { guardAgainstCrashes } from './crash-guard';
import { guardLateImages } from './decoding';
import { MemberGuard, type Runtime } from './members';
import { startWasm } from './prints';

// The runtime tells its version only in its CDN's URL, which the app's own WASM then replaces.
const installedNames = new WeakMap<RiveModule['RuntimeLoader'], string>();

/** Starts a build of the runtime, and checks its classes. Its objects are checked as they are made. */
export async function startRuntime(
  module: RiveModule,
  wasm: Wasm | undefined,
  wasmFallbackUrl: string | null | undefined,
  log: Logger,
): Promise<Runtime> {
  const { RuntimeLoader } = module;
  const installed = getOrCreate(installedNames, RuntimeLoader, () => {
    const urls = `${RuntimeLoader.getWasmUrl()} ${RuntimeLoader.getWasmFallbackUrl?.()}`;
    return /@rive-app\/[\w-]+@[^/]+/.exec(urls)?.[0] ?? 'of an unknown version';
  });
  const guard = new MemberGuard(installed, log);
  checkClasses(module, guard);
  const refetch = wasm?.refetch;
  handOverWasm(module, wasm, refetch ? null : wasmFallbackUrl);
  const native = await startWasm(module, log).catch(async (cause: unknown) => {
    if (!refetch) {
      throw cause;
    }
    // After an upgrade, the browser may still have the old version's WASM under the same URL.
    handOverWasm(module, await refetch(), wasmFallbackUrl);
    return startWasm(module, log);
  });
  const crash = guardAgainstCrashes(native, RuntimeLoader, guard.has(RuntimeLoader, 'isLoading'));
  if (crash.hasHappened) {
    throw new Error('a file has crashed it, and it cannot be started again. Reload the page.');
  }
  guard.has(native.StateMachineInstance.prototype, 'isAliasOf');
  guardLateImages(native);
  return { module, native, guard, crash };
}

function checkClasses({ Rive, ViewModelInstance }: RiveModule, guard: MemberGuard): void {
  const fields = fieldsOf(Rive.prototype);
  guard.has(
    fields,
    '_boundDraw',
    'frameRequestId',
    'lastRenderTime',
    '_needsRedraw',
    '_hasZeroSize',
  );
  guard.has(fields, 'shouldDisableRiveListeners', 'automaticallyHandleEvents');
  if ('isSettled' in Rive.prototype) {
    guard.has(fields, '_explicitlyStoppedRendering');
  }
  if ('shouldDisableGamepad' in fields) {
    guard.has(Rive.prototype, 'cleanupGamepadInteractions', 'ensureKeyboardInteractions');
  }
  guard.has(Rive.prototype, 'scheduleRendering', 'alignRenderer', '_canvasSizeChanged');
  guard.has(
    ViewModelInstance.prototype,
    'nativeInstance',
    'internalIncrementReferenceCount',
    'internalReplaceViewModel',
    'removeParent',
  );
}

/**
 * The fields that a class's methods use, as the keys of an object. They are read from the source
 * text, because a new instance lacks those that are first set on a later frame.
 */
function fieldsOf(prototype: object): object {
  const methods = Object.values(Object.getOwnPropertyDescriptors(prototype));
  const source = methods.map(({ value }) => value).join();
  return Object.fromEntries(
    Array.from(source.matchAll(/this\.(\w+)/g), ([, name]) => [name, true]),
  );
}

/** Gives the runtime the app's WASM, and takes away its fallback to a CDN. */
function handOverWasm(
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
