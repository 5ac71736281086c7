import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { artboard, encode, prop, riv, viewModel } from '../../../playground/scenes/writer';
import { featureFiles } from '../../test-support/feature-files';
import { fileWith, shopFile } from '../test-support/files';
import { INTER, textFile } from '../test-support/heavy-files';
import { describeWithSamples, samples, useSandbox } from '../test-support/sandbox';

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
│  │  ├─ State machine: Door (default)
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

  it('weighs each embedded asset, and suggests slim where that would save much', () => {
    write('text.riv', textFile('Hi'));

    const { stdout } = run('inspect', 'text.riv');

    expect(stdout).toMatch(/Inter: font, embedded, 3\d\d.\d KB \(1\d\d.\d KB gzipped\)/);
    expect(stdout).toMatch(/\n\nMuch of .* Try: ngx-rive slim text.riv --out <file>\n$/);
    expect(JSON.parse(run('inspect', 'text.riv', '--json').stdout).assets).toMatchObject([
      { name: 'Inter', bytes: INTER.length, gzippedBytes: gzipSync(INTER).length },
    ]);
  });

  it('lists the named parts of each artboard, each name once', () => {
    const parts = [
      riv.Node({ name: 'Head' }, riv.Shape({ name: 'Eye' }), riv.Shape({ name: 'Eye' })),
      riv.Node({}),
    ];
    const many = Array.from({ length: 31 }, (_, index) => riv.Node({ name: `n${index}` }));
    const size = { width: 9, height: 9 };
    write(
      'parts.riv',
      encode(artboard({ name: 'A', ...size }, parts), artboard({ name: 'B', ...size }, many)),
    );

    expect(run('inspect', 'parts.riv').stdout).toMatch(
      /Parts: Head, Eye\n[^]*Parts \(of 31, .*, n29\n/,
    );
    expect(JSON.parse(run('inspect', 'parts.riv', '--json').stdout).artboards).toMatchObject([
      { parts: ['Head', 'Eye'] },
      { parts: { length: 31 } },
    ]);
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

    it("marks the designer's state machine, which need not be the first", () => {
      const { artboards } = JSON.parse(
        run('inspect', join(samples, '../cases/off.riv'), '--json').stdout,
      );

      expect(artboards).toContainEqual(
        expect.objectContaining({ name: 'Success', defaultStateMachine: 'Animation' }),
      );
    });

    it('marks global view models', () => {
      const { stdout } = run('inspect', join(samples, 'global_variables_test.riv'));

      expect(stdout).toContain('Colors (global)');
    });
  });
});
