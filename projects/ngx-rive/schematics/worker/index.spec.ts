import { join } from 'node:path';
import { SchematicTestRunner, UnitTestTree } from '@angular-devkit/schematics/testing';

// The spinner of the install task, which never runs here, is an ES module that Jest cannot load.
jest.mock('ora', () => ({}));

const CONFIG = '/shop/src/app/app.config.ts';
const SCRIPT = '/shop/src/app/rive.worker.ts';
const OPTION =
  "worker: () => new Worker(new URL('./rive.worker', import.meta.url), { type: 'module' })";

describe('ng generate ngx-rive:worker', () => {
  const runner = new SchematicTestRunner('ngx-rive', join(__dirname, '../collection.json'));
  let warnings: string[];
  runner.logger.subscribe(({ level, message }) => level === 'warn' && warnings.push(message));
  beforeEach(() => (warnings = []));

  const angular = (name: string, options: object, tree?: UnitTestTree) =>
    runner.runExternalSchematic('@schematics/angular', name, options, tree);
  const newApp = async () =>
    angular(
      'application',
      { name: 'shop' },
      await angular('workspace', { name: 'work', version: '21.0.0' }),
    );
  const ngAdd = (tree: UnitTestTree, options = {}) => runner.runSchematic('ng-add', options, tree);
  const generate = (tree: UnitTestTree) => runner.runSchematic('worker', {}, tree);

  it('writes the script and the option, and changes nothing the second time', async () => {
    const tree = await generate(await ngAdd(await newApp()));
    const config = tree.readText(CONFIG);

    expect(tree.readText(SCRIPT)).toBe(
      "import { runRiveWorker } from 'ngx-rive/worker';\n\nrunRiveWorker();\n",
    );
    expect(config).toContain(`provideRive({ ${OPTION}, manifest:`);
    expect((await generate(tree)).readText(CONFIG)).toBe(config);
    expect(warnings).toEqual([]);
  });

  it("gives the worker the page's build, also when that is switched", async () => {
    let tree = await generate(await ngAdd(await newApp(), { runtime: 'webgl2' }));
    expect(tree.readText(SCRIPT)).toContain(
      "runRiveWorker({ runtime: () => import('@rive-app/webgl2') });",
    );

    tree = await ngAdd(tree, { runtime: 'canvas' });
    expect(tree.readText(SCRIPT)).toContain('runRiveWorker();');
    expect(tree.readText(CONFIG)).toContain(OPTION);

    tree.overwrite(SCRIPT, 'mine');
    expect((await ngAdd(tree, { runtime: 'canvas-lite' })).readText(SCRIPT)).toBe('mine');
    expect(warnings).toEqual([expect.stringContaining('must now load @rive-app/canvas-lite')]);
  });

  it('says what to write where the options are not in the call', async () => {
    const tree = await newApp();
    tree.overwrite(CONFIG, 'export const providers = [provideRive(options)];');

    expect((await generate(tree)).exists(SCRIPT)).toBe(true);
    expect(warnings).toEqual([expect.stringContaining(OPTION)]);
  });

  it.each([
    '{ worker: createWorker }',
    '{ defaults: { fit }, worker }',
    '() => ({ worker() { return mine; } })',
  ])('adds no second worker to provideRive(%s)', async (options) => {
    const tree = await newApp();
    const config = `export const providers = [provideRive(${options})];`;
    tree.overwrite(CONFIG, config);

    expect((await generate(tree)).readText(CONFIG)).toBe(config);
  });

  it('does not take the default of the tags for a worker', async () => {
    const tree = await newApp();
    tree.overwrite(
      CONFIG,
      'export const p = [provideRive({ defaults: { fit, worker: isFast } })];',
    );

    expect((await generate(tree)).readText(CONFIG)).toContain(OPTION);
  });

  it('asks for ng add in an app that does not provide Rive', async () => {
    await expect(generate(await newApp())).rejects.toThrow('Run "ng add ngx-rive" first');
  });
});
