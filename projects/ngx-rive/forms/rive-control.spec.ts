import { ChangeDetectionStrategy, Component, linkedSignal, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormsModule, ReactiveFormsModule, Validators } from '@angular/forms';
import { debounce, disabled, form, FormField, readonly } from '@angular/forms/signals';
import { By } from '@angular/platform-browser';
import { NgxRiveComponent, NgxRiveDirective } from 'ngx-rive/core';
import { setUp } from '../test-support/mount';
import { NgxRiveControl } from './rive-control';

async function mount(template: string, create: () => object) {
  const { rive, logged } = setUp();
  const imports = [
    NgxRiveComponent,
    NgxRiveDirective,
    NgxRiveControl,
    FormsModule,
    ReactiveFormsModule,
    FormField,
  ];
  const Host = Component({ template, imports, changeDetection: ChangeDetectionStrategy.OnPush })(
    class {
      constructor() {
        Object.assign(this, create());
      }
    },
  );
  const fixture = TestBed.createComponent(Host);
  fixture.detectChanges();
  const tag = fixture.debugElement.query(By.css('canvas')).injector.get(NgxRiveDirective);
  const { canvas } = tag;
  const beforeLoad = canvas.cloneNode() as HTMLElement;
  rive.resize(canvas, 200, 100);
  await rive.ready(fixture);
  await rive.step(2);
  const send = async (...events: Event[]) => {
    for (const event of events) {
      canvas.dispatchEvent(event);
      await rive.step(2);
    }
    return events[0];
  };
  const place = { clientX: 50, clientY: 50, detail: 1 };
  return {
    rive,
    logged,
    tag,
    canvas,
    beforeLoad,
    host: fixture.componentInstance as any,
    send,
    mouse: (...types: string[]) => send(...types.map((type) => new MouseEvent(type, place))),
    click: () =>
      send(...['mousedown', 'mouseup', 'click'].map((type) => new MouseEvent(type, place))),
    press: (key: string, more = {}) =>
      send(new KeyboardEvent('keydown', { key, cancelable: true, ...more })),
    /** The value in the file, through the runtime's own API. */
    inFile: (name: string) => {
      const instance = tag.rive()!.viewModelInstance;
      const property =
        instance && (instance.number(name) ?? instance.boolean(name) ?? instance.enum(name));
      return (property ??
        tag
          .rive()!
          .stateMachineInputs('Main')!
          .find((it) => it.name === name))!.value;
    },
  };
}

const stateOf = (element: Element) =>
  Object.fromEntries(
    [...element.attributes]
      .filter(({ name }) => /^(role|tabindex|aria-)/.test(name))
      .map(({ name, value }) => [name.replace('aria-', ''), value]),
  );

/** Each kind of form, holding a value that `limit` has had its say on. */
const FORMS: Record<
  string,
  [binding: string, create: (first: any, limit: (value: any) => any) => any]
> = {
  'a reactive form': [
    '[formControl]="control"',
    (first, limit) => {
      const control = new FormControl(first);
      control.valueChanges.subscribe((it) => limit(it) !== it && control.setValue(limit(it)));
      return {
        control,
        read: () => [control.value, control.dirty, control.touched],
        write: (value) => control.setValue(value),
        disable: (isOn) => (isOn ? control.disable() : control.enable()),
      };
    },
  ],
  ngModel: [
    '#model="ngModel" [ngModel]="value()" (ngModelChange)="write($event)" [disabled]="isOff()" [attr.x]="note(model)"',
    (first, limit) => {
      const [value, isOff] = [signal(first), signal(false)];
      let model: any;
      return {
        value,
        isOff,
        note: (it) => void (model = it),
        read: () => [model.value === value() ? value() : 'apart', model.dirty, model.touched],
        write: (it) => value.set(limit(it)),
        disable: isOff.set,
      };
    },
  ],
  'a signal form': [
    '[formField]="field.value"',
    (first, limit) => {
      const [source, isOff] = [signal({ value: first }), signal(false)];
      const model = linkedSignal(source);
      model.set = ({ value }) => source.set({ value: limit(value) });
      model.update = (change) => model.set(change(source()));
      const field = form(model, (path) => disabled(path.value, () => isOff()));
      return {
        field,
        read: () => [model().value, field.value().dirty(), field.value().touched()],
        write: (value) => model.set({ value }),
        disable: isOff.set,
      };
    },
  ],
};

describe.each(Object.keys(FORMS))('in %s', (kind) => {
  const [binding, create] = FORMS[kind];
  const show = (attributes: string, first: unknown, limit = (it) => it) =>
    mount(`<ngx-rive ${attributes} ${binding} />`, () => create(first, limit));

  describe.each([
    ['a property', 'src="/lab.riv" ngxRiveControl="level"', 'level', 77],
    ['an input', 'src="/switch.riv" ngxRiveControl="count"', 'count', 0.1],
  ])('%s', (_, attributes, name, clicked) => {
    it("shows the form's value with no echo, and gives it the file's", async () => {
      const { host, rive, inFile, click, send } = await show(attributes, 1 / 3);
      expect([inFile(name), host.read()]).toEqual([Math.fround(1 / 3), [1 / 3, false, false]]);
      host.write(5);
      await rive.step(2);
      expect([inFile(name), host.read()]).toEqual([5, [5, false, false]]);
      await click();
      expect(host.read()).toEqual([clicked, true, false]);
      await send(new Event('blur'));
      expect(host.read()).toEqual([clicked, true, true]);
    });

    it('takes back what the form clamps, also to the value that it had', async () => {
      const { host, inFile, click, canvas } = await show(attributes, 2, (it) =>
        Math.min(Math.max(it, 1), 3),
      );
      const clamped = clicked > 3 ? 3 : 1;
      for (let round = 0; round < 2; round++) {
        await click();
        expect([inFile(name), host.read()[0], stateOf(canvas)['valuenow']]).toEqual([
          clamped,
          clamped,
          `${clamped}`,
        ]);
      }
    });

    it('hears nothing while disabled, and again after', async () => {
      const { host, rive, inFile, click, press, canvas } = await show(attributes, 2);
      host.disable(true);
      await rive.step(2);
      await click();
      await press('ArrowUp');
      expect([inFile(name), canvas.hasAttribute('tabindex'), stateOf(canvas)['disabled']]).toEqual([
        2,
        false,
        'true',
      ]);
      host.disable(false);
      await rive.step(2);
      await click();
      expect([host.read()[0], canvas.tabIndex, stateOf(canvas)['disabled']]).toEqual([
        clicked,
        0,
        undefined,
      ]);
    });
  });
});

it.each(['ngx-rive', 'canvas ngxRive'])(
  "<%s> refreshes an OnPush view that shows the form's state",
  async (tag) => {
    const { press, click, send } = await mount(
      `<${tag} src="/lab.riv" ngxRiveControl="level" [formControl]="control"></${tag.split(' ')[0]}>
    <output>{{ control.value }} {{ control.touched }}</output>`,
      () => ({ control: new FormControl(2) }),
    );
    const shown = () => document.querySelector('output')!.textContent;
    await press('ArrowUp');
    expect(shown()).toBe('3 false');
    await press('ArrowUp');
    expect(shown()).toBe('4 false');
    await click();
    expect(shown()).toBe('77 false');
    await send(new Event('blur'));
    expect(shown()).toBe('77 true');
  },
);

describe('a field of a signal form', () => {
  const show = (rule: (path: any) => void) =>
    mount('<ngx-rive src="/lab.riv" ngxRiveControl="level" [formField]="field" />', () => ({
      field: form(signal(2), rule),
    }));

  it('that is read-only takes the focus, and no change', async () => {
    const { host, click, press, inFile, canvas } = await show(readonly);
    host.field().focusBoundControl();
    await click();
    await press('End');
    expect([host.field().value(), inFile('level'), host.field().dirty()]).toEqual([2, 2, false]);
    expect([document.activeElement, stateOf(canvas)['readonly']]).toEqual([canvas, 'true']);
  });

  it("that is debounced shows the visitor's value while it waits", async () => {
    const { host, click, send, inFile } = await show((path) =>
      debounce(path, () => new Promise(() => undefined)),
    );
    await click();
    expect([host.field().value(), inFile('level')]).toEqual([2, 77]);
    await send(new Event('blur'));
    expect([host.field().value(), inFile('level')]).toEqual([77, 77]);
  });
});

describe('a control', () => {
  const show = (attributes: string, first: unknown, tag = 'ngx-rive') =>
    mount(`<${tag} ${attributes} [formControl]="control"></${tag}>`, () => ({
      control: new FormControl(first, Validators.required),
      instance: signal('Ada'),
      inputs: signal({ count: 5 }),
    }));

  async function valuesAfter({ press, host }, keys: string) {
    const values: unknown[] = [];
    for (const key of keys.split(',')) {
      await press(key);
      values.push(host.control.value);
    }
    return values;
  }

  it('of a boolean is a switch, before its file too, for Space and for a screen reader', async () => {
    const bed = await show('ngxRive src="/lab.riv" ngxRiveControl="on"', true, 'canvas');
    expect(stateOf(bed.beforeLoad)).toEqual({ role: 'switch', checked: 'true', tabindex: '0' });
    expect((await bed.press(' ')).defaultPrevented).toBe(true);
    expect([bed.inFile('on'), stateOf(bed.canvas)['checked']]).toEqual([false, 'false']);
    expect((await bed.press('Tab')).defaultPrevented).toBe(false);
    await bed.send(new MouseEvent('click'));
    expect(bed.host.control.value).toBe(true);
    await bed.click();
    expect(bed.host.control.value).toBe(false);
  });

  it("of a number is a slider, which keeps keys and the file's values within its range", async () => {
    const bed = await show(
      'src="/lab.riv" ngxRiveControl="level" ariaLabel="Level" [range]="{ min: 0.1, max: 0.5, step: 0.1 }"',
      0.2,
    );
    expect(stateOf(bed.beforeLoad)).toEqual({
      role: 'slider',
      label: 'Level',
      valuemin: '0.1',
      valuemax: '0.5',
      valuenow: '0.2',
      tabindex: '0',
    });
    expect(
      await valuesAfter(bed, 'ArrowRight,ArrowUp,End,ArrowUp,ArrowLeft,Home,ArrowDown'),
    ).toEqual([0.3, 0.4, 0.5, 0.5, 0.4, 0.1, 0.1]);
    expect((await bed.press('ArrowRight', { altKey: true })).defaultPrevented).toBe(false);
    for (let round = 0; round < 2; round++) {
      await bed.click();
      expect([bed.host.control.value, bed.inFile('level')]).toEqual([0.5, 0.5]);
    }
  });

  it('of an enum is a slider that speaks its value', async () => {
    const bed = await show('src="/lab.riv" ngxRiveControl="mood"', 'happy');
    expect(stateOf(bed.canvas)).toMatchObject({
      role: 'slider',
      valuetext: 'happy',
      valuenow: '1',
      valuemax: '1',
    });
    expect(await valuesAfter(bed, 'ArrowUp,ArrowDown,ArrowDown,End')).toEqual([
      'happy',
      'calm',
      'calm',
      'happy',
    ]);
    expect(bed.inFile('mood')).toBe('happy');
  });

  it('that is reset shows nothing, stays empty and pristine, and is invalid once touched', async () => {
    const { host, rive, inFile, click, canvas, send, press } = await show(
      'src="/lab.riv" ngxRiveControl="level" [range]="{ min: 1, max: 5 }"',
      2,
    );
    await click();
    host.control.reset();
    await rive.step(3);
    expect([inFile('level'), host.control.value, host.control.dirty]).toEqual([0, null, false]);
    expect(stateOf(canvas)).toMatchObject({ valuenow: '0', valuemin: '0' });
    await send(new Event('blur'));
    expect(stateOf(canvas)['invalid']).toBe('true');
    await press('ArrowRight');
    expect([host.control.value, stateOf(canvas)['invalid']]).toEqual([1, undefined]);
  });

  it('that is disabled ends a hover and a press', async () => {
    const { host, rive, inFile, mouse } = await show(
      'src="/button.riv" ngxRiveControl="pressed"',
      false,
    );
    await mouse('mouseover', 'mousedown');
    expect([host.control.value, inFile('hovered')]).toEqual([true, true]);
    host.control.reset({ value: false, disabled: true });
    await rive.step(3);
    expect([inFile('pressed'), inFile('hovered'), host.control.dirty]).toEqual([
      false,
      false,
      false,
    ]);
  });

  it.each([
    ['src="/lab.riv" ngxRiveControl="level"', 'on'],
    ['src="/switch.riv" ngxRiveControl="count"', 'lit'],
  ])('with %s tells its disabledProperty', async (attributes, name) => {
    const { host, rive, inFile } = await show(`${attributes} disabledProperty="${name}"`, 1);
    const states = [inFile(name)];
    for (const change of ['disable', 'enable']) {
      host.control[change]();
      await rive.step(2);
      states.push(inFile(name));
    }
    expect(states).toEqual([false, true, false]);
  });

  it("keeps the form's value through a reset() and another instance", async () => {
    const { host, rive, tag, inFile } = await show(
      'src="/lab.riv" ngxRiveControl="level" [instance]="instance()"',
      2,
    );
    for (const change of [() => tag.reset(), () => host.instance.set('Grace')]) {
      change();
      await rive.ready();
      await rive.step(2);
      expect([inFile('level'), host.control.value, host.control.dirty]).toEqual([2, 2, false]);
    }
  });

  it("leaves the tag's other inputs as the app and the file have them", async () => {
    const { host, rive, inFile, click } = await show(
      'src="/switch.riv" ngxRiveControl="lit" [inputs]="inputs()"',
      false,
    );
    expect(inFile('count')).toBe(5);
    await click();
    expect([host.control.value, inFile('count')]).toEqual([true, Math.fround(0.1)]);
    host.inputs.set({ count: 6 });
    await rive.step(2);
    expect([inFile('lit'), inFile('count')]).toEqual([true, 6]);
  });

  it('in a template-driven form needs no model of its own', async () => {
    const { click, inFile, canvas } = await mount(
      '<form #f="ngForm" [title]="f.value.on"><ngx-rive src="/lab.riv" ngxRiveControl="on" name="on" ngModel (ngModelChange)="(0)" /></form>',
      () => ({}),
    );
    await click();
    expect([inFile('on'), canvas.closest('form')!.title]).toEqual([true, 'true']);
  });

  it.each([
    [
      'ngxRiveControl="levle"',
      1,
      '"levle" is no property or input.*Use one of: "level", "on", "mood", "amount"',
    ],
    ['ngxRiveControl="pet/name"', 'a', '"pet/name" is of kind string'],
    [
      'ngxRiveControl="on" disabledProperty="level"',
      true,
      '"disabledProperty" takes the name of a boolean.*Use one of: "on"',
    ],
    ['ngxRiveControl="level"', '3', 'takes a finite number, and the form gave it the string 3'],
    ['ngxRiveControl="mood"', 'sad', 'one of "calm", "happy", and the form gave it the string sad'],
    ['ngxRiveControl="level" [range]="{ min: 5, max: 1 }"', 1, '"range" takes finite numbers'],
  ])(
    'with %s and %j gets a message with the cure, and leaves the form alone',
    async (attributes, value, message) => {
      const { logged, host } = await show(`src="/lab.riv" ${attributes}`, value);
      expect(logged.warn).toEqual([expect.stringMatching(message)]);
      expect([host.control.value, host.control.dirty]).toEqual([value, false]);
    },
  );
});
