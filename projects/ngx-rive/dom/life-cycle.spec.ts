import { effect, Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NgxRiveFileCache } from 'ngx-rive/core';
import { files } from '../test-support/fixtures';
import { setUp } from '../test-support/mount';

const users = () => TestBed.inject(NgxRiveFileCache).stats().users;

describe('a canvas with loading="nearby"', () => {
  async function showRow(inputs: object, outputs = {}) {
    const bed = setUp({ files: { '/twin.riv': files['/lab.riv'] } });
    const row = bed.add({ src: '/lab.riv', loading: 'nearby', ...inputs }, outputs);
    const move = async (isNear: boolean) => {
      bed.rive.setVisible(row.directive.canvas, isNear);
      await bed.rive.until(() => row.directive.status() === (isNear ? 'success' : 'idle'));
      await bed.rive.step();
    };
    await move(true);
    const away = async (meanwhile = () => {}) => {
      await move(false);
      meanwhile();
      await move(true);
    };
    return { ...bed, row, move, away };
  }

  it('frees its instance, file and pixels while far, and needs no second download', async () => {
    const { row, move, rive } = await showRow({});
    const { canvas } = row.directive;
    const state = () => [
      !!row.directive.rive(),
      users(),
      canvas.width,
      canvas.dataset['riveStatus'],
    ];
    await move(false);
    expect(state()).toEqual([false, 0, 0, 'idle']);
    await move(true);
    expect([state(), rive.requests.length]).toEqual([[true, 1, 200, 'success'], 1]);
  });

  it('keeps what the file changed, and takes the values that the app changed meanwhile', async () => {
    const { row, away, logged } = await showRow({
      values: { level: 1, label: 'Old', pet: { name: 'Tom' } },
    });
    await row.click();
    await away(() => row.set({ values: { level: 1, label: 'New' } }));
    await away();
    const shown = row.shown();
    expect([
      shown.boolean('on')!.value,
      shown.number('level')!.value,
      shown.color('tint')!.value >>> 0,
      shown.string('label')!.value,
      shown.string('pet/name')!.value,
    ]).toEqual([true, 77, 0xff00ff00, 'New', 'Tom']);
    expect(logged).toEqual({ warn: [], error: [] });
  });

  it('has refs that read on while far, take writes, and undo nothing on return', async () => {
    const { row, away, rive } = await showRow({ values: { label: 'Old' } });
    const binding = row.directive.bind();
    const [level, label, mood] = [
      binding.number('level'),
      binding.string('label'),
      binding.enum('mood'),
    ];
    effect(() => level.setValue(3), { injector: TestBed.inject(Injector) });
    await rive.step();
    await row.click();
    let whileFar: unknown;
    await away(() => {
      whileFar = [level.value(), label.value()];
      mood.setValue('happy');
      row.set({ values: { label: 'New' } });
    });
    expect(whileFar).toEqual([77, 'Old']);
    expect([level.value(), label.value(), mood.value()]).toEqual([77, 'New', 'happy']);
  });

  it('keeps text runs, inputs, globals and private instances, and starts its state machine over', async () => {
    const states: string[] = [];
    const { row, away, rive } = await showRow(
      { inputs: { amount: 9 } },
      { riveStateChange: (it) => states.push(...it) },
    );
    const own = row.directive
      .bind({ viewModel: 'Pet', instance: 'new', autoBind: false })
      .string('name');
    own.setValue('Mine');
    row.directive.fire('go');
    await rive.step(2);
    expect(states.splice(0)).toContain('gone');
    await away();
    expect(own.value()).toBe('Mine');
    expect(states).toContain('high');
    expect(states).not.toContain('gone');

    row.set({ src: '/text.riv', inputs: null });
    await rive.ready();
    row.directive.textRun('caption').setValue('Kept');
    await away();
    expect(row.directive.rive()!.getTextRunValue('caption')).toBe('Kept');

    row.set({ src: '/cards.riv', globals: { Theme: { size: 2 } } });
    await rive.ready();
    const size = () => row.directive.rive()!.globalViewModelInstance('Theme')!.number('size')!;
    size().value = 5;
    await away();
    expect(size().value).toBe(5);
  });

  it("keeps the file's changes to the rows of a list, by their ids", async () => {
    const rows = [
      { id: 1, text: 'a' },
      { id: 2, text: 'b' },
    ];
    const { row, away } = await showRow({ src: '/table.riv', values: { rows } });
    await row.click(50, 10);
    await away(() => row.set({ values: { rows: [{ id: 3, text: 'c' }, ...rows] } }));
    const items = row.directive.bind().list('rows').items();
    expect(items.map((it) => [it.string('text').value(), it.boolean('done').value()])).toEqual([
      ['c', false],
      ['a', true],
      ['b', false],
    ]);
  });

  it('keeps a list that its refs have changed', async () => {
    const { row, away } = await showRow({ src: '/table.riv' });
    const list = row.directive.bind().list('rows');
    list.addInstance(
      row.directive.bind({ viewModel: 'Row', instance: { name: 'One' }, autoBind: false }),
    );
    list.removeInstanceAt(0);
    await away();
    expect(list.items().map((it) => it.string('text').value())).toEqual(['two', 'one']);
  });

  it.each([
    ['resetKey changes', (row) => row.set({ resetKey: 2 })],
    ['reset() is called', (row) => row.directive.reset()],
    ['it gets another file', (row) => row.set({ src: '/twin.riv' })],
  ])('forgets its values if %s while it is far', async (_, change) => {
    const { row, away } = await showRow({ resetKey: 1 });
    await row.click();
    await away(() => change(row));
    expect(row.shown().boolean('on')!.value).toBe(false);
  });

  it('stays paused, and with priority is never freed', async () => {
    const { row, away, rive } = await showRow({});
    row.directive.pause();
    await away();
    expect(row.directive.isPlaying()).toBe(false);
    row.set({ priority: true });
    await rive.step();
    rive.setVisible(row.directive.canvas, false);
    await rive.step();
    expect(row.directive.status()).toBe('success');
  });
});

describe('a destroyed canvas whose element stays', () => {
  async function leave(leaveWith: unknown) {
    const bed = setUp();
    const toast = await bed.show({ src: '/lab.riv', leaveWith });
    const states: string[] = [];
    await bed.rive.step(2);
    toast.directive.rive()!.on('statechange' as any, ({ data }: any) => states.push(...data));
    jest.useFakeTimers({
      doNotFake: [
        'queueMicrotask',
        'requestAnimationFrame',
        'cancelAnimationFrame',
        'performance',
        'Date',
      ],
    });
    const element = toast.fixture.nativeElement;
    toast.fixture.destroy();
    // The test bed takes a root element out, which `animate.leave` would not.
    document.body.append(element);
    await bed.rive.step(2);
    const after = async (milliseconds: number) => {
      jest.advanceTimersByTime(milliseconds);
      await bed.rive.step();
      return [!!toast.directive.rive(), users()];
    };
    return { ...bed, toast, element, states, after };
  }

  it('fires leaveWith, and plays on until its element goes', async () => {
    const { element, states, after } = await leave('go');
    expect([states, await after(5000)]).toEqual([['gone'], [true, 1]]);
    element.remove();
    expect([await after(200), jest.getTimerCount()]).toEqual([[false, 0], 0]);
  });

  it('ends after ten seconds', async () => {
    const { after } = await leave('go');
    expect([await after(9900), await after(100)]).toEqual([
      [true, 1],
      [false, 0],
    ]);
  });

  it('with "" only plays on, and still takes commands', async () => {
    const { toast, rive, states } = await leave('');
    expect(states).toEqual([]);
    toast.directive.fire('go');
    await rive.step(2);
    expect(states).toEqual(['gone']);
  });

  it('ends at once with no leaveWith', async () => {
    expect(await (await leave(null)).after(0)).toEqual([false, 0]);
  });

  it('ends with the app', async () => {
    const { toast } = await leave('go');
    TestBed.resetTestingModule();
    expect(toast.directive.rive()).toBeNull();
  });
});
