import { TestBed } from '@angular/core/testing';
import { NGX_RIVE_CONFIG } from '../app/config-token';
import { setUp } from '../test-support/mount';

// jsdom has no workers. What happens in one is in e2e/library.

describe('a canvas with "worker", where there is none', () => {
  it('plays on the main thread in a test, in silence', async () => {
    const { show, logged } = setUp({ strict: true });
    const { component } = await show({ src: '/lab.riv', worker: true });

    expect([component.thread(), component.status(), logged.warn]).toEqual(['main', 'success', []]);
  });

  it.each([
    [undefined, 'ng generate ngx-rive:worker'],
    [() => ({}), 'this browser cannot hand a canvas to a worker'],
  ])('falls back with its early writes, and says why: %#', async (worker, reason) => {
    const { add, rive, logged } = setUp();
    Object.assign(TestBed.inject(NGX_RIVE_CONFIG), { worker, workers: 1 });
    const { component, shown } = add({ src: '/lab.riv', worker: true });
    component.bind().number('level').setValue(5);
    await rive.ready();

    expect([component.thread(), shown().number('level')!.value]).toEqual(['main', 5]);
    expect(logged.warn).toEqual([expect.stringContaining(reason)]);
  });
});
