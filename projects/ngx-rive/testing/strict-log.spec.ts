import { TestBed } from '@angular/core/testing';
import { setUp } from '../test-support/mount';

describe('provideRiveTesting({ strict: true })', () => {
  it.each([
    [{ src: '/lab.riv', values: { lable: 'x' } }, /no property "lable"/],
    [{ src: '/lab.riv', values: { level: 'x' } }, /takes a finite 32-bit number/],
    [{ src: '/lab.riv', artboard: 'Lba' }, /no artboard "Lba"/],
    [{ src: '/none.riv' }, /none.riv answered HTTP 404/],
  ])('fails the next wait for %j', async (inputs, message) => {
    await expect(setUp({ strict: true }).show(inputs)).rejects.toThrow(message);
  });

  it('passes a failure that the app listens to, and a canvas with nothing wrong', async () => {
    const { show, logged } = setUp({ strict: true });
    const failed = await show({ src: '/none.riv' }, { riveLoadError: () => undefined });
    const fine = await show({ src: '/lab.riv', values: { tint: 'currentColor' } });
    expect([failed.component.status(), fine.component.status(), logged.warn]).toEqual([
      'failed',
      'success',
      [],
    ]);
  });

  it("fails the test's teardown for a fault after its last wait", async () => {
    const { component } = await setUp({ strict: true }).show({ src: '/lab.riv' });
    component.fire('og');
    expect(() => TestBed.resetTestingModule()).toThrow(/no trigger "og"/);
  });
});
