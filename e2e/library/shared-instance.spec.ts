import { expect, test } from './harness/bed';

const used = `[values]="{ tint: 'currentColor', photo: '/cyan.png', pet: { name: 'Tom' } }" [assets]="{}" (riveTrigger)="s()" (valuesChange)="s()"`;

for (const [role, gone] of [
  ['was given', 1],
  ['made', 0],
] as const) {
  test(`a canvas that ${role} a shared instance is collected while that lives on`, async ({
    bed,
    page,
  }) => {
    await bed.show(
      `@if (s().gone !== 0) { <ngx-rive src="/lab.riv" width="100" ${used} /> }
       @if (s().gone !== 1) { <ngx-rive src="/lab.riv" width="100" [instance]="s().instance" ${used} /> }`,
    );
    await page.evaluate(async (index) => {
      const instance = h.dir().rive()!.viewModelInstance;
      h.set({ instance });
      await h.until(() => h.dir(1).rive()?.viewModelInstance === instance);
      h.log.push(new WeakRef(h.dir(index).canvas), new WeakRef(h.dir(index).rive()!));
      h.set({ gone: index });
    }, gone);

    const kept = async () => {
      await page.requestGC();
      return page.evaluate(() => h.log.filter((ref) => ref.deref()).length);
    };
    await expect.poll(kept).toBe(0);
    await page.evaluate(() => h.dir().bind().color('tint').setValue('blue'));
    await bed.expectColor('blue');
  });
}
