import { join } from 'node:path';
import fc from 'fast-check';
import ts from 'typescript';
import {
  artboard,
  encode,
  prop,
  riv,
  ViewModel,
  viewModel,
} from '../../../playground/scenes/writer';
import { files } from '../../test-support/fixtures';
import { printTypes } from './print-types';
import { createEditor } from '../test-support/editor';
import { familyFile, fileWith, shopFile } from '../test-support/files';
import { describeWithSamples, samples, useSandbox } from '../test-support/sandbox';

const PRELUDE = `
  import type { NgxRiveBinding, NgxRiveDirective, NgxRiveValues } from 'ngx-rive';
  import type * as rive from './types';
  declare const directive: NgxRiveDirective;
`;

describe('the generated types', () => {
  const { run, write } = useSandbox();
  const editor = createEditor();

  const generate = (input = '.') => {
    const { stdout, stderr } = run('types', input);
    expect(stderr).toBe('');
    expect(editor.errors('types.ts', stdout)).toEqual([]);
  };
  const errors = (code: string) => editor.errors('app.ts', PRELUDE + code);
  const completions = (code: string) => editor.completions('app.ts', PRELUDE + code);
  /** The lines that compile, each tried alone after `setup`. */
  const accepted = (setup: string, lines: string[]) => {
    expect(errors(setup)).toEqual([]);
    return lines.filter((line) => errors(`${setup}\n${line}`).length === 0);
  };

  describe('of a file with every kind of property', () => {
    const bind = 'const shop = directive.bind<rive.Shop>();';

    beforeEach(() => {
      write('shop.riv', shopFile());
      generate();
    });

    it('accept each path with its own kind', () => {
      expect(
        errors(`${bind}
          const title: string | null = shop.string('title').value();
          shop.number('visits').setValue(1);
          shop.number('offer/price').setValue(1);
          shop.boolean('open').setValue(true);
          shop.color('tint').setValue('tomato');
          shop.trigger('ring', { onTrigger: () => undefined }).trigger();
          shop.image('logo').setValue(null);
          shop.font('face').setValue(null);
          shop.artboard('slot').setValue('Front');
          const season: 'summer' | 'winter' | null = shop.enum('season').value();
          shop.viewModel('offer').string('label');
          shop.list('items').items()[0].number('price');
          shop.list('basket').items()[0].number('any/path');
          const offer: NgxRiveBinding<rive.Item> = shop.viewModel('offer');
          const untyped: NgxRiveBinding = shop;
          declare const either: 'visits' | 'offer/price';
          shop.number(either);
        `),
      ).toEqual([]);
    });

    it('refuse a wrong path, kind or enum value, also in nested bindings and list items', () => {
      expect(
        accepted(bind, [
          "shop.string('titel');",
          "shop.number('title');",
          "shop.number('offer');",
          "shop.number('offer/');",
          "shop.number('offer/label');",
          "shop.number('items/price');",
          "shop.number('visits/price');",
          "shop.trigger('open');",
          "shop.viewModel('items');",
          "shop.enum('season').setValue('blob');",
          "shop.viewModel('offer').string('title');",
          "shop.list('items').items()[0].string('price');",
          "shop.list('items').setItems('Item', [{ price: 'free' }]);",
          'declare const anything: string; shop.number(anything);',
          "declare const mixed: 'visits' | 'title'; shop.number(mixed);",
          "declare const half: 'visits' | 'vists'; shop.number(half);",
          'const other: NgxRiveBinding<rive.Item> = shop;',
        ]),
      ).toEqual([]);
    });

    it('name the right paths in the error', () => {
      expect(errors(`${bind} shop.string('titel');`)).toEqual([
        expect.stringMatching(/"titel"(?=.*"title")(?=.*"offer\/label")/),
      ]);
    });

    it.each([
      ["shop.number('|')", ['offer/price', 'visits']],
      ["shop.number('off|')", ['offer/price', 'visits']],
      ["shop.viewModel('|')", ['offer']],
      ["shop.viewModel('offer').string('|')", ['label']],
      ["shop.list('items').items()[0].number('|')", ['price']],
      ["shop.enum('season').setValue('|')", ['summer', 'winter']],
      ['const values: NgxRiveValues<rive.Shop> = { offer: { | } };', ['label', 'price']],
    ])('complete %s', (code, expected) => {
      expect(completions(`${bind} ${code}`)).toEqual(expected);
    });

    it('type a values object', () => {
      const right = [
        '{ title: null, season: null, offer: { price: null }, items: null }',
        "{ title: 'Open', visits: 3, open: true, tint: 'red', season: 'winter', logo: 'a.png' }",
        "{ offer: { price: 1 }, 'offer/label': 'Tea' }",
        "{ items: [{ label: 'Tea', price: 2 }], basket: [{ anything: 1 }] }",
      ];
      const wrong = [
        "{ titel: 'Open' }",
        '{ title: 3 }',
        "{ season: 'blob' }",
        '{ ring: true }',
        "{ offer: { price: 'free' } }",
        "{ 'offer/prize': 1 }",
        "{ items: [{ lable: 'Tea' }] }",
      ];
      const declare = (value: string) => `const values: NgxRiveValues<rive.Shop> = ${value};`;

      expect(accepted('', [...right, ...wrong].map(declare))).toEqual(right.map(declare));
    });

    it('name the artboards, and the state machines of each', () => {
      const right = [
        "'Back room' satisfies rive.ShopArtboard;",
        "'Lights' satisfies rive.ShopStateMachine;",
        "'Door' satisfies rive.ShopStateMachine<'Front'>;",
      ];
      const wrong = [
        "'Attic' satisfies rive.ShopArtboard;",
        "'Window' satisfies rive.ShopStateMachine;",
        "'Door' satisfies rive.ShopStateMachine<'Back room'>;",
      ];

      expect(accepted('', [...right, ...wrong])).toEqual(right);
    });

    it('leave untyped code free to use any path', () => {
      expect(
        errors(`
          declare const path: string;
          const binding = directive.bind();
          binding.number(path).setValue(1);
          binding.enum('any/thing').setValue(path);
          binding.viewModel(path).list('rows').items()[0].string(path);
          const values: NgxRiveValues = { any: { thing: [{ at: 'all' }] } };
        `),
      ).toEqual([]);
    });
  });

  it('follow view models that refer to themselves to any depth', () => {
    write('family.riv', familyFile());
    generate();
    const bind = 'const person = directive.bind<rive.Person>();';
    const right = [
      "person.number('friend/friend/pet/owner/friend/pet/owner/pet/age');",
      "person.viewModel('friend').viewModel('pet/owner').string('name');",
      'const values: NgxRiveValues<rive.Person> = { friend: { pet: { owner: { name: "A" } } } };',
    ];
    const wrong = [
      "person.number('friend/friend/pet/owner/friend/pet/owner/pet/name');",
      'const values: NgxRiveValues<rive.Person> = { friend: { friend: { name: 1 } } };',
    ];

    expect(accepted(bind, [...right, ...wrong])).toEqual(right);
    expect(completions(`${bind} person.string('|')`)).toContain('friend/name');
  });

  it('stay within what the compiler can do when a view model refers to itself many times', () => {
    const many = (prefix: string, make: () => unknown) =>
      Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`${prefix}${index}`, make()]));
    const node: ViewModel = viewModel('Node', {
      ...many('weight', () => prop.number()),
      ...many('link', () => prop.viewModel(() => node)),
    } as any);
    write('graph.riv', fileWith(node));
    generate();

    expect(
      errors(`
        directive.bind<rive.Node>().number('link1/link2/link3/weight4');
        const values: NgxRiveValues<rive.Node> = { link1: { weight2: 1 }, 'link2/weight3': 1 };
      `),
    ).toEqual([]);
    expect(errors("directive.bind<rive.Node>().number('link1/wieght');")).toEqual([
      expect.stringContaining('"link1/wieght"'),
    ]);
  });

  it('check the names of parts, unless they are from a release that listed none', () => {
    write('puppet.riv', files['/puppet.riv']);
    const { stdout } = run('types', '.', '--root', '.');
    const setup = `import type { NgxRiveAnchorName as Anchor, NgxRivePartName as Part } from 'ngx-rive';`;
    const lines = [
      "const part: Part<'puppet.riv', any> = 'Hand';",
      "const anchor: Anchor<'Hand'> = 'Hand';",
      "const part: Part<'puppet.riv', 'Bare'> = 'Hand';",
      "const anchor: Anchor<'Foot'> = 'Foot';",
    ];
    editor.errors('types.ts', stdout);
    expect(accepted(setup, lines)).toEqual(lines.slice(0, 2));
    editor.errors('types.ts', stdout.replace(/ *parts: .*\n/g, ''));
    expect(accepted(setup, lines)).toEqual(lines);
  });

  it('keep awkward names exactly', () => {
    const names = ['two words', "it's", 'say "hi"', 'crème', '1st', '7', 'a\\b', '${x}`', 'a\nb'];
    const model = viewModel('3d "café" */', {
      ...Object.fromEntries(names.map((name) => [name, prop.number()])),
      new: prop.enum('Odd', names),
    });
    const machine = riv.StateMachine({ name: "'; throw 1; '" });
    write('1 é.riv', encode(artboard({ name: "Bob's", viewModelId: model.object }, machine)));
    generate();

    const uses = names.map((name) => JSON.stringify(name));
    expect(
      errors(`
        const odd = directive.bind<rive._3dCafé>();
        ${uses.map((name) => `odd.number(${name}); odd.enum('new').setValue(${name});`).join('')}
        "'; throw 1; '" satisfies rive._1ÉStateMachine<"Bob's">;
      `),
    ).toEqual([]);
  });

  it('keep view models of one name in two files apart', () => {
    const deck = (property: string) =>
      viewModel('Deck', { top: prop.viewModel(viewModel('Card', { [property]: prop.number() })) });
    write('bank.riv', fileWith(deck('limit')));
    write('game.riv', fileWith(deck('rank')));
    generate();

    expect(completions("directive.bind<rive.BankDeck>().number('|')")).toEqual(['top/limit']);
    expect(completions("directive.bind<rive.GameDeck>().number('|')")).toEqual(['top/rank']);
  });

  it('hold only type declarations, whatever the names are', () => {
    const piece = fc.oneof(
      fc.constantFrom("'", '"', '\\', '*/', '/*', '\n', '\r', '\u2028', '}', ';', 'run()', 'A'),
      fc.string({ unit: 'binary', maxLength: 2 }),
    );
    const text = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(''));
    const source = fc.tuple(text, text, text, text).map(([label, model, property, other]) => ({
      label,
      contents: {
        artboards: [
          {
            name: other,
            width: 1,
            height: 1,
            viewModel: model,
            animations: [],
            stateMachines: [{ name: property, inputs: [] }],
          },
        ],
        viewModels: [
          {
            name: model,
            global: false,
            instances: [],
            properties: [
              { name: property, kind: 'enum' as const, values: [other, model] },
              { name: other, kind: 'viewModel' as const, viewModel: model },
            ],
          },
        ],
        enums: [],
        assets: [],
      },
    }));
    const sources = fc.uniqueArray(source, { selector: ({ label }) => label, maxLength: 3 });

    fc.assert(
      fc.property(sources, (files) => {
        const output = printTypes(files);
        const { statements } = ts.createSourceFile('types.ts', output, ts.ScriptTarget.ES2022);

        expect(editor.errors('types.ts', output)).toEqual([]);
        expect(statements.filter(ts.isInterfaceDeclaration)).toHaveLength(files.length);
        expect(statements.filter(ts.isTypeAliasDeclaration)).toHaveLength(files.length * 2);
        expect(statements).toHaveLength(files.length * 3);
        expect(printTypes([...files].reverse())).toBe(output);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  describeWithSamples('types of files from the editor', () => {
    it('compile, for all of them at once', () => {
      generate(samples);

      expect(errors("directive.bind<rive.Vm1>().string('vm2/vm3/inner');")).toEqual([]);
      expect(
        completions("directive.bind<rive.TodoList>().list('items').items()[0].boolean('|')"),
      ).toEqual(['isDone']);
    });

    it('check and complete the paths of a dashboard', () => {
      generate(join(samples, 'stocks.riv'));
      const bind = 'const dashboard = directive.bind<rive.Dashboard>();';

      expect(
        accepted(bind, [
          "dashboard.number('apple/stockChange');",
          "dashboard.string('titel');",
          "dashboard.number('title');",
          "dashboard.enum('logoShape').setValue('blob');",
        ]),
      ).toEqual(["dashboard.number('apple/stockChange');"]);
      expect(completions(`${bind} dashboard.number('|')`)).toEqual([
        'apple/stockChange',
        'microsoft/stockChange',
        'tesla/stockChange',
      ]);
    });
  });
});
