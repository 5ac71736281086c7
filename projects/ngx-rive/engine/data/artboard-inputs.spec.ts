import { appErrors, setUp } from '../../test-support/mount';
import { sharedFiles } from '../../test-support/shared-files';

const withEditorFiles = sharedFiles.length ? it : it.skip;
const ours = (lines: string[]) => lines.filter((line) => line.startsWith('[ngx-rive'));
const inputOf = ({ component }: any, name: string) =>
  component
    .rive()
    .stateMachineInputs('Main')
    .find((input: any) => input.name === name);

describe('inputs', () => {
  it('are in before the first frame, and again after a restart', async () => {
    const { show, rive } = setUp();
    const states: string[] = [];
    const seen: unknown[] = [];
    const view = await show(
      { src: '/switch.riv', inputs: { lit: true, count: 4 } },
      {
        riveReady: (instance) => seen.push(instance.stateMachineInputs('Main')[1].value),
        riveStateChange: (names) => states.push(...names),
      },
    );
    view.component.reset();
    await rive.ready();
    await rive.step(2);
    expect([seen, states.includes('bright')]).toEqual([[4, 4], true]);
  });

  it('write only what changed, and leave a key with null alone', async () => {
    const { show, rive } = setUp();
    const view = await show({ src: '/switch.riv', inputs: { lit: false, count: 4 } });
    await view.click();
    view.set({ inputs: { lit: false, count: null } });
    await rive.step();
    expect([inputOf(view, 'lit').value, inputOf(view, 'count').value]).toEqual([
      true,
      Math.fround(0.1),
    ]);
    view.set({ inputs: { lit: false, count: 4 } });
    await rive.step();
    expect(inputOf(view, 'count').value).toBe(4);
  });

  it("tell of the file's changes in a copy, and never of the app's own", async () => {
    const { show, rive } = setUp();
    const changes: object[] = [];
    const given = Object.freeze({ count: 0.7 });
    const view = await show(
      { src: '/switch.riv', inputs: { count: 1 } },
      { inputsChange: (inputs) => changes.push(inputs) },
    );
    view.set({ inputs: given });
    await rive.step(2);
    await view.click();
    await rive.step(2);
    view.set({ inputs: changes[0] });
    await rive.step(2);
    view.set({ inputs: given });
    await rive.step(2);
    expect([changes, inputOf(view, 'count').value]).toEqual([[{ count: 0.1 }], Math.fround(0.7)]);
  });

  it('are written again after the runtime has stopped and played', async () => {
    const { show, rive } = setUp();
    const view = await show({ src: '/switch.riv', inputs: { count: 4 } });
    view.component.rive()!.stop();
    view.set({ inputs: { count: 5 } });
    view.component.rive()!.play('Main');
    await rive.step();
    expect(inputOf(view, 'count').value).toBe(5);
  });

  it('warn of a wrong name or type, and the other keys still apply', async () => {
    const { show, logged } = setUp();
    const view = await show({ src: '/switch.riv', inputs: { lt: true, count: NaN, lit: true } });
    await show({ src: '/switch.riv', inputs: [1] });
    expect(inputOf(view, 'lit').value).toBe(true);
    expect(ours(logged.warn)).toEqual([
      expect.stringMatching(/no input "lt" .* It has: "lit", "count"\./),
      expect.stringMatching(/"count" of "inputs" takes a finite 32-bit number, not NaN/),
      expect.stringMatching(/"inputs" takes an object/),
    ]);
  });

  it("report a getter that throws as the app's error", async () => {
    const { show } = setUp();
    const [thrown, fault] = [appErrors(), new Error('from the app')];
    const inputs = {
      get lit() {
        throw fault;
      },
    };
    const { component } = await show({ src: '/switch.riv', inputs });
    expect([component.status(), new Set(thrown)]).toEqual(['success', new Set([fault])]);
  });

  it('take their triggers through fire(), also before load', async () => {
    const { add, rive } = setUp();
    const states: string[] = [];
    const outputs = { riveStateChange: (names: string[]) => states.push(...names) };
    add({ src: '/switch.riv' }, outputs).component.fire('flash');
    await rive.ready();
    await rive.step(2);
    expect(states).toContain('flashed');
  });

  withEditorFiles('reach a nested artboard, both ways', async () => {
    const { show, rive, logged } = setUp();
    const changes: object[] = [];
    const inputs = { 'CircleOuter/CircleInner/CircleInnerState': true, 'Nowhere/x': true };
    const { component } = await show(
      { src: '/runtime_nested_inputs.riv', inputs },
      { inputsChange: (changed) => changes.push(changed) },
    );
    await rive.step(2);
    component.rive()!.setBooleanStateAtPath('CircleInnerState', false, 'CircleOuter/CircleInner');
    await rive.step(2);
    expect(changes).toEqual([{ ...inputs, 'CircleOuter/CircleInner/CircleInnerState': false }]);
    expect(ours(logged.warn)).toEqual([expect.stringContaining('no input "Nowhere/x"')]);
  });
});

describe('textRuns', () => {
  it('are in before the first frame, follow changes, and draw no notice from the runtime', async () => {
    const { show, rive, logged } = setUp();
    const { component, set } = await show({ src: '/text.riv', textRuns: { caption: 'One' } });
    const caption = component.textRun('caption').value;
    expect(caption()).toBe('One');
    set({ paused: true, textRuns: { caption: '' } });
    await rive.step(2);
    expect([caption(), logged.warn]).toEqual(['', []]);
  });

  it('warn of a wrong name or type', async () => {
    const { show, logged } = setUp();
    await show({ src: '/text.riv', textRuns: { captoin: 'x', caption: 3 } });
    expect(logged.warn).toEqual([
      expect.stringMatching(/no text run "captoin" .* It has: "caption"\./),
      expect.stringMatching(/"caption" of "textRuns" takes a string, not 3/),
    ]);
  });
});

describe('a key in the wrong input', () => {
  it.each([
    ['/switch.riv', 'values', 'lit', 'a state machine input', 'Put it in "inputs"'],
    ['/lab.riv', 'values', 'amount', 'a state machine input', 'Put it in "inputs"'],
    ['/text.riv', 'values', 'caption', 'a text run', 'Put it in "textRuns"'],
    ['/switch.riv', 'values', 'flash', 'a trigger', "Call fire('flash')"],
    ['/switch.riv', 'inputs', 'flash', 'a trigger', "Call fire('flash')"],
    ['/lab.riv', 'inputs', 'level', 'a view model property', 'Put it in "values"'],
    ['/lab.riv', 'textRuns', 'pet/name', 'a view model property', 'Put it in "values"'],
  ])('is named with its cure: %s, %s, %s', async (src, input, key, what, cure) => {
    const { show, logged } = setUp();
    await show({ src, [input]: { [key]: 1 } });
    expect(ours(logged.warn)).toEqual([
      expect.stringContaining(`"${key}" of "${input}" is ${what}`),
    ]);
    expect(ours(logged.warn)[0]).toContain(cure);
  });
});
