import { join } from 'node:path';
import { SchematicTestRunner, UnitTestTree } from '@angular-devkit/schematics/testing';

// The spinner of the install task, which never runs here, is an ES module that Jest cannot load.
jest.mock('ora', () => ({}));

const WASM_ASSETS = { glob: 'rive*.wasm', input: 'node_modules/@rive-app/canvas', output: 'rive' };
const PROVIDER =
  'provideRive({ manifest: riveManifest, wasmUrl: `rive/rive.wasm?v=${version}`, wasmFallbackUrl: `rive/rive_fallback.wasm?v=${version}` })';
const PLAIN_PROVIDER =
  "provideRive({ wasmUrl: 'rive/rive.wasm', wasmFallbackUrl: 'rive/rive_fallback.wasm' })";
const PLAIN_WITH_MANIFEST = PLAIN_PROVIDER.replace('{ ', '{ manifest: riveManifest, ');
const CONFIG = '/projects/shop/src/app/app.config.ts';

describe('ng add', () => {
  let runner: SchematicTestRunner;
  let warnings: string[];

  beforeEach(() => {
    runner = new SchematicTestRunner('ngx-rive', join(__dirname, '../collection.json'));
    warnings = [];
    runner.logger.subscribe(({ level, message }) => level === 'warn' && warnings.push(message));
  });

  const generate = (schematic: string, options: object, tree?: UnitTestTree) =>
    runner.runExternalSchematic('@schematics/angular', schematic, options, tree);
  const emptyWorkspace = () =>
    generate('workspace', { name: 'work', version: '21.0.0', newProjectRoot: 'projects' });
  const workspace = async (options = {}) =>
    generate('application', { name: 'shop', ...options }, await emptyWorkspace());
  const ngAdd = (tree: UnitTestTree, options = {}) => runner.runSchematic('ng-add', options, tree);

  const json = (tree: UnitTestTree, path: string) => tree.readJson(path) as any;
  const targets = (tree: UnitTestTree, name = 'shop') =>
    json(tree, '/angular.json').projects[name].architect;
  const editJson = (tree: UnitTestTree, path: string, edit: (value: any) => void) => {
    const value = json(tree, path);
    edit(value);
    tree.overwrite(path, JSON.stringify(value, null, 2));
  };
  const contents = (tree: UnitTestTree) =>
    Object.fromEntries(tree.files.map((path) => [path, tree.readContent(path)]));

  it('adds the runtime and installs it', async () => {
    const tree = await ngAdd(await workspace());

    expect(json(tree, '/package.json').dependencies['@rive-app/canvas']).toBe('^2.37.0');
    expect(runner.tasks.map((task) => task.name)).toEqual(['node-package']);
  });

  it("has the service worker keep the files and the WASM, and leaves the app's own group alone", async () => {
    const path = '/projects/shop/ngsw-config.json';
    const before = await generate('service-worker', { project: 'shop' }, await workspace());
    const { assetGroups } = json(before, path);
    const tree = await ngAdd(before);
    expect(json(tree, path).assetGroups).toEqual([
      expect.objectContaining({ resources: { files: ['/rive/rive.wasm', '/**/*.riv'] } }),
      ...assetGroups,
    ]);

    editJson(tree, path, (value) => (value.assetGroups[0].installMode = 'lazy'));
    const edited = tree.readContent(path);
    expect((await ngAdd(tree)).readContent(path)).toBe(edited);
  });

  describe('in an app with a server', () => {
    const SERVER_CONFIG = '/projects/shop/src/app/app.config.server.ts';
    const CALL =
      "provideRiveServer({ root: [new URL('../browser', import.meta.url), 'projects/shop/public'] })";

    it('provides the server, once', async () => {
      const tree = await ngAdd(await workspace({ ssr: true }));
      const text = tree.readContent(SERVER_CONFIG);

      expect(text).toContain(
        "'@angular/ssr';\nimport { provideRiveServer } from 'ngx-rive/server';",
      );
      expect(text).toContain(`[\n    ${CALL},\n    provideServerRendering(`);
      expect((await ngAdd(tree)).readContent(SERVER_CONFIG)).toBe(text);
      expect(warnings).toEqual([]);
    });

    it('imports no JSON on Angular 19.0, whose `ng serve` would crash', async () => {
      const tree = await workspace({ ssr: true });
      tree.create('/node_modules/@angular/cli/package.json', '{ "version": "19.0.7" }');

      expect((await ngAdd(tree)).readContent(CONFIG)).toContain(PLAIN_WITH_MANIFEST);
    });

    it('says what to write where it cannot', async () => {
      const tree = await workspace({ ssr: true });
      tree.overwrite(SERVER_CONFIG, 'export const config = {};');

      expect((await ngAdd(tree)).readContent(SERVER_CONFIG)).toBe('export const config = {};');
      expect(warnings).toEqual([expect.stringContaining(CALL)]);
    });

    it('leaves one alone that does not run in Node', async () => {
      const tree = await workspace({ ssr: true });
      editJson(tree, '/angular.json', ({ projects }) => {
        projects.shop.architect.build.options.ssr.experimentalPlatform = 'neutral';
      });

      expect((await ngAdd(tree)).readContent(SERVER_CONFIG)).not.toContain('provideRiveServer');
    });
  });

  it.each(['dependencies', 'devDependencies'])('keeps a runtime listed in %s', async (section) => {
    const tree = await workspace();
    editJson(tree, '/package.json', (value) => (value[section]['@rive-app/canvas'] = '2.40.0'));
    const before = json(tree, '/package.json');

    expect(json(await ngAdd(tree), '/package.json')).toEqual({
      ...before,
      scripts: expect.any(Object),
    });
    expect(runner.tasks).toEqual([]);
  });

  describe('sync', () => {
    const SYNC = 'ngx-rive sync --config projects/shop/ngx-rive.json';
    const scripts = (tree: UnitTestTree) => json(tree, '/package.json').scripts;
    const withScripts = async (own: object) => {
      const tree = await workspace();
      editJson(tree, '/package.json', (value) => (value.scripts = own));
      return tree;
    };

    it('gets a config, a manifest to start with, and a place in the scripts', async () => {
      const tree = await ngAdd(await workspace({ projectRoot: '' }));

      expect(json(tree, '/ngx-rive.json')).toEqual({
        $schema: './node_modules/ngx-rive/ngx-rive.schema.json',
        root: 'public',
        types: 'src/rive-types.ts',
        manifest: 'src/rive-manifest.ts',
      });
      expect(tree.readContent('/src/rive-manifest.ts')).toContain('export const riveManifest');
      expect(tree.readContent('/src/app/app.config.ts')).toMatch(
        /import { riveManifest } from '..\/rive-manifest';\n\nexport const appConfig/,
      );
      expect(scripts(tree)).toEqual({
        ng: 'ng',
        start: 'ngx-rive sync --watch -- ng serve',
        build: 'ngx-rive sync && ng build',
        watch: 'ngx-rive sync --watch -- ng build --watch --configuration development',
        test: 'ng test',
      });
    });

    it("goes into the app's own scripts, and not into another project's", async () => {
      const others = { lib: 'ng build ui', lint: 'ng lint' };
      const own = { dev: 'gen && A=1 ng serve shop -o', prod: 'ng build -c prod && zip' };

      expect(scripts(await ngAdd(await withScripts({ ...others, ...own })))).toEqual({
        ...others,
        dev: `gen && A=1 ${SYNC} --watch -- ng serve shop -o`,
        prod: `${SYNC} && ng build -c prod && zip`,
      });
    });

    it.each([
      ['', './node_modules/.bin/ng serve'],
      ['', 'node --max-old-space-size=8192 node_modules/@angular/cli/bin/ng serve'],
      ['node gen.js && ', 'node ./node_modules/@angular/cli/bin/ng build --watch'],
      ['node gen.js && npx ', 'ng serve'],
    ])('keeps the way to ng whole in "%s%s"', async (before, ng) => {
      const tree = await ngAdd(await withScripts({ dev: before + ng }));

      expect(scripts(tree)).toEqual({ dev: `${before}${SYNC} --watch -- ${ng}` });
    });

    it('says what to run where no script builds the app', async () => {
      await ngAdd(await withScripts({ build: 'make' }));

      expect(warnings).toEqual([expect.stringContaining(`before each build: ${SYNC}`)]);
    });

    it("takes over from a release's set-up, whose types and script stay where they are", async () => {
      const tree = await withScripts({
        start: 'ng serve',
        'rive:types':
          'ngx-rive types projects/shop/public --root projects/shop/public --out projects/shop/src/rive-types.d.ts',
      });
      const released = `providers: [${PROVIDER.replace('manifest: riveManifest, ', '')},`;
      tree.overwrite(CONFIG, tree.readContent(CONFIG).replace('providers: [', released));

      const result = await ngAdd(tree);

      expect(scripts(result)).toEqual({ start: `${SYNC} --watch -- ng serve`, 'rive:types': SYNC });
      expect(json(result, '/projects/shop/ngx-rive.json').types).toBe('src/rive-types.d.ts');
      expect(result.readContent(CONFIG)).toContain(PROVIDER);
      expect(warnings).toEqual([]);
    });

    it("leaves the types to a script of the user's own", async () => {
      const mine = 'ngx-rive types projects/shop/public/art --out types.ts';

      const tree = await ngAdd(await withScripts({ start: 'ng serve', 'rive:types': mine }));

      expect(scripts(tree)['rive:types']).toBe(mine);
      expect(json(tree, '/projects/shop/ngx-rive.json').types).toBe(false);
    });

    it('follows a config that is there', async () => {
      const tree = await workspace();
      const config = '{ "manifest": "src/app/art.ts", /* ours */ }';
      tree.create('/projects/shop/ngx-rive.json', config);

      const result = await ngAdd(tree);

      expect(result.readContent('/projects/shop/ngx-rive.json')).toBe(config);
      expect(result.readContent(CONFIG)).toContain("import { riveManifest } from './art';");
    });

    it('gets a config for each application, also one that serves src/assets', async () => {
      const tree = await generate('application', { name: 'old' }, await workspace());
      editJson(tree, '/angular.json', (value) => {
        const assets = ['projects/old/src/favicon.ico', 'projects/old/src/assets'];
        value.projects.old.architect.build.options.assets = assets;
      });

      const result = await ngAdd(tree);

      expect(json(result, '/projects/shop/ngx-rive.json').root).toBe('public');
      expect(json(result, '/projects/old/ngx-rive.json')).toMatchObject({
        $schema: '../../node_modules/ngx-rive/ngx-rive.schema.json',
        root: 'src',
      });
      expect(scripts(result).build).toBe(`${SYNC.replace('shop', 'old')} && ${SYNC} && ng build`);
    });
  });

  it("keeps ng serve from prebundling the runtime's manifest", async () => {
    expect(targets(await ngAdd(await workspace())).serve.options).toEqual({
      prebundle: { exclude: ['@rive-app/canvas/package.json'] },
    });
  });

  it('serves the WASM beside the assets that are there, and allows CommonJS', async () => {
    const { options } = targets(await ngAdd(await workspace())).build;

    expect(options.assets).toEqual([{ glob: '**/*', input: 'projects/shop/public' }, WASM_ASSETS]);
    expect(options.allowedCommonJsDependencies).toEqual(['@rive-app/canvas']);
  });

  it('extends a configuration that replaces the assets, and no other', async () => {
    const tree = await workspace();
    editJson(tree, '/angular.json', (value) => {
      value.projects.shop.architect.build.configurations.production.assets = ['src/robots.txt'];
    });

    const { production, development } = targets(await ngAdd(tree)).build.configurations;

    expect(production.assets).toEqual(['src/robots.txt', WASM_ASSETS]);
    expect(development.assets).toBeUndefined();
  });

  it('serves the WASM to Karma, and gives Vitest no option that it would refuse', async () => {
    const withVitest = await workspace();
    const before = targets(withVitest).test;
    const withKarma = await workspace();
    editJson(withKarma, '/angular.json', (value) => {
      value.projects.shop.architect.test = { builder: '@angular/build:karma' };
    });

    expect(targets(await ngAdd(withVitest)).test).toEqual(before);
    expect(targets(await ngAdd(withKarma)).test.options.assets).toEqual([WASM_ASSETS]);
  });

  it.each([
    ['a standalone app', {}, CONFIG],
    ['an SSR app', { ssr: true }, CONFIG],
    ['an NgModule app', { standalone: false }, '/projects/shop/src/app/app-module.ts'],
  ])('provides Rive once in %s, however often it runs', async (_, options, path) => {
    const first = contents(await ngAdd(await workspace(options)));
    const second = contents(await ngAdd(await ngAdd(await workspace(options))));

    expect(first[path]).toContain("import { provideRive } from 'ngx-rive';");
    expect(first[path]).toContain("import { version } from '@rive-app/canvas/package.json';");
    expect(first[path]).toContain(PROVIDER);
    expect(Object.keys(first).filter((file) => first[file].includes(PROVIDER))).toEqual([path]);
    expect(second).toEqual(first);
    expect(runner.tasks).toEqual([]);
    expect(warnings).toEqual([]);
  });

  it.each<[string, string, (value: any) => void]>([
    [
      'webpack',
      '/angular.json',
      ({ projects }) => {
        const { build } = projects.shop.architect;
        build.builder = '@angular-devkit/build-angular:browser';
        build.options.main = build.options.browser;
      },
    ],
    ['TypeScript', '/tsconfig.json', (it) => (it.compilerOptions.resolveJsonModule = false)],
  ])('leaves the version out of the URLs where %s could not import it', async (_, path, edit) => {
    const tree = await workspace();
    editJson(tree, path, edit);

    expect((await ngAdd(tree)).readContent(CONFIG)).toContain(PLAIN_WITH_MANIFEST);
  });

  it("leaves the WASM of the user's own provideRive alone, and says how to leave the CDN", async () => {
    const tree = await workspace();
    const call = 'provideRive({ manifest: riveManifest })';
    const own = tree.readContent(CONFIG).replace('providers: [', `providers: [${call},`);
    tree.overwrite(CONFIG, own);

    expect((await ngAdd(tree)).readContent(CONFIG)).toBe(own);
    expect(warnings).toEqual([expect.stringMatching(/app\.config\.ts already .*rive\/rive\.wasm/)]);
  });

  it('is not misled by provideRive in a comment or a spec', async () => {
    const tree = await workspace();
    tree.overwrite(CONFIG, `// provideRive()\n/* provideRive() */\n${tree.readContent(CONFIG)}`);
    tree.create('/projects/shop/src/app/logo.spec.ts', 'provideRive({});');

    expect((await ngAdd(tree)).readContent(CONFIG)).toContain(PROVIDER);
  });

  it('says what to write where it cannot find the providers, and does the rest', async () => {
    const tree = await workspace();
    const path = '/projects/shop/src/main.ts';
    const main = tree.readContent(path).replace('App, appConfig', 'App, configure()');
    tree.overwrite(path, main);

    const result = await ngAdd(tree);

    expect(result.readContent(path)).toBe(main);
    expect(warnings).toEqual([
      expect.stringContaining(PLAIN_PROVIDER),
      expect.stringContaining('Import riveManifest from projects/shop/src/rive-manifest.ts'),
    ]);
    expect(targets(result).build.options.assets).toContainEqual(WASM_ASSETS);
  });

  describe('with --runtime', () => {
    const LITE = "runtime: () => import('@rive-app/canvas-lite')";
    const withProvider = async (call: string) => {
      const tree = await workspace();
      const config = tree.readContent(CONFIG);
      tree.create('/projects/shop/ngx-rive.json', '{ "manifest": false }');
      tree.overwrite(CONFIG, config.replace('providers: [', `providers: [${call},`));
      return tree;
    };

    it.each(['canvas-lite', 'webgl2'])(
      'sets %s up, beside the types of canvas',
      async (runtime) => {
        const name = `@rive-app/${runtime}`;
        const tree = await ngAdd(await workspace(), { runtime });
        const { build, serve } = targets(tree);

        expect(json(tree, '/package.json').dependencies).toMatchObject({
          '@rive-app/canvas': '^2.37.0',
          [name]: '^2.37.0',
        });
        expect(runner.tasks.map((task) => task.name)).toEqual(['node-package']);
        expect(build.options.assets.slice(1)).toEqual([
          { ...WASM_ASSETS, input: `node_modules/${name}` },
        ]);
        expect(build.options.allowedCommonJsDependencies).toEqual(['@rive-app/canvas', name]);
        expect(serve.options.prebundle.exclude).toEqual([`${name}/package.json`]);
        expect(tree.readContent(CONFIG)).toContain(`{ version } from '${name}/package.json'`);
        expect(tree.readContent(CONFIG)).toContain(
          PROVIDER.replace('{ ', `{ runtime: () => import('${name}'), `),
        );
      },
    );

    it.each([
      ['canvas', 'canvas-lite'],
      ['canvas-lite', 'webgl2'],
      ['webgl2', 'canvas'],
    ])('leaves an app that had %s as if it had begun with %s', async (first, runtime) => {
      const fresh = await ngAdd(await workspace(), { runtime });
      const switched = await ngAdd(await ngAdd(await workspace(), { runtime: first }), { runtime });

      expect(switched.readContent(CONFIG)).toBe(fresh.readContent(CONFIG));
      expect(targets(switched)).toEqual(targets(fresh));
      expect(json(switched, '/package.json')).toMatchObject(json(fresh, '/package.json'));
      expect(warnings).toEqual([]);
    });

    it.each([{}, { runtime: 'canvas-lite' }])('keeps the build when run with %j', async (again) => {
      const tree = await ngAdd(await workspace(), { runtime: 'canvas-lite' });
      const before = contents(tree);

      expect(contents(await ngAdd(tree, again))).toEqual(before);
    });

    it.each([
      ['provideRive()', `provideRive({ ${LITE} })`],
      ['provideRive(() => ({ debug: true }))', `provideRive(() => ({ ${LITE}, debug: true }))`],
      [
        'provideRive({\n  // runtime: mine\n  debug: true,\n})',
        `provideRive({\n  ${LITE},\n  // runtime: mine\n  debug: true,\n})`,
      ],
      [
        'provideRive({ debug: true, runtime: () => import("@rive-app/webgl2") })',
        `provideRive({ debug: true, ${LITE} })`,
      ],
    ])('changes only the build in %j', async (before, after) => {
      const tree = await ngAdd(await withProvider(before), { runtime: 'canvas-lite' });

      expect(tree.readContent(CONFIG)).toBe((await withProvider(after)).readContent(CONFIG));
    });

    it("edits the app's provider, and not a route's", async () => {
      const tree = await withProvider('provideRive({})');
      const route = '/projects/shop/src/admin.routes.ts';
      tree.create(route, 'provideRive({});');

      const result = await ngAdd(tree, { runtime: 'canvas-lite' });

      expect(result.readContent(CONFIG)).toContain(LITE);
      expect(result.readContent(route)).toBe('provideRive({});');
    });

    it.each(['provideRive(settings)', 'provideRive({ runtime: loadRive })'])(
      'says what to write in place of %s',
      async (call) => {
        const tree = await ngAdd(await withProvider(call), { runtime: 'canvas-lite' });

        expect(tree.readContent(CONFIG)).toContain(call);
        expect(warnings).toEqual([expect.stringMatching(/Could not edit .*app\.config\.ts/)]);
        expect(warnings[0]).toContain(LITE);
      },
    );

    it('says that a WASM from elsewhere must change too', async () => {
      await ngAdd(await withProvider("provideRive({ wasmUrl: '/my.wasm' })"), {
        runtime: 'webgl2',
      });

      expect(warnings).toEqual([expect.stringContaining('the one of @rive-app/webgl2')]);
    });

    it('refuses a build that does not exist', async () => {
      await expect(ngAdd(await workspace(), { runtime: 'lite' })).rejects.toThrow(/canvas-lite/);
    });
  });

  describe('with several projects', () => {
    const several = async () =>
      generate(
        'library',
        { name: 'ui' },
        await generate('application', { name: 'admin' }, await workspace()),
      );
    const providing = (tree: UnitTestTree) =>
      tree.files.filter((path) => tree.readContent(path).includes(PROVIDER)).sort();

    it('sets up only the one that is named', async () => {
      const tree = await ngAdd(await several(), { project: 'shop' });

      expect(providing(tree)).toEqual([CONFIG]);
      expect(targets(tree, 'admin').build.options.assets).not.toContainEqual(WASM_ASSETS);
    });

    it('sets up every application when none is named', async () => {
      const tree = await ngAdd(await several());

      expect(providing(tree)).toEqual([CONFIG.replace('shop', 'admin'), CONFIG]);
      expect(JSON.stringify(targets(tree, 'ui'))).not.toContain('rive');
    });

    it.each(['ui', 'shpo'])('lists the applications when asked for "%s"', async (project) => {
      await expect(ngAdd(await several(), { project })).rejects.toThrow(
        `"${project}" is not an application in this workspace. Pass --project with one of: shop, admin.`,
      );
    });
  });

  it('says so when the workspace has no application', async () => {
    await expect(ngAdd(await emptyWorkspace())).rejects.toThrow('has no application');
  });
});
