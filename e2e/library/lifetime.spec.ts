import type { Page } from '@playwright/test';
import { expect, hold, test } from './harness/bed';

const outputs = `(riveReady)="log('ready')" (riveLoadError)="log('error')" (riveStateChange)="log('state')"`;

/** Counts listeners on the window and the document, and observed elements. */
function countSubscriptions() {
  const open = new Map<unknown, Set<unknown>>();
  const note = (owner: unknown, item: unknown, on: boolean) => {
    const items = open.get(owner) ?? new Set();
    open.set(owner, items);
    return on ? items.add(item) : items.delete(item);
  };
  const wrap = (prototype: any, name: string, after: (self: any, ...parts: any[]) => void) => {
    const original = prototype[name];
    prototype[name] = function (...parts: any[]) {
      after(this ?? window, ...parts);
      return original.apply(this, parts);
    };
  };
  for (const [name, on] of [
    ['addEventListener', true],
    ['removeEventListener', false],
  ] as const) {
    wrap(EventTarget.prototype, name, (target, type, listener) => {
      if (target === window || target === document || target instanceof MediaQueryList)
        note(type, listener, on);
    });
  }
  for (const { prototype } of [ResizeObserver, IntersectionObserver]) {
    wrap(prototype, 'observe', (observer, element) => note(observer, element, true));
    wrap(prototype, 'unobserve', (observer, element) => note(observer, element, false));
    wrap(prototype, 'disconnect', (observer) => open.delete(observer));
  }
  Object.assign(window, {
    subscriptions: () => [...open.values()].reduce((sum, each) => sum + each.size, 0),
  });
}

async function levels(page: Page) {
  for (let round = 0; round < 4; round++) {
    await page.requestGC();
    await page.evaluate(() => h.frames(2));
  }
  return page.evaluate(async () => {
    return {
      used: await h.wasmInUse(),
      subscriptions: (window as any).subscriptions(),
      kept: h.log.filter((ref) => ref.deref()).length,
    };
  });
}

test.describe('lifetime', () => {
  for (const [moment, url] of [
    ['the fetch', '**/lab.riv'],
    ['the WASM load', '**/wasm/*'],
    ['the script load', '**/scripts/*ngx-rive-engine*'],
  ]) {
    test(`destroy during ${moment} is silent @browsers`, async ({ bed, page, pageLog }) => {
      const release = await hold(page, url);
      const asked = page.waitForRequest(url);
      await bed.mount(
        `@if (s().on) { <ngx-rive src="/lab.riv" ${outputs} /> } <ngx-rive [src]="s().next" />`,
        { state: { on: true } },
      );
      await asked;
      await bed.set({ on: false });
      release();
      await bed.set({ next: '/red.riv' });
      await bed.expectColor('red');
      expect([await bed.log(), pageLog.problems()]).toEqual([[], []]);
    });
  }

  for (const zone of [false, true]) {
    test(`destroy inside riveReady is silent, and a kept ref is harmless${zone ? ', with zone.js' : ''} @core`, async ({
      bed,
      page,
      pageLog,
    }) => {
      await bed.mount(
        `@if (!s().ref) { <ngx-rive #view src="/lab.riv" (riveLoadError)="log('error')" (riveReady)="log('ready'); h.set({ ref: view.directive().bind().number('level') })" /> }`,
        { zone },
      );
      await expect.poll(() => bed.log()).toEqual(['ready']);
      await bed.frames(5);
      const read = await page.evaluate(() => (h.state().ref.setValue(1), h.state().ref.value()));
      expect([read, await bed.log(), pageLog.problems()]).toEqual([null, ['ready'], []]);
    });
  }

  test('of a slow file and a fast one, only the fast one ever shows @core', async ({
    bed,
    page,
  }) => {
    const release = await hold(page, '**/red.riv');
    await bed.mount(`<ngx-rive [src]="s().src" (riveReady)="log(s().src)" />`, {
      state: { src: '/red.riv' },
    });
    await bed.set({ src: '/blue.riv' });
    await bed.expectColor('blue');
    release();
    await bed.frames(15);
    expect([await bed.color(), await bed.log()]).toEqual(['blue', ['/blue.riv']]);
  });

  test('when one of two canvases that share a file goes, the other still draws @core', async ({
    bed,
  }) => {
    await bed.show(
      `@for (n of s().all; track n) { <ngx-rive src="/lab.riv" style="width: 200px" [values]="{ tint: s().tint }" /> }`,
      { state: { all: [1, 2] } },
    );
    await bed.set({ all: [2] });
    await bed.frames(3);
    await bed.set({ tint: 'blue' });
    await bed.expectColor('blue');
  });

  for (const what of ['mounts', 'changes of src'] as const) {
    // A mount uses all that a change of `src` does, so other browsers repeat only that.
    const tag = what === 'mounts' ? ' @browsers' : '';
    test(`500 ${what} leave canvases, listeners, observers and WASM memory at their level${tag}`, async ({
      bed,
      page,
    }) => {
      test.slow();
      await page.addInitScript(countSubscriptions);
      await bed.mount(
        `@if (s().on) { <ngx-rive [src]="s().src" style="width: 100px" [values]="s().values" (valuesChange)="s()" (riveEvent)="s()" /> }`,
      );
      const cycle = (count: number) =>
        page.evaluate(
          async ([rounds, remount]) => {
            const kinds = [
              { src: '/scenes/dashboard.riv', values: { speed: 5, battery: { level: 1 } } },
              { src: '/lab.riv', values: { photo: '/cyan.png' } },
              { src: '/table.riv', values: { rows: [{ text: 'a' }, { text: 'b' }] } },
            ];
            for (let round = 0; round < rounds; round++) {
              h.set({ on: true, ...kinds[round % 3] });
              await h.until(() => h.dir().rive());
              h.log.push(new WeakRef(h.dir().canvas), new WeakRef(h.dir().rive()!));
              if (remount) h.set({ on: false });
            }
            h.set({ on: false });
          },
          [count, what === 'mounts'] as const,
        );

      await cycle(30);
      const before = await levels(page);
      await cycle(500);
      await expect
        .poll(async () => (await levels(page)).kept, 'canvases and instances kept')
        .toBe(0);
      const after = await levels(page);
      expect(after.subscriptions).toBe(before.subscriptions);

      // The bare runtime itself loses about 100 bytes for each file that it parses and binds.
      expect((after.used - before.used) / 500).toBeLessThan(200);
    });
  }
});
