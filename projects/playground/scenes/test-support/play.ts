import { RuntimeLoader } from '@rive-app/canvas';
import { readFileSync } from 'node:fs';

/** Loads a file into the real runtime, with its default view model bound, to be stepped by hand. */
export async function play(bytes: Uint8Array, artboardName?: string) {
  const wasm = readFileSync(require.resolve('@rive-app/canvas/rive.wasm'));
  RuntimeLoader.setWasmFallbackUrl(null);
  RuntimeLoader.setWasmBinary(Uint8Array.from(wasm).buffer);
  const runtime: any = await RuntimeLoader.awaitInstance();

  const assets: { name: string; size: number }[] = [];
  const loader = new runtime.CustomFileAssetLoader({
    loadContents(asset: any, contents: Uint8Array) {
      assets.push({ name: asset.name, size: contents.length });
      // Node cannot decode images, so claim them and leave them empty.
      return asset.isImage;
    },
  });
  const file = await runtime.load(bytes, loader, false);
  const artboard = artboardName ? file.artboardByName(artboardName) : file.defaultArtboard();
  const machine = new runtime.StateMachineInstance(artboard.stateMachineByIndex(0), artboard);
  const model = file.viewModelCount() ? file.defaultArtboardViewModel(artboard) : null;
  const data = model?.defaultInstance();
  if (data) machine.bindViewModelInstance(data);

  const events: any[] = [];
  /** Plays for a while, and tells whether anything still moves. */
  function advance(seconds = 1 / 60): boolean {
    let moving = false;
    for (let frame = 0; frame < Math.round(seconds * 60); frame++) {
      for (let i = 0; i < machine.reportedEventCount(); i++)
        events.push(machine.reportedEventAt(i));
      moving = machine.advanceAndApply(1 / 60);
    }
    return moving;
  }
  function click(x: number, y: number): void {
    machine.pointerDown(x, y, 0);
    machine.pointerUp(x, y, 0);
    advance();
  }
  const inputs = Array.from({ length: machine.inputCount() }, (_, i) => machine.input(i));
  const input = (name: string) => inputs.find((candidate) => candidate.name === name);

  machine.advanceAndApply(0);
  return { file, artboard, machine, data, assets, events, input, advance, click };
}
