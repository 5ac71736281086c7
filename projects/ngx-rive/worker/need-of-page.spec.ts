import { files } from '../test-support/fixtures';
import { needOfPage } from './need-of-page';
import { runRiveWorker } from './public-api';

/** A file of format 7 that holds one object of this type, with no properties. */
const withObject = (type: number) =>
  new Uint8Array([...Buffer.from('RIVE'), 7, 0, 0, 0, (type % 128) + 128, type >> 7, 0]);

describe('what a file needs of the page', () => {
  it.each([
    [files['/sound.riv'], /has sounds/],
    [withObject(653), /focus, keys/],
    [withObject(569), /focus, keys/],
    [withObject(521), /scrolls/],
  ])('is named: %#', (bytes, need) => expect(needOfPage(bytes)).toMatch(need));

  it('is nothing for a plain file, or for bytes that are no file', () => {
    const all = [files['/lab.riv'], files['/lab.riv'].subarray(0, 99), files['/cyan.png']];
    expect(all.map(needOfPage)).toEqual([undefined, undefined, undefined]);
  });
});

it('runRiveWorker() refuses to run on the page', () => {
  expect(() => runRiveWorker()).toThrow('outside a worker');
});
