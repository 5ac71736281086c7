import { Rive, RiveFile, RuntimeLoader } from '@rive-app/canvas';

/** Counts the runtime's files and instances from now on. */
export function countHandles() {
  const parses = jest.spyOn(RiveFile.prototype, 'init');
  const starts = jest.spyOn(Rive.prototype as any, 'init');
  const alive = (spy: jest.SpyInstance, isAlive: (handle: any) => unknown) =>
    spy.mock.contexts.filter(isAlive).length;
  return {
    parses: () => parses.mock.calls.length,
    alive: () => ({
      files: alive(parses, (file) => file.file),
      instances: alive(starts, (rive) => !rive.destroyed),
    }),
  };
}

/** Counts the images that are decoded from now on. The runtime must have loaded. */
export async function countImages() {
  const native = await RuntimeLoader.awaitInstance();
  const decode = native.decodeImage;
  const destructors: jest.SpyInstance[] = [];
  jest.spyOn(native, 'decodeImage').mockImplementation((bytes, done) =>
    decode(bytes, (image) => {
      // The WASM tells an image's JavaScript side when its last reference goes.
      destructors.push(jest.spyOn(image as any, '__destruct'));
      done(image);
    }),
  );
  return {
    decoded: () => destructors.length,
    alive: () => destructors.filter((spy) => !spy.mock.calls.length).length,
  };
}
