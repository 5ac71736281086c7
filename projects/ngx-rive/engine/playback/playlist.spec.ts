import {
  artboard,
  encode,
  keys,
  layer,
  loop,
  pose,
  riv,
  state,
} from '../../../playground/scenes/writer';
import { setUp } from '../../test-support/mount';
import { sharedFile, sharedFiles } from '../../test-support/shared-files';

const empty = (name: string) => riv.StateMachine({ name });
const working = (name: string) => riv.StateMachine({ name }, layer('Idle', state(pose('idle'))));

/** A file whose second artboard has these machines, and the one at `marked` as its default. */
function fileWith(machines: any[], marked = 0, hasMotion = false) {
  const dot = riv.Node();
  const animations = hasMotion
    ? [pose('bare'), loop('spin', 60, keys(dot, { x: { 0: 0, 60: 9 } }))]
    : [];
  return encode(
    artboard({ name: 'First', width: 9, height: 9 }, working('Other')),
    artboard(
      { name: 'Été', width: 9, height: 9, defaultStateMachineId: machines[marked] },
      dot,
      animations,
      machines,
    ),
  );
}

async function playing(file: Uint8Array, name: string) {
  const { show, logged } = setUp({ files: { '/file.riv': file } });
  const rive = (await show({ src: '/file.riv', artboard: name })).component.rive()!;
  return { names: [...rive.playingStateMachineNames, ...rive.playingAnimationNames], logged };
}

describe('with nothing named, a canvas plays', () => {
  it.each([
    ["the designer's default", () => fileWith([working('A'), working('B')], 1), 'B'],
    ['a working machine before an empty default', () => fileWith([empty('A'), working('B')]), 'B'],
    [
      'an animation with keys before an empty machine',
      () => fileWith([empty('A')], 0, true),
      'spin',
    ],
    ['an empty machine if nothing else moves', () => fileWith([empty('A'), empty('B')], 1), 'B'],
  ])('%s', async (_, file, expected) => {
    const { names, logged } = await playing(file(), 'Été');
    expect([names, logged.warn]).toEqual([[expected], []]);
  });

  (sharedFiles.length ? it : it.skip)('the default that the editor has marked', async () => {
    expect((await playing(sharedFile('cases/off.riv'), 'Success')).names).toEqual(['Animation']);
  });
});

describe('an asset that the file does not hold', () => {
  it.each(['/frame.riv', '/hosted.riv'])('and nobody supplies is named, for %s', async (src) => {
    const { show, logged } = setUp();
    const { component } = await show({ src });
    expect([component.status(), logged.warn]).toEqual([
      'success',
      [expect.stringMatching(/\.riv does not hold its image "picture".*"assets"/)],
    ]);
  });

  it.each([
    { assets: { picture: '/cyan.png' } },
    { assets: { picture: null } },
    { assetLoader: () => true },
  ])('is nothing to warn of with %o', async (inputs) => {
    const { show, logged } = setUp();
    await show({ src: '/frame.riv', ...inputs });
    expect(logged.warn).toEqual([]);
  });
});
