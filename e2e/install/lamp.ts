import {
  artboard,
  encode,
  fill,
  fire,
  fired,
  is,
  keys,
  layer,
  loop,
  on,
  pose,
  prop,
  riv,
  state,
  to,
  viewModel,
} from '../../projects/playground/scenes/writer';

/**
 * The file that the apps show: a background of the bound `tint`, a bar that never stops, and a
 * button in the centre. The trigger `ring` makes the file write 42 to `loudness`.
 */
export function lampFile(): Uint8Array {
  const bulb = viewModel(
    'Bulb',
    { watts: prop.number(40), blown: prop.trigger() },
    { Default: {}, Bright: { watts: 100 } },
  );
  const theme = viewModel('Theme', { mood: prop.string('cosy') });
  theme.object.set({ viewModelType: 2 });
  const lamp = viewModel('Lamp', {
    tint: prop.color('#000000'),
    label: prop.string('Hall'),
    mode: prop.enum('Mode', ['day', 'night']),
    loudness: prop.number(),
    ring: prop.trigger(),
    touched: prop.trigger(),
    bulb: prop.viewModel(bulb),
    spares: prop.list(bulb, ['Default']),
    face: prop.font(),
  });

  const box = (x: number, y: number, size: number) =>
    riv.Shape({ x, y }, riv.Rectangle({ width: size, height: size }), fill('#ffffff'));
  const button = box(100, 100, 40).set({ name: 'Button' });
  const bar = box(0, 180, 20).set({ name: 'Bar' });
  const bell = riv.Node().bind('x', lamp.path('loudness'), 'write');
  const pressed = riv.Event({ name: 'pressed' });
  const dim = riv.StateMachineBool({ name: 'dim' });
  const ringing = state(pose('ringing', keys(bell, { x: 42 })));
  const dimmed = state(pose('dimmed'));

  const bytes = encode(
    artboard(
      { name: 'Lamp', width: 200, height: 200, viewModelId: lamp.object },
      fill(lamp.path('tint')),
      [button, bar, bell, pressed],
      riv.StateMachine(
        { name: 'Machine' },
        dim,
        layer('Bar', state(loop('slide', 600, keys(bar, { x: { 0: 10, 600: 190 } })))),
        layer('Bell', [
          state(pose('quiet'), to(ringing, { when: fired(lamp.path('ring')) })),
          ringing,
        ]),
        layer('Light', [state(pose('bright'), to(dimmed, { when: is(dim, '==', true) })), dimmed]),
        on('down', button, fire(pressed), fire(lamp.path('touched'))),
      ),
    ),
    artboard(
      { name: 'Bulb', width: 100, height: 100, viewModelId: bulb.object },
      riv.StateMachine(
        { name: 'Glow' },
        riv.StateMachineNumber({ name: 'heat' }),
        riv.StateMachineTrigger({ name: 'tap' }),
        layer('Rest', state(pose('resting'))),
      ),
    ),
    theme.object,
  );

  // As in the editor's files, a table of contents lets an old runtime skip `viewModelType` (981).
  const tableOfContents = [0xd5, 0x07, 0, 0, 0, 0, 0];
  return Uint8Array.from([...bytes.subarray(0, 7), ...tableOfContents, ...bytes.subarray(8)]);
}
