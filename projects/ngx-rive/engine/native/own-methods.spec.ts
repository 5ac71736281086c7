import { files } from '../../test-support/fixtures';
import { setUp } from '../../test-support/mount';
import { countHandles } from '../../test-support/native-handles';

describe("the runtime's own", () => {
  it('reset() leaves text runs on the new artboard', async () => {
    const { directive } = await setUp().show({ src: '/text.riv' });
    const caption = directive.textRun('caption');
    caption.setValue('before');
    directive.rive()!.reset();
    expect(caption.value()).toBe('Hello');
    caption.setValue('after');
    expect(directive.rive()!.getTextRunValue('caption')).toBe('after');
  });

  it.each([
    [{ autoplay: true }, 'kept'],
    [{ autoplay: true, stateMachine: 'Main', autoBind: true }, 'Ada'],
  ])('reset(%j) leaves inputs, values and the pointer working', async (parameters, label) => {
    const { show, rive } = setUp();
    const { directive, set, shown, click } = await show({ src: '/lab.riv', values: { level: 1 } });
    const amount = directive.stateMachineInput('Main', 'amount', 2);
    directive.bind().string('label').setValue('kept');
    amount()!.value = 9;
    directive.rive()!.reset(parameters);
    expect([amount()!.value, shown().number('level')!.value]).toEqual([2, 1]);
    expect([shown().string('label')!.value, directive.isPlaying()]).toEqual([label, true]);
    set({ values: { level: 2 } });
    await rive.step();
    expect(shown().number('level')!.value).toBe(2);
    await click();
    expect(directive.bind().number('level').value()).toBe(77);
  });

  it('reset() refuses a wrong name before it frees anything', async () => {
    const instance = (await setUp().show({ src: '/lab.riv' })).directive.rive()!;
    expect(() => instance.reset({ artboard: 'Lap' })).toThrow(/"Lap".*It has: "Lab"/);
    expect(instance.playingStateMachineNames).toEqual(['Main']);
  });

  it('stop() and cleanup() leave no ref on freed memory', async () => {
    const { show } = setUp();
    const lab = (await show({ src: '/lab.riv' })).directive;
    const text = (await show({ src: '/text.riv' })).directive;
    const [amount, caption] = [lab.stateMachineInput('Main', 'amount'), text.textRun('caption')];
    lab.rive()!.stop();
    text.rive()!.cleanup();
    expect([amount(), caption.value()]).toEqual([null, null]);
  });

  it('load() moves text runs to the new file, and gives the old one back', async () => {
    const { show, rive } = setUp();
    const handles = countHandles();
    const { directive, destroy } = await show({ src: '/lab.riv' });
    directive.rive()!.load({ buffer: files['/text.riv'].slice().buffer });
    await rive.until(() => directive.textRun('caption').value() === 'Hello');
    destroy();
    await rive.step();
    expect(handles.alive()).toEqual({ files: 0, instances: 0 });
  });

  it("removeAllRiveEventListeners() leaves the library's in place", async () => {
    const heard = jest.fn();
    const { directive, click } = await setUp().show({ src: '/lab.riv' }, { riveEvent: heard });
    const level = directive.bind().number('level');
    expect(level.value()).toBe(10);
    directive.rive()!.removeAllRiveEventListeners();
    await click();
    expect([level.value(), heard.mock.calls.length]).toEqual([77, 1]);
  });

  it('stop event is fired by no restart and no destroy', async () => {
    const { show, rive } = setUp();
    const onStop = jest.fn();
    const { directive, destroy } = await show({ src: '/clock.riv', riveOptions: { onStop } });
    directive.reset();
    await rive.ready();
    destroy();
    await rive.step();
    expect(onStop).not.toHaveBeenCalled();
  });
});
