import type { Page } from '@playwright/test';

/** Gives the pixels of each of a file's artboards, half a second in. */
export type DrawFile = (url: string) => Promise<Buffer[]>;

const SIZE = 100;

/** Loads a build into the page without the library, and gives a function that draws files with it. */
export async function loadBuild(page: Page, build: string): Promise<DrawFile> {
  await page.addScriptTag({ path: require.resolve(`@rive-app/${build}`) });
  const stage = await page.evaluateHandle(
    async ([wasmUrl, size]) => {
      const { RuntimeLoader } = (window as any).rive;
      RuntimeLoader.setWasmFallbackUrl(null);
      RuntimeLoader.setWasmUrl(wasmUrl);
      const native = await RuntimeLoader.awaitInstance();
      const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
      return { native, canvas, renderer: native.makeRenderer(canvas, true) };
    },
    [`/wasm/${build}`, SIZE] as const,
  );
  return async (url) => {
    const pictures = await stage.evaluate(draw, url);
    return pictures.map((picture) => Buffer.from(picture, 'base64'));
  };
}

async function draw({ native, canvas, renderer }: any, url: string): Promise<string[]> {
  const bytes = new Uint8Array(await (await fetch(url)).arrayBuffer());
  const webGlImages = (): HTMLImageElement[] =>
    'decodeWebGL2Image' in native ? [...(native.images?.values() ?? [])] : [];
  const earlier = webGlImages();
  const file = await native.load(bytes, undefined, false);
  // The WebGL build hands out a file before its images have loaded.
  const images = webGlImages().filter((image) => !earlier.includes(image));
  await Promise.all(
    images
      .filter((image) => !image.complete)
      .map((image) => new Promise((loaded) => image.addEventListener('load', loaded))),
  );
  const { width, height } = canvas;
  const pictures: string[] = [];
  for (let index = 0; index < file.artboardCount(); index++) {
    const artboard = file.artboardByIndex(index);
    const machine =
      artboard.stateMachineCount() > 0 &&
      new native.StateMachineInstance(artboard.stateMachineByIndex(0), artboard);
    const data = file.viewModelCount() && file.defaultArtboardViewModel(artboard);
    if (data) (machine || artboard).bindViewModelInstance(data.defaultInstance());
    for (let frame = 0; frame < 30; frame++) {
      if (machine) machine.advanceAndApply(1 / 60);
      else artboard.advance(1 / 60);
    }
    const frame = { minX: 0, minY: 0, maxX: width, maxY: height };
    renderer.clear();
    renderer.save();
    renderer.align(native.Fit.contain, native.Alignment.center, frame, artboard.bounds);
    artboard.draw(renderer);
    renderer.restore();
    renderer.flush();
    native.resolveAnimationFrame();
    const copy = new OffscreenCanvas(width, height).getContext('2d')!;
    copy.drawImage(canvas, 0, 0);
    pictures.push(btoa(String.fromCharCode(...copy.getImageData(0, 0, width, height).data)));
  }
  return pictures;
}
