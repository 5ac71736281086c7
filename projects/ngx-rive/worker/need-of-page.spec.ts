import { TextDecoder } from 'node:util';
import { artboard, encode, riv } from '../../playground/scenes/writer';
import { files } from '../test-support/fixtures';
import { needOfPage } from './need-of-page';
import { runRiveWorker } from './public-api';

/** A file of format 7 that holds one object of this type, with no properties. */
const withObject = (type: number) =>
  new Uint8Array([...Buffer.from('RIVE'), 7, 0, 0, 0, (type % 128) + 128, type >> 7, 0]);

/** A file with a script whose code holds this name. */
const scripted = (inCode: string) =>
  encode(
    riv.ScriptAsset(
      { name: 'code' },
      riv.FileAssetContents({ bytes: Buffer.from(`\0\xe2${inCode}\x04draw`, 'latin1') }),
    ),
    artboard({ name: 'Main', width: 10, height: 10 }),
  );

// jsdom has none.
Object.assign(globalThis, { TextDecoder });

describe('what a file needs of the page', () => {
  it.each([
    [files['/sound.riv'], /has sounds/],
    [withObject(653), /focus, keys/],
    [withObject(569), /focus, keys/],
    [withObject(521), /scrolls/],
    [scripted('gamepadEvent'), /gamepad/],
    [scripted('gamepadConnected'), /gamepad/],
    [scripted('gamepadDisconnected'), /gamepad/],
    [scripted('pointerScroll'), /scrolls/],
  ])('is named: %#', (bytes, need) => expect(needOfPage(bytes)).toMatch(need));

  it("is nothing for another script, or for a handler's name with no script", () => {
    const named = encode(artboard({ name: 'gamepadEvent', width: 10, height: 10 }));
    expect([scripted('pointerDown'), named].map(needOfPage)).toEqual([undefined, undefined]);
  });

  it('is nothing for a plain file, or for bytes that are no file', () => {
    const all = [files['/lab.riv'], files['/lab.riv'].subarray(0, 99), files['/cyan.png']];
    expect(all.map(needOfPage)).toEqual([undefined, undefined, undefined]);
  });
});

it('runRiveWorker() refuses to run on the page', () => {
  expect(() => runRiveWorker()).toThrow('outside a worker');
});
