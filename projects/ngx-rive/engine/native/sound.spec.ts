import {
  artboard,
  audioAsset,
  encode,
  fireAt,
  layer,
  loop,
  riv,
  state,
} from '../../../playground/scenes/writer';
import { tone } from '../../test-support/fixtures';
import { setUp } from '../../test-support/mount';

const beep = riv.AudioEvent({ name: 'beep', assetId: audioAsset('beep', tone(1)) });
const rang = riv.Event({ name: 'rang' });
const chime = loop('chime', 60, fireAt(30, beep), fireAt(30, rang));
const bell = encode(
  artboard(
    { name: 'Bell', width: 10, height: 10 },
    beep,
    rang,
    riv.StateMachine({ name: 'Main' }, layer('Ring', state(chime))),
  ),
);

// The manual states this as a limit. A runtime that lifts it should fail here.
it("a timeline's sounds and events need a state machine", async () => {
  const { show, rive } = setUp({ files: { '/bell.riv': bell } });
  const createScriptProcessor = jest.fn(() => ({ connect() {}, disconnect() {} }));
  const idle = async () => undefined;
  const context = {
    sampleRate: 48_000,
    createScriptProcessor,
    resume: idle,
    suspend: idle,
    close: idle,
  };
  Object.assign(globalThis, { AudioContext: jest.fn(() => context) });
  const heard = async (inputs: object) => {
    const events: string[] = [];
    await show({ src: '/bell.riv', ...inputs }, { riveEvent: ({ name }) => events.push(name) });
    await rive.step(40);
    // The first sound makes the mixer.
    return {
      hasMixer: createScriptProcessor.mock.calls.length > 0,
      hasEvent: events.includes('rang'),
    };
  };
  expect(await heard({ animations: 'chime' })).toEqual({ hasMixer: false, hasEvent: false });
  expect(await heard({ stateMachine: 'Main' })).toEqual({ hasMixer: true, hasEvent: true });
});
