import {
  computed,
  createEnvironmentInjector,
  EnvironmentInjector,
  runInInjectionContext,
  effect,
  Injector,
  isSignal,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { setUp } from '../../test-support/mount';

const watch = (work: () => void) => effect(work, { injector: TestBed.inject(Injector) });

describe('simple properties', () => {
  it('are null until the file is known, and then hold its values', async () => {
    const { add, rive, logged } = setUp();
    const data = add({ src: '/lab.riv' }).directive.bind();
    const read = () => [
      data.number('level').value(),
      data.string('label').value(),
      data.boolean('on').value(),
      data.color('tint').value(),
      data.enum('mood').value(),
      data.enum('mood').values(),
      data.string('pet/name').value(),
    ];
    expect(read()).toEqual([null, null, null, null, null, [], null]);
    await rive.ready();
    expect(read()).toEqual([10, 'Ada', false, 0xffff0000, 'calm', ['calm', 'happy'], 'Rex']);
    expect(isSignal(data.viewModel)).toBe(true);
    expect(data.viewModel()!.name).toBe('Lab');
    expect(logged).toEqual({ warn: [], error: [] });
  });

  it('read back at once, so that two increments in one tick add two', async () => {
    const { directive, shown } = await setUp().show({ src: '/lab.riv' });
    const level = directive.bind().number('level');
    level.value.update((value) => value! + 1);
    level.setValue(level.value()! + 1);
    expect([level.value(), shown().number('level')!.value]).toEqual([12, 12]);
    level.value.set(0.1);
    expect(level.value()).toBe(0.1);
  });

  it('keep a write made before load for the first frame', async () => {
    const { add, rive } = setUp();
    let atReady: unknown;
    const { directive } = add(
      { src: '/lab.riv' },
      {
        riveReady: ({ frameCount, viewModelInstance: data }) =>
          (atReady = [frameCount, data.string('pet/name').value, data.color('tint').value >>> 0]),
      },
    );
    directive.bind().string('pet/name').setValue('Fido');
    directive.bind().color('tint').setAlpha(128);
    expect(directive.bind().string('pet/name').value()).toBe('Fido');
    await rive.ready();
    expect(atReady).toEqual([0, 'Fido', 0x80ff0000]);
  });

  it('follow the file, and notify only those that changed', async () => {
    const { show, rive } = setUp();
    const { directive, click } = await show({ src: '/lab.riv' });
    const [levels, labels]: unknown[][] = [[], []];
    watch(() => levels.push(directive.bind().number('level').value()));
    watch(() => labels.push(directive.bind().string('label').value()));
    await rive.step();
    await click();
    expect([levels, labels]).toEqual([[10, 77], ['Ada']]);
  });

  it.each(['paused', 'off screen'])("follow the runtime's own API while %s", async (how) => {
    const { show, rive } = setUp();
    const { directive, shown } = await show({ src: '/lab.riv', paused: how === 'paused' });
    rive.setVisible(directive.canvas, how === 'paused');
    const level = directive.bind().number('level');
    expect(level.value()).toBe(10);
    await rive.step(3);
    shown().number('level')!.value = 4;
    await rive.step();
    expect(level.value()).toBe(4);
  });

  it('track nothing when written', async () => {
    const { show, rive } = setUp();
    const data = (await show({ src: '/lab.riv' })).directive.bind();
    const run = jest.fn(() => {
      data.number('level').value.update((value) => value! + 1);
      data.color('tint').setOpacity(0.5);
      data.trigger('go').trigger();
    });
    watch(run);
    await rive.step();
    data.number('level').setValue(50);
    data.color('tint').setValue('blue');
    await rive.step(2);
    expect(run).toHaveBeenCalledTimes(1);
  });

  it('take colours as numbers, text and channels', async () => {
    const tint = (await setUp().show({ src: '/lab.riv' })).directive.bind().color('tint');
    const after = (write: () => void) => (write(), tint.value()!.toString(16));
    expect(after(() => tint.setValue('tomato'))).toBe('ffff6347');
    expect(after(() => tint.setValue('#1238'))).toBe('88112233');
    expect(after(() => tint.setRgb(1, 2, 3))).toBe('88010203');
    expect(after(() => tint.setRgba(255, 0, 300, 16))).toBe('10ff00ff');
    expect(after(() => tint.setOpacity(1))).toBe('ffff00ff');
    expect(after(() => tint.setValue(-1))).toBe('ffffffff');
    expect(after(() => tint.setValue('rgba(0, 0, 255, 0.2)'))).toBe('330000ff');
  });

  it.each<[string, (data: any) => void, string]>([
    ['NaN', (data) => data.number('level').setValue(NaN), 'finite 32-bit number, not NaN'],
    ['a number past 32 bits', (data) => data.number('level').setValue(1e39), 'not 1e+39'],
    ['text for a number', (data) => data.number('level').setValue('5'), 'not "5"'],
    ['null for a string', (data) => data.string('label').setValue(null), 'a string, not null'],
    ['an unknown colour', (data) => data.color('tint').setValue('tomatoe'), 'not "tomatoe"'],
    ['a NaN channel', (data) => data.color('tint').setOpacity(NaN), 'finite channels'],
    ['an unknown enum value', (data) => data.enum('mood').setValue('sad'), '"calm", "happy"'],
    ['a path of the wrong kind', (data) => data.number('label').setValue(1), 'of kind string'],
    ['an unknown path', (data) => data.string('pet/nam').setValue('x'), 'It has: "name"'],
    ['an unknown artboard', (data) => data.artboard('slot').setValue('X'), '"Lab", "Badge"'],
    ['null for an artboard', (data) => data.artboard('slot').setValue(null), 'not null'],
  ])('refuse %s, and say why', async (_, write, reason) => {
    const { show, logged } = setUp();
    const data = (await show({ src: '/lab.riv' })).directive.bind();
    write(data);
    expect(logged).toEqual({ warn: [expect.stringContaining(reason)], error: [] });
    expect(data.number('level').value()).toBe(10);
    expect(data.string('label').value()).toBe('Ada');
    expect(data.color('tint').value()).toBe(0xffff0000);
    expect(data.enum('mood').value()).toBe('calm');
  });
});

describe('bindings', () => {
  it('are the same for equal parameters, and so are refs, also inside computed', async () => {
    const { directive } = await setUp().show({ src: '/lab.riv' });
    const name = computed(() => directive.bind({ instance: { name: 'Grace' } }).string('pet/name'));
    expect(name().value()).toBe('Tom');
    expect(name()).toBe(
      directive
        .bind({ instance: { name: 'Grace' } })
        .viewModel('pet')
        .string('name'),
    );
    expect(directive.bind({})).toBe(directive.bind());
    expect(directive.bind({ viewModel: 'Lab' })).toBe(
      directive.bind({ instance: 'default', viewModel: 'Lab' }),
    );
  });

  it('agree at once when they share an instance', async () => {
    const { directive } = await setUp().show({ src: '/lab.riv', paused: true });
    const other = directive.bind({ viewModel: 'Lab' }).number('level');
    expect(other.value()).toBe(10);
    directive.bind().number('level').setValue(3);
    expect(other.value()).toBe(3);
  });

  it('show the one asked for last, and keep the values of both', async () => {
    const { show, rive } = setUp();
    const { directive, shown } = await show({ src: '/lab.riv' });
    const who = signal('Ada');
    const current = computed(() => directive.bind({ instance: { name: who() } }));
    const turnTo = async (name: string) => {
      who.set(name);
      current();
      await rive.step();
      return [shown().number('level')!.value, directive.bind().string('label').value()];
    };
    current().number('level').setValue(1);
    expect(await turnTo('Grace')).toEqual([10, 'Grace']);
    current().number('level').setValue(2);
    expect(await turnTo('Ada')).toEqual([1, 'Ada']);
    expect(await turnTo('Grace')).toEqual([2, 'Grace']);
  });

  it('settle when one effect asks for two and reads the shown one', async () => {
    const { show, rive } = setUp();
    const { directive } = await show({ src: '/lab.riv' });
    const seen: unknown[] = [];
    directive.bind();
    watch(() => {
      directive.bind({ instance: { name: 'Ada' } });
      directive.bind({ instance: { name: 'Grace' } });
      seen.push(directive.bind().string('label').value());
    });
    await rive.step(3);
    expect(seen).toEqual(['Ada', 'Grace']);
  });

  it('give a blank instance for "new", and an unshown one for autoBind: false', async () => {
    const { directive, shown } = await setUp().show({ src: '/lab.riv' });
    directive.bind({ autoBind: false }).string('label').setValue('hidden');
    expect(shown().string('label')!.value).toBe('Ada');
    expect(directive.bind({ instance: 'new' }).string('label').value()).toBe('');
    expect(shown().string('label')!.value).toBe('');
  });

  it('show nothing with autoBind off, until bind() asks', async () => {
    const { directive } = await setUp().show({ src: '/lab.riv', autoBind: 'false' });
    expect(directive.rive()!.viewModelInstance).toBeNull();
    expect(directive.bind().viewModelInstance()).toBe(directive.rive()!.viewModelInstance);
    expect(directive.bind().string('label').value()).toBe('Ada');
  });

  it('follow an instance that the app binds through the runtime', async () => {
    const { show, rive } = setUp();
    const { directive } = await show({ src: '/lab.riv' });
    const label = directive.bind().string('label');
    directive.rive()!.bindViewModelInstance(directive.bind().viewModel()!.instanceByName('Grace'));
    await rive.step();
    expect(label.value()).toBe('Grace');
  });

  it('follow a nested view model that is replaced', async () => {
    const { directive, shown } = await setUp().show({ src: '/lab.riv' });
    const name = directive.bind().string('pet/name');
    const tom = directive.rive()!.viewModelByName('Pet')!.instanceByName('Tom')!;
    expect(name.value()).toBe('Rex');
    shown().replaceViewModel('pet', tom);
    expect(name.value()).toBe('Tom');
    name.setValue('Tim');
    expect(tom.string('name')!.value).toBe('Tim');
  });

  it('keep their values through a change of state machine or artboard', async () => {
    const { show, rive } = setUp();
    const { directive, set, shown } = await show({ src: '/lab.riv' });
    directive.bind().number('level').setValue(5);
    set({ stateMachine: 'Other' });
    await rive.ready();
    expect(shown().number('level')!.value).toBe(5);
    set({ artboard: 'Pet', stateMachine: null });
    await rive.ready();
    expect(directive.bind().string('name').value()).toBe('Rex');
    expect(directive.bind().number('level').value()).toBeNull();
    set({ artboard: 'Lab' });
    await rive.ready();
    expect(directive.bind().number('level').value()).toBe(5);
  });

  it("take a new file's values, except those that an effect holds", async () => {
    const { show, rive } = setUp();
    const { directive, set, shown } = await show({ src: '/lab.riv' });
    const data = directive.bind();
    data.string('label').setValue('once');
    watch(() => data.number('level').setValue(42));
    await rive.step();
    set({ src: '/clock.riv' });
    await rive.ready();
    expect(data.viewModel()!.name).toBe('Clock');
    set({ src: '/lab.riv' });
    await rive.ready();
    expect([data.string('label').value(), shown().number('level')!.value]).toEqual(['Ada', 42]);
  });

  it.each([
    [{ viewModel: 'Lap' }, 'unknown-view-model', /"Lap" in .*lab\.riv\. It has: .*"Lab"/],
    [{ instance: { name: 'Eve' } }, 'unknown-instance', /"Eve" .* It has: "Ada", "Grace"/],
    [{ global: 'Colors' }, 'unknown-view-model', /global view model "Colors"/],
  ])('report %j, and the canvas plays on', async (params, code, message) => {
    const { show, rive } = setUp();
    const { directive, errors, shown } = await show({ src: '/lab.riv' });
    const heard = errors();
    expect(directive.bind(params).string('label').value()).toBeNull();
    await rive.step();
    expect(heard).toMatchObject([{ code, message: expect.stringMatching(message) }]);
    expect([directive.error(), directive.status()]).toEqual([heard[0], 'success']);
    expect(shown().string('label')!.value).toBe('Ada');
  });

  it('are inert after destroy', async () => {
    const { show, rive, logged } = setUp();
    const { directive, destroy } = await show({ src: '/lab.riv' });
    const data = directive.bind();
    const [mood, go] = [data.enum('mood'), data.trigger('go')];
    destroy();
    await rive.step();
    mood.setValue('happy');
    go.trigger();
    data.image('photo').setValue('/cyan.png');
    directive.bind({ instance: 'new' }).number('level').setValue(1);
    await rive.step();
    expect([mood.value(), go.fired(), data.viewModel(), data.viewModelInstance()]).toEqual([
      null,
      0,
      null,
      null,
    ]);
    expect(directive.bind({ instance: 'new' }).number('level').value()).toBeNull();
    expect([rive.requests.length, logged]).toEqual([1, { warn: [], error: [] }]);
  });
});

describe('triggers', () => {
  it('reach the state machine, also when fired before load', async () => {
    const { add, rive } = setUp();
    const states: string[] = [];
    const { directive } = add(
      { src: '/lab.riv' },
      { riveStateChange: (names) => states.push(...names) },
    );
    directive.bind().trigger('go').trigger();
    await rive.ready();
    await rive.step(2);
    expect(states).toContain('gone');
  });

  it('tell each listener of each firing once, from either side', async () => {
    const { show, rive } = setUp();
    const { directive, click, shown } = await show({ src: '/lab.riv' });
    const [first, second, runtimeOwn] = [jest.fn(), jest.fn(), jest.fn()];
    const tapped = directive.bind().trigger('tapped', { onTrigger: first });
    directive.bind().trigger('tapped', { onTrigger: first });
    directive.bind().trigger('tapped', { onTrigger: second });
    shown().trigger('tapped')!.on(runtimeOwn);
    tapped.trigger();
    tapped.trigger();
    await rive.step(3);
    await click();
    await rive.step(3);
    expect([tapped.fired(), first.mock.calls.length, second.mock.calls.length]).toEqual([3, 3, 3]);
    // The runtime merges the two firings of one frame.
    expect(runtimeOwn).toHaveBeenCalledTimes(2);
  });

  it("replace the listeners of an effect's previous run", async () => {
    const { show, rive } = setUp();
    const data = (await show({ src: '/lab.riv' })).directive.bind();
    const round = signal(1);
    const heard: string[] = [];
    watch(() => {
      const now = round();
      data.trigger('go', { onTrigger: () => heard.push(`a${now}`) });
      data.trigger('go', { onTrigger: () => heard.push(`b${now}`) });
    });
    TestBed.tick();
    round.set(2);
    TestBed.tick();
    data.trigger('go').trigger();
    await rive.step();
    expect(heard).toEqual(['a2', 'b2']);
  });

  it('drop a listener with its effect, its run, its component or its signal', async () => {
    const { show, rive } = setUp();
    const data = (await show({ src: '/lab.riv' })).directive.bind();
    const heard: string[] = [];
    const listen = (name: string, end?: AbortSignal) =>
      data.trigger('go', { onTrigger: () => heard.push(name), signal: end });
    const injector = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
    const [wanted, end] = [signal(true), new AbortController()];
    effect(() => listen('effect'), { injector });
    watch(() => wanted() && listen('run'));
    runInInjectionContext(injector, () => listen('constructor'));
    listen('signal', end.signal);
    listen('canvas');
    await rive.step();
    data.trigger('go').trigger();
    await rive.step();
    expect(heard.splice(0).sort()).toEqual(['canvas', 'constructor', 'effect', 'run', 'signal']);

    injector.destroy();
    wanted.set(false);
    end.abort();
    await rive.step();
    data.trigger('go').trigger();
    await rive.step();
    expect(heard).toEqual(['canvas']);
  });
});

describe('state machine inputs', () => {
  it('are cached, start at their initial value, and follow the instance', async () => {
    const { add, rive } = setUp();
    const states: string[] = [];
    const { directive, set } = add(
      { src: '/lab.riv' },
      { riveStateChange: (names) => states.push(...names) },
    );
    const amount = computed(() => directive.stateMachineInput('Main', 'amount', 9)());
    expect(amount()).toBeNull();
    await rive.ready();
    expect([amount()!.value, states.includes('high')]).toEqual([9, true]);
    expect(directive.stateMachineInput('Main', 'amount')).toBe(
      directive.stateMachineInput('Main', 'amount'),
    );
    set({ src: null });
    await rive.ready();
    expect(amount()).toBeNull();
  });

  it('name the right inputs for a wrong one', async () => {
    const { show, logged } = setUp();
    const { directive } = await show({ src: '/lab.riv' });
    expect(directive.stateMachineInput('Main', 'amont')()).toBeNull();
    expect(logged.warn).toContainEqual(expect.stringMatching(/"amont".*It has: "amount"/));
  });
});
