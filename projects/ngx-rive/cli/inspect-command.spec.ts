import { join } from 'node:path';
import { prop, viewModel } from '../../playground/scenes/writer';
import { fileWith, shopFile } from './test-support/files';
import { describeWithSamples, samples, useSandbox } from './test-support/sandbox';

describe('ngx-rive inspect', () => {
  const { run, write } = useSandbox();

  it('prints a tree, and nothing else', () => {
    write('shop.riv', shopFile());

    expect(run('inspect', 'shop.riv')).toEqual({
      status: 0,
      stderr: '',
      stdout: `shop.riv
├─ Artboards
│  ├─ Front (300 × 200)
│  │  ├─ View model: Shop
│  │  ├─ State machine: Door
│  │  │  └─ locked: boolean input
│  │  ├─ State machine: Lights
│  │  └─ Animations: wave
│  └─ Back room (50 × 50)
│     └─ Animations: rest
├─ View models
│  ├─ Shop
│  │  ├─ title: string
│  │  ├─ visits: number
│  │  ├─ open: boolean
│  │  ├─ tint: color
│  │  ├─ ring: trigger
│  │  ├─ logo: image
│  │  ├─ face: font
│  │  ├─ slot: artboard
│  │  ├─ season: enum (summer, winter)
│  │  ├─ offer: viewModel (Item)
│  │  ├─ items: list (Item)
│  │  ├─ basket: list
│  │  └─ Instances: Default
│  └─ Item
│     ├─ label: string
│     ├─ price: number
│     └─ Instances: Default
├─ Enums
│  └─ Season: summer, winter
└─ Assets
   └─ logo: image, referenced
`,
    });
  });

  it('prints JSON with --json', () => {
    write('shop.riv', shopFile());

    expect(JSON.parse(run('inspect', 'shop.riv', '--json').stdout)).toMatchObject({
      artboards: [{ name: 'Front', width: 300, viewModel: 'Shop' }, { name: 'Back room' }],
      enums: [{ name: 'Season', values: ['summer', 'winter'] }],
      assets: [{ name: 'logo', kind: 'image', location: 'referenced' }],
    });
  });

  it('spells out control characters in names', () => {
    write('odd.riv', fileWith(viewModel('A\u001b[2J\nB', { 'x, y': prop.number() })));

    const { stdout } = run('inspect', 'odd.riv');

    expect(stdout).toContain('└─ A\\u001b[2J\\u000aB\n');
    expect(stdout).toContain('"x, y": number');
  });

  it('says when it is given a folder', () => {
    write('art/shop.riv', shopFile());

    expect(run('inspect', 'art')).toEqual({
      status: 1,
      stdout: '',
      stderr: 'art is a folder, not a file.\n',
    });
  });

  describeWithSamples('inspect on files from the editor', () => {
    it('tells embedded, referenced and hosted assets apart', () => {
      const { stdout } = run('inspect', join(samples, 'asset_load_check.riv'));

      expect(stdout).toContain('cat.jpg: image, embedded');
      expect(stdout).toContain('Kenia: font, referenced');
      expect(stdout).toContain('sloth.jpg: image, hosted');
    });

    it('marks global view models', () => {
      const { stdout } = run('inspect', join(samples, 'global_variables_test.riv'));

      expect(stdout).toContain('Colors (global)');
    });
  });
});
