import { setUp } from '../../test-support/mount';

const listening = { valuesChange: () => undefined, inputsChange: () => undefined };

const causes: [string, (view: any) => unknown][] = [
  ['advance()', ({ component }) => component.advance(0.1)],
  ['a change of another input', ({ set }) => set({ textRuns: {} })],
  ['a new listener', ({ component }) => component.riveTrigger.subscribe(() => undefined)],
];

describe('with a one-way input and a listener of its output', () => {
  it.each([...causes, ['stop()', ({ component }) => component.stop()]] as typeof causes)(
    "%s does not undo a ref's write",
    async (_, cause) => {
      const { show, rive } = setUp();
      const view = await show({ src: '/lab.riv', values: { level: 1 } }, listening);
      view.component.bind().number('level').setValue(2);
      await rive.step(2);
      await cause(view);
      await rive.ready();
      await rive.step(2);
      expect(view.shown().number('level')!.value).toBe(2);
    },
  );

  it.each(causes)("%s does not undo a visitor's click", async (_, cause) => {
    const { show, rive } = setUp();
    const view = await show({ src: '/switch.riv', inputs: { lit: false } }, listening);
    await view.click();
    await cause(view);
    await rive.step(2);
    expect(view.component.rive()!.stateMachineInputs('Main')![0].value).toBe(true);
  });
});
