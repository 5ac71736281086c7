import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NgxRiveComponent, NgxRiveDirective } from 'ngx-rive/core';
import {
  artboard,
  encode,
  keys,
  layer,
  loop,
  once,
  pose,
  prop,
  riv,
  state,
  assign,
  on,
  fill,
  viewModel,
  type ViewModel,
} from '../../playground/scenes/writer';
import { png } from '../test-support/fixtures';
import { setUp } from '../test-support/mount';
import { sharedFiles } from '../test-support/shared-files';
import { NgxRiveInspector } from './inspector';

function fileOf(model: ViewModel, name = 'Main', ...parts: any[]) {
  const area = riv.Shape(
    { x: 100, y: 50 },
    riv.Rectangle({ width: 200, height: 100 }),
    fill('#000000'),
  );
  const idle = layer('Idle', state(pose('idle')));
  return encode(
    artboard(
      { name, width: 200, height: 100, viewModelId: model.object },
      area,
      riv.StateMachine(
        { name },
        idle,
        parts.map((part) => part(area)),
      ),
    ),
  );
}

function switches() {
  const [lit, jump] = [
    riv.StateMachineBool({ name: 'lit' }),
    riv.StateMachineTrigger({ name: 'jump' }),
  ];
  return fileOf(
    viewModel('Empty', {}),
    'Main',
    () => [lit, jump],
    (area) => on('click', area, assign(lit, true)),
  );
}

/** Two state machines, each with a number called `size`. */
function twins() {
  const machine = (name: string) =>
    riv.StateMachine(
      { name },
      riv.StateMachineNumber({ name: 'size' }),
      layer('Idle', state(pose(`idle ${name}`))),
    );
  return encode(artboard({ name: 'Twins', width: 200, height: 100 }, machine('A'), machine('B')));
}

/** A linear animation of two seconds. */
function slide() {
  const dot = riv.Shape({}, riv.Rectangle({ width: 10, height: 10 }), fill('#000000'));
  const move = once('Move', 120, keys(dot, { x: { 0: 0, 120: 120 } }));
  return encode(artboard({ name: 'Slide', width: 200, height: 100 }, dot, move));
}

/** A state machine that never comes to rest. */
function restless() {
  const dot = riv.Shape({}, riv.Rectangle({ width: 10, height: 10 }), fill('#000000'));
  const move = loop('Move', 60, keys(dot, { x: { 0: 0, 60: 60 } }));
  const machine = riv.StateMachine({ name: 'Main' }, layer('Move', state(move)));
  return encode(artboard({ name: 'Restless', width: 200, height: 100 }, dot, machine));
}

const HOSTILE = `<img src=x> "it's" {{ 1 }} \\ &amp; \``;
const chain: ViewModel = viewModel('Link', {
  size: prop.number(1),
  next: prop.viewModel(() => chain),
});
const row = viewModel('Row', { n: prop.number() });
const files = {
  '/chain.riv': fileOf(chain),
  '/tree.riv': fileOf(viewModel('Tree', { size: prop.number(1), children: prop.list(row) })),
  '/switches.riv': switches(),
  '/slide.riv': slide(),
  '/restless.riv': restless(),
  '/twins.riv': twins(),
  '/long.riv': fileOf(viewModel('Long', { rows: prop.list(row, Array(60).fill('Default')) })),
  '/page.riv': new Uint8Array(Buffer.from('<!doctype html><title>App</title>')),
  '/names.riv': fileOf(
    viewModel(HOSTILE, {
      [HOSTILE]: prop.string(`${HOSTILE}\n// more`),
      choice: prop.enum('Choice', ['plain', HOSTILE], HOSTILE),
      'km/h': prop.number(3),
      broken: prop.number(NaN),
    }),
    HOSTILE,
  ),
};

function setUpInspector() {
  const { rive, add, logged } = setUp({ files });

  async function attach(target: NgxRiveDirective | NgxRiveComponent | null) {
    const fixture = TestBed.createComponent(NgxRiveInspector);
    const root: HTMLElement = fixture.nativeElement;
    root.removeAttribute('id');
    fixture.componentRef.setInput('for', target);
    await rive.ready();
    await rive.step(2);

    const all = (selector: string) => [...root.querySelectorAll<any>(selector)];
    const control = (label: string) =>
      all('button, input, select, textarea').find(
        (each) => (each.getAttribute('aria-label') ?? each.textContent.trim()) === label,
      );
    const unfold = async (summaries: HTMLElement[]) => {
      summaries.forEach((summary) => summary.click());
      await rive.step(2);
    };
    return {
      fixture,
      root,
      all,
      control,
      log: () =>
        all('[role=log] p').map((entry) => entry.textContent.trim().replace(/^[\d:]+ /, '')),
      template: () => all('pre')[0].textContent as string,
      open: (label: string) =>
        unfold(
          all('details:not([open]) > summary')
            .filter((each) => each.textContent.trim().startsWith(`${label} `))
            .slice(0, 1),
        ),
      openAll: async (levels: number) => {
        while (levels--) await unfold(all('details:not([open]) > summary'));
      },
      press: async (label: string) => {
        control(label).click();
        await rive.step(2);
      },
      enter: async (label: string, value: string, events = ['input', 'change']) => {
        control(label).value = value;
        events.forEach((type) => control(label).dispatchEvent(new Event(type)));
        await rive.step(2);
      },
    };
  }

  async function inspect(src: string, inputs = {}) {
    const canvas = add({ src, enableRiveAssetCDN: false, ...inputs });
    return { canvas, data: () => canvas.directive.bind(), ...(await attach(canvas.component)) };
  }

  /** Compiles a template, as an app would after pasting it. */
  async function paste(template: string) {
    const fixture = TestBed.createComponent(
      Component({ imports: [NgxRiveComponent], template })(class Host {}),
    );
    fixture.nativeElement.removeAttribute('id');
    fixture.detectChanges();
    await rive.ready();
    return fixture.debugElement.children[0].componentInstance as NgxRiveComponent;
  }

  return { rive, add, logged, attach, inspect, paste };
}

describe('NgxRiveInspector', () => {
  describe('properties', () => {
    it('writes each simple kind to the runtime', async () => {
      const { canvas, enter, press, open } = await setUpInspector().inspect('/lab.riv');
      await enter('level', '-2.5');
      await enter('label', 'two\nlines');
      await press('on');
      await enter('mood', 'happy');
      await enter('tint', '#11223380');
      await enter('Pick tint', '#445566');
      await open('pet');
      await enter('pet/name', 'Tom');

      const shown = canvas.shown();
      expect([
        shown.number('level')!.value,
        shown.string('label')!.value,
        shown.boolean('on')!.value,
        shown.enum('mood')!.value,
        shown.color('tint')!.value >>> 0,
        shown.string('pet/name')!.value,
      ]).toEqual([-2.5, 'two\nlines', true, 'happy', 0x80445566, 'Tom']);
    });

    it('shows what the file changes', async () => {
      const { canvas, control } = await setUpInspector().inspect('/lab.riv');
      const read = () => [control('level').value, control('on').checked, control('tint').value];
      expect(read()).toEqual(['10', false, '#ff0000']);
      await canvas.click();
      expect(read()).toEqual(['77', true, '#00ff00']);
    });

    it('leaves a field alone while it is typed in, and puts it right after a bad value', async () => {
      const { control, enter, data } = await setUpInspector().inspect('/lab.riv');
      await enter('level', '-0.0', ['input']);
      expect(control('level').value).toBe('-0.0');
      await enter('level', '4');
      await enter('level', '');
      await enter('tint', 'not a colour');
      expect([control('level').value, data().number('level').value()]).toEqual(['4', 4]);
      expect(control('tint').value).toBe('#ff0000');
    });

    it('says why it did not take a value, until it takes one', async () => {
      const { all, enter } = await setUpInspector().inspect('/lab.riv');
      const alerts = () => all('[role=alert]').map((alert) => alert.textContent);
      await enter('level', '1e39');
      await enter('tint', 'redd');
      expect(alerts()).toEqual([
        expect.stringContaining('not a number'),
        expect.stringContaining('"redd" is not a CSS colour'),
      ]);
      await enter('level', '1');
      await enter('tint', 'red');
      expect(alerts()).toEqual([]);
    });

    it("takes a colour's variable only if the canvas has a colour for it", async () => {
      const { all, enter, canvas } = await setUpInspector().inspect('/lab.riv');
      const alerts = () => all('[role=alert]').map((alert) => alert.textContent);
      canvas.directive.canvas.style.cssText += '--accent: teal; --gap: 4px';
      for (const text of ['var(--acent)', 'var(--gap)']) {
        await enter('tint', text);
        expect(alerts()).toEqual([expect.stringContaining(`"${text}" is not a CSS colour`)]);
      }
      await enter('tint', 'var(--accent)');
      expect(alerts()).toEqual([]);
    });

    it('keeps a refused file out of the template, and says so beside its control', async () => {
      const { inspect, rive } = setUpInspector();
      const { canvas, all, template } = await inspect('/lab.riv');
      const [picker] = all('[type=file]');
      const choose = async (bytes: any, name: string) => {
        const files = { value: [new File([bytes], name)], configurable: true };
        Object.defineProperty(picker, 'files', files).dispatchEvent(new Event('change'));
        await rive.step(2);
      };
      await choose(png(0, 0, 255), 'sky.png');
      await choose('Buy milk', 'notes.png');
      await rive.until(() => !!canvas.directive.error());
      await rive.step(2);
      expect(template()).toContain("photo: 'sky.png'");
      expect(picker.parentElement.textContent).toContain('That file was refused.');
      expect(all('[role=alert]')[0].textContent).toContain('Could not use the image: notes.png');

      await choose(png(0, 255, 0), 'grass.png');
      expect(template()).toContain("photo: 'grass.png'");
      expect(all('.nri-error')).toEqual([]);
    });

    it('gives a chosen file or artboard to its property, and names it in the template', async () => {
      const { all, enter, press, template, data } = await setUpInspector().inspect('/lab.riv');
      const setPhoto = jest.spyOn(data().image('photo'), 'setValue');
      const setSlot = jest.spyOn(data().artboard('slot'), 'setValue');
      const photo = new File([png(0, 0, 255) as BlobPart], 'sky.png');
      const [picker] = all('[type=file]');
      Object.defineProperty(picker, 'files', { value: [photo] }).dispatchEvent(new Event('change'));
      await enter('slot', 'Badge');
      expect(template()).toMatch(/photo: 'sky.png',\s+slot: 'Badge'/);

      await press('Clear photo');
      expect([setPhoto.mock.calls, setSlot.mock.calls]).toEqual([[[photo], [null]], [['Badge']]]);
      expect(template()).toContain('photo: null');
    });

    it('edits, adds, moves and removes the items of a list, keeping the focus', async () => {
      const { data, open, enter, press, control } = await setUpInspector().inspect('/table.riv');
      const texts = () =>
        data()
          .list('rows')
          .items()
          .map((item) => item.string('text').value());
      await open('rows');
      await press('Add item to rows');
      await open('2');
      await enter('rows/2/text', 'three');
      await press('Move down rows/2');
      expect(texts()).toEqual(['one', 'two', 'three']);

      await press('Move up rows/2');
      expect(texts()).toEqual(['one', 'three', 'two']);
      expect(document.activeElement).toBe(control('Move up rows/1'));
      await press('Remove rows/1');
      expect(texts()).toEqual(['one', 'two']);
      expect(document.activeElement).toBe(control('Add item to rows'));
    });

    it('shows a long list fifty items at a time', async () => {
      const { open, all, press, control } = await setUpInspector().inspect('/long.riv');
      await open('rows');
      expect(all('ngx-rive-inspector-list summary')).toHaveLength(50);
      await press('Show more');
      expect(all('ngx-rive-inspector-list summary')).toHaveLength(60);
      expect(control('Show more')).toBeUndefined();
    });

    it('survives a view model that refers to itself', async () => {
      const { root, openAll, template } = await setUpInspector().inspect('/chain.riv');
      await openAll(4);
      expect(root.textContent).toContain('No instance.');
      expect(template()).toContain('size: 1');
    });

    it('survives a list that holds its own owner', async () => {
      const { inspect, rive } = setUpInspector();
      const ring = await inspect('/tree.riv');
      ring.data().list('children').addInstance(ring.data());
      await rive.step();
      await ring.openAll(6);
      expect(ring.control('children/0/children/0/size').value).toBe('1');
      expect(ring.root.textContent).toContain('too large or too deeply nested');
    });

    it('shows names and values from a file as text', async () => {
      const { root, all, control } = await setUpInspector().inspect('/names.riv');
      expect(all('img')).toEqual([]);
      expect(control(HOSTILE).value).toBe(`${HOSTILE}\n// more`);
      expect(control('choice').value).toBe(HOSTILE);
      expect(root.textContent).toContain('A name with a slash cannot be bound.');
    });

    it('binds nothing to a canvas that shows no view model', async () => {
      const { canvas, root, template } = await setUpInspector().inspect('/lab.riv', {
        autoBind: false,
      });
      expect(canvas.shown()).toBeNull();
      expect(root.textContent).toContain('shows no view model');
      expect(template()).toContain('[autoBind]="false"');
    });
  });

  describe('inputs', () => {
    it('are written to the state machine', async () => {
      const { enter, log } = await setUpInspector().inspect('/lab.riv');
      await enter('amount', '9');
      expect(log()[0]).toBe('state high');
    });

    it('follow the file, and log a trigger', async () => {
      const { canvas, control, press, log } = await setUpInspector().inspect('/switches.riv');
      await canvas.click();
      expect(control('lit').checked).toBe(true);
      await press('lit');
      expect(canvas.directive.stateMachineInput('Main', 'lit')()!.value).toBe(false);
      await press('Fire jump');
      expect(log()[0]).toBe('trigger jump');
    });
  });

  describe('the log', () => {
    it('holds events, states and triggers once each, until it is cleared', async () => {
      const { inspect, rive } = setUpInspector();
      const { canvas, press, log } = await inspect('/lab.riv');
      await press('Clear log');
      await press('Fire go');
      await canvas.click();
      await rive.step(2);
      expect(log().sort()).toEqual([
        'event pressed {"amount":3}',
        'state gone',
        'trigger go',
        'trigger tapped',
      ]);
    });

    it('keeps the latest 200 entries', async () => {
      const { inspect, rive } = setUpInspector();
      const { control, log } = await inspect('/switches.riv');
      for (let count = 0; count < 250; count++) control('Fire jump').click();
      await rive.step();
      expect(log()).toEqual(Array(200).fill('trigger jump'));
    });
  });

  describe('the template', () => {
    it('reproduces the artboard, the values and the inputs', async () => {
      const { inspect, paste } = setUpInspector();
      const { enter, template, canvas } = await inspect('/lab.riv', { fit: 'cover' });
      await canvas.click();
      await enter('label', `it's "new"`);
      await enter('amount', '9');

      const copy = (await paste(template())).directive();
      const data = copy.bind();
      expect([
        copy.fit(),
        data.number('level').value(),
        data.string('label').value(),
        data.color('tint').value(),
        copy.stateMachineInput('Main', 'amount')()!.value,
      ]).toEqual(['cover', 77, `it's "new"`, 0xff00ff00, 9]);
    });

    it('gives the inputs as an object, with no trigger and no call', async () => {
      const { press, template } = await setUpInspector().inspect('/switches.riv');
      await press('lit');
      expect(template()).toContain('[inputs]="{ lit: true }"');
      expect(template()).not.toMatch(/riveReady|#rive|textRuns|viewModel|instance/);
    });

    it('keeps the nested inputs that the canvas was given', async () => {
      const { enter, template } = await setUpInspector().inspect('/lab.riv', {
        inputs: { amount: 1, 'Lamp/lit': true, 'Lamp/count': null },
      });
      await enter('amount', '2');
      expect(template()).toContain(`[inputs]="{ 'Lamp/lit': true, amount: 2 }"`);
    });

    it('sets an input by calls only while state machines disagree on it', async () => {
      const { inspect, paste } = setUpInspector();
      const { enter, template } = await inspect('/twins.riv', { stateMachines: ['A', 'B'] });
      await enter('A/size', '3');
      expect(template()).not.toContain('[inputs]');
      const copy = await paste(template());
      expect(['A', 'B'].map((name) => copy.stateMachineInput(name, 'size')()!.value)).toEqual([
        3, 0,
      ]);

      await enter('B/size', '3');
      expect(template()).toContain('[inputs]="{ size: 3 }"');
      expect(template()).not.toContain('riveReady');
    });

    it("names a view model that is not the artboard's, however it was chosen", async () => {
      const { inspect, paste, rive } = setUpInspector();
      const { canvas, enter, template } = await inspect('/lab.riv', { instance: 'Grace' });
      canvas.component.bind({ viewModel: 'Pet' });
      await rive.step(2);
      await enter('name', 'Fido');
      expect(template()).toContain('viewModel="Pet"');
      expect(template()).not.toMatch(/riveReady|instance=/);

      const shown = (await paste(template())).rive()!.viewModelInstance!;
      expect([shown.viewModelName, shown.string('name')!.value]).toEqual(['Pet', 'Fido']);
    });

    it('names the instance that the canvas shows, and no wrong one', async () => {
      const { inspect, rive } = setUpInspector();
      const { canvas, template } = await inspect('/lab.riv', { instance: 'Grace' });
      expect(template()).toContain('instance="Grace"');
      expect(template()).not.toContain('viewModel=');

      canvas.set({ viewModel: 'Pet', instance: 'Tom' });
      await rive.step(2);
      expect(template()).toMatch(/viewModel="Pet"\s+instance="Tom"/);

      canvas.set({ viewModel: null, instance: 'Nobody' });
      await rive.step(2);
      expect(template()).not.toMatch(/viewModel=|instance=/);
    });

    it('keeps the text runs that the canvas was given', async () => {
      const { inspect, paste } = setUpInspector();
      const { template } = await inspect('/text.riv', { textRuns: { caption: HOSTILE } });
      expect((await paste(template())).textRun('caption').value()).toBe(HOSTILE);
    });

    it('stays valid whatever the names hold, and says what it leaves out', async () => {
      const { inspect, paste } = setUpInspector();
      const { root, template, data } = await inspect('/names.riv');
      expect(root.textContent).toContain('Leaves out km/h: its name cannot be a key.');
      expect(root.textContent).toContain('Leaves out broken: it is not a finite number.');

      const copy = await paste(template());
      expect(copy.rive()!.activeArtboard).toBe(HOSTILE);
      expect(copy.values()).toEqual({ [HOSTILE]: data().string(HOSTILE).value(), choice: HOSTILE });
    });

    it('leaves out a list that is too long, rather than cut it short', async () => {
      const rows = Array.from({ length: 6000 }, (_, n) => ({ n }));
      const { root, template } = await setUpInspector().inspect('/long.riv', { values: { rows } });
      expect(template()).not.toContain('rows');
      expect(root.textContent).toContain('Leaves out rows: it is too large');
    });

    it('is copied, or else selected', async () => {
      const { root, press, template } = await setUpInspector().inspect('/lab.riv');
      await press('Copy template');
      expect(getSelection()!.toString()).toBe(template());

      const writeText = jest.fn(async () => {});
      Object.assign(navigator, { clipboard: { writeText } });
      await press('Copy template');
      expect(writeText).toHaveBeenCalledWith(template());
      expect(root.textContent).toContain('Copied.');
    });
  });

  it('pauses, plays and resets', async () => {
    const { inspect, rive } = setUpInspector();
    const { canvas, press, enter, control, template } = await inspect('/lab.riv');
    await press('Pause');
    expect(canvas.directive.isPlaying()).toBe(false);
    expect(template()).toContain('[paused]="true"');
    await press('Play');
    expect(canvas.directive.isPlaying()).toBe(true);

    await enter('level', '5');
    await enter('slot', 'Badge');
    await press('Reset');
    await rive.ready();
    expect(control('level').value).toBe('10');
    expect(template()).not.toContain('slot');
  });

  describe('time', () => {
    async function inspectTime(src: string, inputs = {}) {
      const { inspect, rive } = setUpInspector();
      const view = await inspect(src, inputs);
      const frame = () => Math.round(view.canvas.directive.currentTime() * 60);
      const scrub = async (...frames: number[]) => {
        for (const each of frames) {
          view.control('Playback time').value = each;
          view.control('Playback time').dispatchEvent(new Event('input'));
        }
        await view.canvas.directive.advance(0);
        await rive.step(2);
      };
      const framesIn = async (steps: number) => {
        const before = frame();
        await rive.step(steps);
        return frame() - before;
      };
      const speeds = () => [...view.control('Playback speed').options].map(({ value }) => +value);
      return { ...view, rive, frame, scrub, framesIn, speeds };
    }

    it('pauses and steps by a sixtieth of a second', async () => {
      const { canvas, press } = await inspectTime('/slide.riv');
      const before = canvas.directive.currentTime();
      await press('Step');
      await press('Step');
      expect(canvas.directive.isPlaying()).toBe(false);
      expect(canvas.directive.currentTime() - before).toBeCloseTo(2 / 60, 6);
    });

    it('sets the speed and writes it in the template, until the app changes its own', async () => {
      const { canvas, enter, control, template, framesIn } = await inspectTime('/slide.riv');
      expect(template()).not.toContain('speed');
      await enter('Playback speed', '0.5');
      expect(await framesIn(20)).toBe(10);
      expect(template()).toContain('[speed]="0.5"');

      canvas.set({ speed: 3 });
      expect(await framesIn(10)).toBe(30);
      expect(control('Playback speed').value).toBe('3');
    });

    it('offers to play backwards only for a linear animation', async () => {
      const { canvas, rive, speeds } = await inspectTime('/slide.riv');
      expect(speeds()).toContain(-1);
      canvas.set({ src: '/lab.riv' });
      await rive.ready();
      await rive.step(2);
      expect(Math.min(...speeds())).toBeGreaterThan(0);
    });

    it.each(['/slide.riv', '/restless.riv'])('scrubs %s both ways, and plays on', async (src) => {
      const { canvas, root, rive, scrub, frame, framesIn } = await inspectTime(src);
      await scrub(90);
      expect([frame(), canvas.directive.isPlaying()]).toEqual([90, false]);
      await scrub(100, 10, 30);
      expect(frame()).toBe(30);
      expect(root.textContent).toContain('0.50 s');

      canvas.directive.play();
      await rive.step(2);
      expect(frame()).toBeGreaterThanOrEqual(30);
      expect(await framesIn(10)).toBe(10);
    });

    it('keeps edited properties when it scrubs back', async () => {
      const { canvas, enter, scrub } = await inspectTime('/lab.riv');
      await scrub(60);
      await enter('level', '5');
      await scrub(30);
      expect(canvas.shown().number('level')!.value).toBe(5);
    });

    it('goes back to normal speed for a state machine, unless the app set the speed', async () => {
      const { canvas, rive, enter, control, template } = await inspectTime('/slide.riv');
      const show = async (src: string) => {
        canvas.set({ src });
        await rive.ready();
        await rive.step(2);
      };
      await enter('Playback speed', '-1');
      await show('/lab.riv');
      expect(control('Playback speed').value).toBe('1');
      expect(template()).not.toContain('speed');

      canvas.set({ speed: -1 });
      await show('/restless.riv');
      expect(canvas.directive.speed()).toBe(-1);
    });

    it.each([undefined, { amount: 1 }])('replays with an edited input, over %j', async (inputs) => {
      const { enter, control, scrub, log, rive, press } = await inspectTime('/lab.riv', { inputs });
      await enter('amount', '9');
      await scrub(60);
      await scrub(30);
      expect(control('amount').value).toBe('9');
      // The replay has been through the state that the input leads to, so playing on enters none.
      await press('Clear log');
      await press('Play');
      await rive.step(5);
      expect(log().filter((entry) => entry.startsWith('state'))).toEqual([]);
    });

    it('still shows and writes inputs after it scrubs back', async () => {
      const { canvas, press, control, scrub } = await inspectTime('/switches.riv');
      const lit = () => canvas.directive.rive()!.stateMachineInputs('Main')![0].value;
      await scrub(60);
      await press('lit');
      await scrub(30);
      expect([control('lit').checked, lit()]).toEqual([true, true]);
      await press('lit');
      expect([control('lit').checked, lit()]).toEqual([false, false]);
    });

    it("spans an animation's length, and as far as a state machine has run", async () => {
      const { canvas, rive, control, scrub } = await inspectTime('/slide.riv');
      expect(control('Playback time').max).toBe('120');
      canvas.set({ src: '/lab.riv' });
      await rive.ready();
      await rive.step(2);
      expect(control('Playback time').max).toBe('600');
      await canvas.directive.advance(11);
      await rive.step(2);
      await scrub(5);
      expect(control('Playback time').max).toBe('1200');
    });

    it('leaves the time to an app that sets it', async () => {
      const { canvas, rive, control } = await inspectTime('/slide.riv', { time: 1 });
      const disabled = () =>
        ['Step', 'Playback speed', 'Playback time'].map((label) => control(label).disabled);
      expect(disabled()).toEqual([true, true, true]);
      expect(control('Playback time').value).toBe('60');
      canvas.set({ time: null });
      await rive.step(2);
      expect(disabled()).toEqual([false, false, false]);
    });
  });

  it("follows the canvas through a wrong file's error to the next file", async () => {
    const { inspect, rive } = setUpInspector();
    const { canvas, all, control, press, log } = await inspect('/lab.riv');
    await press('Fire go');
    canvas.set({ src: '/page.riv' });
    await rive.ready();
    expect(all('[role=alert]')[0].textContent).toContain('is an HTML page');
    expect(all('button')).toEqual([]);

    canvas.set({ src: '/table.riv' });
    await rive.ready();
    expect([all('[role=alert]'), control('level')]).toEqual([[], undefined]);
    expect(control('title')).toBeDefined();
    expect(log()).not.toContain('trigger go');
  });

  it('waits for a canvas, takes a directive, and outlives it', async () => {
    const { add, attach, rive, logged } = setUpInspector();
    const { fixture, root, control } = await attach(null);
    expect(root.textContent).toBe('No file yet.');

    const canvas = add({ src: '/lab.riv' });
    fixture.componentRef.setInput('for', canvas.directive);
    await rive.ready();
    expect(control('amount').value).toBe('0');

    canvas.destroy();
    await rive.step();
    expect([root.textContent, logged.error]).toEqual(['No file yet.', []]);
  });

  (sharedFiles.length ? describe : describe.skip)('with files from the editor', () => {
    for (const name of sharedFiles) {
      it(`opens every artboard of ${name}, and its template gives the same template again`, async () => {
        const { inspect, attach, paste, rive, logged } = setUpInspector();
        const { canvas, all, openAll, template } = await inspect(`/${name}`, { paused: true });

        for (const artboard of canvas.directive.contents()!.artboards) {
          canvas.set({ artboard: artboard.name });
          await rive.ready();
          await openAll(3);
          expect(all('[role=alert]')).toEqual([]);

          const copy = await attach(await paste(template()));
          await copy.openAll(1);
          expect(copy.template()).toBe(template());
        }
        expect(logged.error).toEqual([]);
        expect(rive.requests.filter((url) => !url.endsWith(name))).toEqual([]);
      });
    }

    it('edits a global view model, and sets it in the template', async () => {
      const { inspect, paste } = setUpInspector();
      const { open, enter, template } = await inspect('/global_variables_test.riv');
      await open('Labels');
      await enter('Labels/currency', '¥');
      expect(template()).toMatch(/\[globals]="\{\s*Labels: \{/);

      const copy = await paste(template());
      expect(copy.rive()!.globalViewModelInstance('Labels')!.string('currency')!.value).toBe('¥');
    });
  });
});
