import { setUp } from '../test-support/mount';
import { sharedFiles } from '../test-support/shared-files';

(sharedFiles.length ? describe : describe.skip)('files from the editor, under jsdom', () => {
  it('all load, play and describe themselves, with no word but of assets that they lack', async () => {
    const { show, rive, logged } = setUp();
    for (const src of sharedFiles) {
      const { directive, destroy } = await show({ src });
      await rive.step(3);
      const lacksAssets = directive
        .contents()!
        .assets.some(({ location }) => location !== 'embedded');
      expect([src, directive.status(), logged.warn.splice(0), logged.error]).toEqual([
        src,
        'success',
        lacksAssets ? [expect.stringContaining(`${src} does not hold its`)] : [],
        [],
      ]);
      expect(directive.contents()!.artboards.length).toBeGreaterThan(0);
      destroy();
    }
  });

  it('switch between Steve and Jane, and keep both', async () => {
    const { directive, shown } = await setUp().show({ src: 'person_databinding_test.riv' });
    const person = (name: string) =>
      directive.bind({ viewModel: 'PersonViewModel', instance: { name } });
    person('Steve').number('age').setValue(70);
    person('Jane').number('age').setValue(20);
    expect(shown().string('name')!.value).toBe('Jane');
    expect([person('Steve').number('age').value(), shown().string('name')!.value]).toEqual([
      70,
      'Steve',
    ]);
    expect(person('Jane').number('age').value()).toBe(20);
  });

  it('reach three view models deep', async () => {
    const { show, logged } = setUp();
    const { directive } = await show({ src: 'data_bind_runtime_test.riv' });
    const inner = directive.bind().viewModel('vm2/vm3');
    expect(inner.viewModelInstance()!.properties.map(({ name }) => name)).toContain('inner');
    expect([inner === directive.bind().viewModel('vm2').viewModel('vm3'), logged.warn]).toEqual([
      true,
      [],
    ]);
  });

  it('bind global view models', async () => {
    const { directive } = await setUp().show({ src: 'global_variables_test.riv' });
    const shown = () =>
      directive.rive()!.globalViewModelInstance('Labels')!.string('currency')!.value;
    directive.bind({ global: 'Labels' }).string('currency').setValue('¤');
    expect(shown()).toBe('¤');
    expect(
      directive
        .bind({ global: 'Labels', instance: { name: 'UK' } })
        .string('currency')
        .value(),
    ).toBe('£');
    expect(shown()).toBe('£');
  });

  it('list their assets', async () => {
    const { directive } = await setUp().show({ src: 'referenced_font_asset.riv' });
    expect(directive.contents()!.assets).toEqual([
      { name: 'Inter', kind: 'font', location: 'referenced' },
    ]);
  });
});
