import { Component, computed, effect, Injector, PLATFORM_ID } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Rive } from '@rive-app/canvas';
import { NgxRiveComponent, NgxRiveError, NgxRiveRegistry, provideRive } from 'ngx-rive/core';
import { files } from '../../test-support/fixtures';
import { deferred, setUp } from '../../test-support/mount';
import { countHandles } from '../../test-support/native-handles';

describe('loading', () => {
  it('is idle with no source, then loads, and is idle again', async () => {
    const { add, rive, logged } = setUp();
    const riveReady = jest.fn();
    const { directive, component, set } = add({}, { riveReady });
    await rive.step();
    expect([directive.status(), directive.error(), rive.requests]).toEqual(['idle', null, []]);
    set({ src: '/lab.riv' });
    expect([directive.status(), directive.rive()]).toEqual(['loading', null]);
    await rive.ready();
    expect([directive.status(), component.rive()!.playingStateMachineNames]).toEqual([
      'success',
      ['Main'],
    ]);
    expect(riveReady.mock.calls).toEqual([[directive.rive()]]);
    set({ src: null });
    expect([directive.status(), directive.rive(), directive.contents()]).toEqual([
      'idle',
      null,
      null,
    ]);
    expect(logged).toEqual({ warn: [], error: [] });
  });

  it('shows the source that was set last, and falls back to another', async () => {
    const { show, rive } = setUp();
    const { directive, set } = await show({ buffer: files['/clock.riv'] });
    const after = async (change: any) => (
      set(change),
      await rive.ready(),
      directive.rive()!.activeArtboard
    );
    expect(await after({ src: '/lab.riv' })).toBe('Lab');
    expect(await after({ buffer: files['/link.riv'] })).toBe('Link');
    expect(await after({ buffer: null })).toBe('Lab');
  });

  it('never shows a slow file that a fast one overtook', async () => {
    const slow = deferred();
    const { add, rive } = setUp({ files: { '/slow.riv': slow.file } });
    const shown: string[] = [];
    const { set } = add(
      { src: '/slow.riv' },
      { riveReady: (each) => shown.push(each.activeArtboard) },
    );
    set({ src: '/lab.riv' });
    await rive.ready();
    slow.resolve(files['/clock.riv']);
    await rive.step(5);
    expect(shown).toEqual(['Lab']);
  });

  it.each([
    [
      { artboard: 'Lap' },
      'unknown-artboard',
      /"Lap" in .*lab\.riv\. It has: "Lab", "Badge", "Pet"/,
    ],
    [{ stateMachine: 'main' }, 'unknown-state-machine', /"main" .* It has: "Main", "Other"/],
    [{ animations: ['spin', 'span'] }, 'unknown-animation', /"span" .* It has: .*"slide"/],
  ])('fails for %j with the right names, and recovers', async (inputs, code, message) => {
    const { show, rive } = setUp();
    const { directive, set } = await show({ src: '/lab.riv', ...inputs });
    expect(directive.error()).toBeInstanceOf(NgxRiveError);
    expect([directive.status(), directive.error()!.code]).toEqual(['failed', code]);
    expect(directive.error()!.message).toMatch(message);
    set({ artboard: null, stateMachine: null, animations: null });
    await rive.ready();
    expect([directive.status(), directive.error()]).toEqual(['success', null]);
  });

  it('recovers from a failure by reload()', async () => {
    let online = false;
    const answer = () => (online ? files['/lab.riv'] : Promise.reject(new TypeError('offline')));
    const { show, rive } = setUp({ files: { '/a.riv': answer } });
    const { directive } = await show({ src: '/a.riv' });
    expect(directive.error()).toMatchObject({ code: 'network', cause: new TypeError('offline') });
    online = true;
    directive.reload();
    await rive.ready();
    expect([directive.status(), directive.error()]).toEqual(['success', null]);
  });

  it('logs a failure once if nobody listens, and not at all if all do', async () => {
    const { add, rive, logged } = setUp();
    const riveLoadError = jest.fn();
    add({ src: '/heard.riv' }, { riveLoadError });
    add({ src: '/unheard.riv' });
    add({ src: '/unheard.riv' });
    await rive.ready();
    expect(riveLoadError).toHaveBeenCalledTimes(1);
    expect(logged.error).toEqual([expect.stringContaining('unheard.riv answered HTTP 404')]);
  });

  it('waits, when lazy, until the canvas nears the screen', async () => {
    const { add, rive } = setUp();
    rive.setVisible(document.body, false);
    const [lazy, urgent] = [add({ loading: 'lazy' }), add({ loading: 'lazy', priority: '' })];
    lazy.set({ src: '/lab.riv' });
    urgent.set({ src: '/red.riv' });
    await rive.ready();
    expect([lazy.directive.status(), rive.requests]).toEqual([
      'idle',
      ['http://localhost/red.riv'],
    ]);
    rive.setVisible(document.body, true);
    await rive.ready();
    expect(lazy.directive.status()).toBe('success');
  });

  it('starts the visible canvases first', async () => {
    const { add, rive } = setUp();
    const order: number[] = [];
    for (const index of [0, 1, 2, 3]) {
      const { directive } = add({ src: '/lab.riv' }, { riveReady: () => order.push(index) });
      rive.setVisible(directive.canvas, index > 1);
    }
    await rive.ready();
    expect(order).toEqual([2, 3, 0, 1]);
  });

  it("takes the app's defaults, and attribute text", async () => {
    const { show } = setUp({ defaults: { autoplay: false, fit: 'cover', volume: 0.5 } });
    const plain = (await show({ src: '/lab.riv' })).directive.rive()!;
    const own = (
      await show({ src: '/lab.riv', autoplay: '', fit: 'fill', layoutScaleFactor: '2' })
    ).directive.rive()!;
    expect([plain.isPlaying, plain.layout.fit]).toEqual([false, 'cover']);
    expect([own.isPlaying, own.layout.fit, own.layout.layoutScaleFactor]).toEqual([
      true,
      'fill',
      2,
    ]);
  });

  it('describes the file', async () => {
    const contents = (await setUp().show({ src: '/lab.riv' })).directive.contents()!;
    expect(contents.artboards[0]).toMatchObject({
      name: 'Lab',
      viewModel: 'Lab',
      stateMachines: [
        { name: 'Main', inputs: [{ name: 'amount', kind: 'number' }] },
        { name: 'Other' },
      ],
    });
    expect(contents.viewModels.find(({ name }) => name === 'Lab')).toMatchObject({
      instances: ['Ada', 'Grace'],
      properties: expect.arrayContaining([
        { name: 'mood', kind: 'enum', values: ['calm', 'happy'] },
        { name: 'pet', kind: 'viewModel', viewModel: 'Pet' },
      ]),
    });
    expect(contents.enums).toEqual([{ name: 'Mood', values: ['calm', 'happy'] }]);
  });
});

describe('destroy', () => {
  it.each([
    'before the fetch',
    'during the fetch',
    'while the runtime loads',
    'in the queue',
    'inside riveReady',
    'inside riveEvent',
  ])('%s frees everything, and nothing is heard afterwards', async (when) => {
    const [file, runtime] = [deferred(), deferred()];
    const { add, rive, logged } = setUp({
      files: { '/a.riv': file.file },
      runtime: () => runtime.file().then(() => import('@rive-app/canvas')),
    });
    const handles = countHandles();
    const afterwards: string[] = [];
    let destroyed = false;
    const destroyIf = (moment: string) => {
      if (moment === when) view.destroy();
      destroyed ||= moment === when;
    };
    const listen = (name: string) => [
      name,
      () => (destroyed ? afterwards.push(name) : destroyIf(`inside ${name}`)),
    ];
    const view = add(
      {},
      Object.fromEntries(
        ['riveReady', 'riveLoadError', 'riveEvent', 'riveStateChange'].map(listen),
      ),
    );

    view.fixture.componentRef.setInput('src', '/a.riv');
    destroyIf('before the fetch');
    await rive.step();
    destroyIf('during the fetch');
    file.resolve(files['/lab.riv']);
    await rive.step();
    destroyIf('while the runtime loads');
    runtime.resolve(new Uint8Array());
    effect(() => view.directive.contents() && queueMicrotask(() => destroyIf('in the queue')), {
      injector: TestBed.inject(Injector),
    });
    await rive.ready();
    await view.click();
    await rive.step(3);

    expect([destroyed, afterwards, view.directive.rive()]).toEqual([true, [], null]);
    expect([handles.alive(), logged.error]).toEqual([{ files: 0, instances: 0 }, []]);
  });
});

describe('events', () => {
  it('are subscribed to only while the app listens', async () => {
    const { show, rive } = setUp();
    const { directive, component, click } = await show({ src: '/lab.riv' });
    const subscribed = () =>
      (directive.rive() as any).eventManager.getListeners('riveevent').length;
    expect(subscribed()).toBe(0);
    const heard = jest.fn();
    const subscription = component.riveEvent.subscribe(heard);
    await rive.step();
    await click();
    expect(heard.mock.calls).toEqual([
      [expect.objectContaining({ name: 'pressed', properties: { amount: 3 } })],
    ]);
    subscription.unsubscribe();
    await rive.step();
    expect(subscribed()).toBe(0);
  });

  it('do not come from a pointer over a canvas that shows nothing yet', async () => {
    const photo = deferred();
    const { add, rive } = setUp({ files: { '/slow.png': photo.file } });
    const heard = jest.fn();
    const { click } = add(
      { src: '/lab.riv', values: { photo: '/slow.png' } },
      { riveEvent: heard },
    );
    await rive.until(() => rive.requests.length === 2);
    const advance = jest.spyOn(Rive.prototype as any, 'advanceAndReportChanges');
    await click();
    expect(advance).not.toHaveBeenCalled();
    photo.resolve(files['/cyan.png']);
    await rive.ready();
    await click();
    expect(heard).toHaveBeenCalledTimes(1);
  });

  it('stop and start with shouldDisableRiveListeners, on the same instance', async () => {
    const { show, rive } = setUp();
    const { set, click, shown, directive } = await show({
      src: '/lab.riv',
      shouldDisableRiveListeners: true,
    });
    const before = directive.rive();
    await click();
    expect(shown().boolean('on')!.value).toBe(false);
    set({ shouldDisableRiveListeners: false });
    await rive.step();
    await click();
    expect([shown().boolean('on')!.value, directive.rive() === before]).toEqual([true, true]);
  });
});

describe('the registry', () => {
  it('lets a service drive a canvas before it exists', async () => {
    const { show, rive } = setUp();
    const hero = TestBed.inject(NgxRiveRegistry).get('hero');
    const level = computed(() => hero()?.bind().number('level'));
    effect(() => level()?.setValue(5), { injector: TestBed.inject(Injector) });
    await rive.step();
    const first = await show({ src: '/lab.riv', riveId: 'hero' });
    expect(first.shown().number('level')!.value).toBe(5);
    const second = await show({ src: '/lab.riv', riveId: 'hero' });
    first.destroy();
    expect(hero()).toBe(second.directive);
    second.set({ riveId: 'villain' });
    expect(hero()).toBeNull();
  });
});

@Component({
  imports: [NgxRiveComponent],
  template: `
    <ngx-rive #view src="/lab.riv" priority role="button" ariaLabel="Lab">
      <i ngxRivePlaceholder>wait</i>
      <i ngxRiveError>sorry</i>
    </ngx-rive>
    {{ view.directive().bind().number('level').value() }}
  `,
})
class Page {}

describe('<ngx-rive>', () => {
  const text = (fixture: any) => fixture.nativeElement.textContent.trim();

  it('shows its placeholder until the file, and puts the role on the canvas', async () => {
    const { rive } = setUp();
    const fixture = TestBed.createComponent(Page);
    fixture.detectChanges();
    expect(text(fixture)).toBe('wait');
    await rive.ready(fixture);
    expect(text(fixture)).toBe('10');
    expect(
      [
        ...fixture.nativeElement.querySelectorAll('[role=button][aria-label=Lab], ngx-rive[role]'),
      ].map((each: any) => each.localName),
    ).toEqual(['canvas']);
  });

  it('shows its error content after a failure', async () => {
    const { rive } = setUp({ files: { '/lab.riv': new Uint8Array() } });
    const fixture = TestBed.createComponent(Page);
    await rive.ready(fixture);
    expect(text(fixture)).toBe('sorry');
  });

  it('hides a decorative canvas from readers', async () => {
    const { canvas } = setUp().add({ role: 'presentation', ariaLabel: 'x' }).directive;
    expect(['aria-hidden', 'role', 'aria-label'].map((name) => canvas.getAttribute(name))).toEqual([
      'true',
      null,
      null,
    ]);
  });

  it.each(['server', 'browser'])(
    'loads nothing where it cannot draw (%s without a canvas)',
    async (platform) => {
      const [fetch, runtime, error] = [jest.fn(), jest.fn(), jest.spyOn(console, 'error')];
      TestBed.configureTestingModule({
        providers: [
          provideRive({ runtime, wasmUrl: 'rive.wasm' }),
          { provide: PLATFORM_ID, useValue: platform },
        ],
      });
      Object.assign(globalThis, { fetch });
      const fixture = TestBed.createComponent(Page);
      await fixture.whenStable();
      const links = [...document.head.querySelectorAll('link')].map(
        (link) => (link.remove(), link.getAttribute('href')),
      );
      expect([text(fixture), fetch.mock.calls, runtime.mock.calls, error.mock.calls]).toEqual([
        'wait',
        [],
        [],
        [],
      ]);
      expect(links).toEqual(platform === 'server' ? ['rive.wasm', '/lab.riv'] : []);
    },
  );
});
