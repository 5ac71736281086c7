import { setUp } from '../../test-support/mount';

async function showButton(inputs = {}) {
  const { show, rive } = setUp();
  let clicks = 0;
  const view = await show(
    { src: '/button.riv', isTouchScrollEnabled: true, ...inputs },
    { riveTrigger: () => clicks++ },
  );
  /** Sends events at a point over the button, as a mouse or as one finger. */
  const send = async (...types: string[]) => {
    for (const type of types) {
      const place = { clientX: 50, clientY: 50 };
      const event = type.startsWith('mouse')
        ? new MouseEvent(type, place)
        : Object.assign(
            new Event(type),
            type.startsWith('touch')
              ? { changedTouches: [{ identifier: 7, ...place }] }
              : { pointerType: type === 'pointercancel' ? 'touch' : 'mouse' },
          );
      view.directive.canvas.dispatchEvent(event);
      await rive.step(2);
    }
  };
  const state = () => ({
    clicks,
    pressed: view.shown().boolean('pressed')!.value,
    hovered: view.shown().boolean('hovered')!.value,
  });
  return { ...view, rive, send, state };
}

const ECHO = ['mousemove', 'mousedown', 'mouseup'];
const untouched = { clicks: 0, pressed: false, hovered: false };

describe('a gesture', () => {
  it.each([
    ['the browser takes over', ['pointercancel', 'touchmove', 'touchend']],
    ['is cancelled', ['touchcancel']],
    ['is cancelled in both ways', ['pointercancel', 'touchcancel']],
  ])('that %s ends its press with no click, and the next tap clicks', async (_, ending) => {
    const { send, state } = await showButton();
    await send('touchstart');
    expect(state().pressed).toBe(true);
    await send(...ending);
    expect(state()).toEqual(untouched);
    await send('touchstart', 'touchend');
    expect(state()).toEqual({ ...untouched, clicks: 1 });
  });

  it.each([
    ['nothing changes', [], {}],
    ['the finger has moved a little', ['touchmove'], {}],
    ['the fit changes', [], { fit: 'cover' }],
    ['the instance starts over', [], { stateMachine: 'Main' }],
  ])(
    'of one tap clicks once when %s, and the mouse works afterwards',
    async (_, moves, changes) => {
      const { send, state, set, rive } = await showButton();
      await send('touchstart', ...moves, 'touchend');
      set(changes);
      await rive.ready();
      await send(...ECHO);
      expect(state()).toEqual({ ...untouched, clicks: 1 });
      await send('mousedown', 'mouseup');
      expect(state().clicks).toBe(2);
    },
  );

  it.each([['mousemove'], ['mousemove', 'mousedown'], ['touchstart']])(
    'of %s ends when the listeners are turned off',
    async (...types) => {
      const { send, state, set, rive } = await showButton();
      await send(...types);
      expect(state().hovered).toBe(true);
      set({ shouldDisableRiveListeners: true });
      await rive.step(2);
      expect(state()).toEqual(untouched);
    },
  );

  it('that ends during a pause has ended when the file plays again', async () => {
    const { send, state, component, rive } = await showButton();
    await send('mousemove', 'mousedown');
    component.pause();
    await send('mouseup', 'mouseout');
    component.play();
    await rive.step(2);
    expect(state()).toEqual(untouched);
  });
});
