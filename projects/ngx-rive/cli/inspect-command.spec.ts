import { join } from 'node:path';
import { prop, viewModel } from '../../playground/scenes/writer';
import { featureFiles } from '../test-support/feature-files';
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
├─ Assets
│  └─ logo: image, referenced
└─ Builds
   ├─ canvas-lite: yes
   ├─ canvas: yes
   └─ webgl2: yes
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

  it('says what each build lacks, and what it draws through WebGL', () => {
    write('soft.riv', featureFiles.feather.bytes);

    expect(run('inspect', 'soft.riv').stdout).toContain(`└─ Builds
   ├─ canvas-lite: no, it lacks feathering
   ├─ canvas: yes, with WebGL for feathering
   └─ webgl2: yes
`);
    expect(JSON.parse(run('inspect', 'soft.riv', '--json').stdout)).toMatchObject({
      features: ['feathering'],
      builds: [
        { name: 'canvas-lite', plays: false, lacks: ['feathering'] },
        { name: 'canvas', plays: true, lacks: [] },
        { name: 'webgl2', plays: true, lacks: [] },
      ],
    });
  });

  it('promises nothing for a file with an object from a newer editor', () => {
    const objectOfType5000 = [0x88, 0x27, 0];
    const bytes = [...featureFiles.layout.bytes];
    const afterBackboard = 10;
    bytes.splice(afterBackboard, 0, ...objectOfType5000);
    write('new.riv', Uint8Array.from(bytes));

    expect(run('inspect', 'new.riv').stdout).toMatch(
      /canvas-lite: no, it lacks layouts\n.*canvas: perhaps, .*newer/,
    );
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
