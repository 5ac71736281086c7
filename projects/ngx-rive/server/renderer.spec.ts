import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { emojiFont } from '../../../e2e/library/harness/emoji-font';
import { intros } from '../cli/test-support/effects';
import { endless } from '../cli/test-support/files';
import { describeWithSamples, repository, samples, useSandbox } from '../cli/test-support/sandbox';
import { files, png } from '../test-support/fixtures';
import { Renderer } from './renderer';
import { bundle } from './test-support/bundle';
import { RiveThread } from './thread/rive-thread';

const lab = files['/lab.riv'];
const { path, read, run, script, write } = useSandbox();
const threadScript = () => join(script(), '../thread.mjs');

const renderers: Renderer[] = [];
function create(options = {}) {
  renderers.push(new Renderer(options, threadScript()));
  return renderers.at(-1)!;
}
let shared: Renderer;
const render = (options: object) => shared.render(options);
const svg = async (options: object) => (await render(options)).bytes.toString();
const codeOf = (work: Promise<unknown>) =>
  work.then(
    () => 'drawn',
    ({ code }) => code,
  );
/** Counts the pictures that threads are asked for from now on. */
const spyOnJobs = () => jest.spyOn(RiveThread.prototype, 'run');

beforeAll(() => {
  bundle('thread/main.ts', threadScript());
  shared = create({ threads: 1, cacheBytes: 0 });
});
afterEach(() => jest.restoreAllMocks());
afterAll(() => Promise.all(renderers.map((renderer) => renderer.close())));

describe('a picture', () => {
  it('has the bytes that the CLI writes', async () => {
    write('lab.riv', lab);
    const flags = ['--width=50', '--height=50', '--fit=cover', '--background=teal', '--time=0.5'];
    run('render', 'lab.riv', '--out=a.svg', '--values={"tint":"gold"}', ...flags);
    const options = { width: 50, height: 50, fit: 'cover', background: 'teal', time: 0.5 };

    expect(await render({ src: path('lab.riv'), values: { tint: 'gold' }, ...options })).toEqual({
      bytes: Buffer.from(read('a.svg')),
      type: 'image/svg+xml',
      width: 50,
      height: 50,
      warnings: [],
    });
  });

  it('takes an image as bytes, and is written as PNG or WebP', async () => {
    const options = { buffer: lab, values: { photo: Buffer.from(png(0, 255, 0)) }, width: 100 };
    const { bytes, ...facts } = await render({ ...options, format: 'png' });

    const at = (25 * 100 + 75) * 4;
    expect([...PNG.sync.read(bytes).data.subarray(at, at + 4)]).toEqual([0, 255, 0, 255]);
    expect(facts).toMatchObject({ type: 'image/png', width: 100, height: 50 });
    const webp = await render({ ...options, format: 'webp' });
    expect([webp.type, webp.bytes.toString('latin1', 8, 12)]).toEqual(['image/webp', 'WEBP']);
  });

  it('reads no string as a path or a URL', async () => {
    write('secret.png', png(0, 255, 0));
    const data = `data:image/png;base64,${Buffer.from(png(0, 255, 0)).toString('base64')}`;

    for (const photo of [path('secret.png'), `file://${path('secret.png')}`, data]) {
      await expect(render({ buffer: lab, values: { photo } })).rejects.toMatchObject({
        code: 'invalid-asset',
        message: expect.stringContaining('never a path or a URL'),
      });
    }
    write('cards.riv', files['/cards.riv']);
    const values = { left: { artboard: 'Plain', src: path('cards.riv') } };
    await expect(render({ src: path('cards.riv'), values })).rejects.toThrow('never a path');
  });

  it('can be the one that the file comes to rest on', async () => {
    const at = (time: unknown) => svg({ buffer: intros.slidesIn, time });

    expect(await at('rest')).toBe(await at(2));
    expect(await at('rest')).not.toBe(await at(0));
  });

  it('takes a missing letter from a fallback font, even an emoji', async () => {
    const fallbackFonts = [emojiFont('😀', png(0, 255, 255))];
    const options = { buffer: files['/text.riv'], textRuns: { caption: '😀' }, fallbackFonts };
    const { bytes, warnings } = await render(options);

    expect(warnings).toEqual([]);
    expect(bytes.toString()).toContain('<image');
    expect(await svg(options)).toBe(bytes.toString());
  });

  it("warns of its own missing letters, and not of another request's", async () => {
    const warningsFor = async (caption: string) =>
      (await render({ buffer: files['/text.riv'], textRuns: { caption } })).warnings;

    expect(await warningsFor('李')).toEqual([
      expect.stringMatching(/has "李" \(U\+674E\)\. .*fallbackFonts/),
    ]);
    expect(await warningsFor('雷')).toEqual([expect.stringMatching(/has "雷" \(U\+96F7\)\. /)]);
    expect(await warningsFor('Ada')).toEqual([]);
  });

  it('warns of an asset that is left out, and shows one that is given', async () => {
    const buffer = files['/frame.riv'];

    expect(await svg({ buffer, assets: { picture: png(0, 0, 255) } })).toContain('<image');
    const { bytes, warnings } = await render({ buffer });
    expect(bytes.toString()).not.toContain('<image');
    expect(warnings).toEqual([expect.stringMatching(/image "picture".*Give it with assets\./)]);
  });

  it.each([
    ['invalid-value', { buffer: undefined }],
    ['invalid-value', { src: 'a.riv' }],
    ['invalid-value', { format: 'gif' }],
    ['invalid-value', { widht: 10 }],
    ['invalid-value', { width: '10' }],
    ['invalid-value', { time: NaN }],
    ['invalid-value', { background: '"/>' }],
    ['invalid-value', { assets: { picture: 'a.png' } }],
    ['invalid-value', { values: { photo: new Blob([]) } }],
    ['invalid-value', { values: { label: () => 'Ada' } }],
    ['too-large', { height: 8193 }],
    ['too-large', { maxFileBytes: 10 }],
    ['unreadable-file', { buffer: undefined, src: 'nothing.riv' }],
    ['unreadable-file', { buffer: undefined, src: repository }],
    ['aborted', { signal: AbortSignal.abort() }],
  ])('is refused with %s, and takes no thread, for %p', async (code, options) => {
    const jobs = spyOnJobs();

    expect(await codeOf(render({ buffer: lab, ...options }))).toBe(code);
    expect(jobs).not.toHaveBeenCalled();
  });

  it.each([
    ['not-rive', { buffer: png(0, 0, 0) }],
    ['unknown-artboard', { artboard: 'Attic' }],
    ['unknown-property', { values: { tnit: 'red' } }],
    ['too-large', { height: 8192 }],
  ])('fails with %s, which costs no thread', async (code, options) => {
    const end = jest.spyOn(RiveThread.prototype, 'end');

    expect(await codeOf(render({ buffer: lab, ...options }))).toBe(code);
    expect(end).not.toHaveBeenCalled();
  });
});

describe('requests', () => {
  it.each([
    ['/lab.riv', { values: { tint: 'blue', photo: png(0, 255, 0), slot: 'Badge' } }],
    ['/lab.riv', { instance: 'Grace', values: { tint: 'gold' } }],
    ['/cards.riv', { globals: { Theme: { accent: 'lime' } } }],
    ['/cards.riv', { values: { left: { artboard: 'Card', values: { tint: 'lime' } } } }],
    ['/clock.riv', { time: 3 }],
    ['/clock.riv', { time: 'rest' }],
    ['/switch.riv', { inputs: { lit: true }, time: 1 }],
    ['/text.riv', { textRuns: { caption: 'Secret' } }],
  ])('leave nothing in %s for the next', async (name, options) => {
    const before = await svg({ buffer: files[name] });

    expect(await svg({ buffer: files[name], ...options })).not.toBe(before);
    await expect(svg({ buffer: files[name], ...options, inputs: { no: 1 } })).rejects.toThrow();
    expect(await svg({ buffer: files[name] })).toBe(before);
  });

  it('see a file that has changed on disk', async () => {
    const renderer = create();
    const draw = async () => (await renderer.render({ src: path('a.riv') })).bytes.toString();

    write('a.riv', files['/red.riv']);
    expect(await draw()).toContain('#ff0000');
    write('a.riv', files['/blue.riv']);
    expect(await draw()).toContain('#0000ff');
  });

  it('share a drawing when they are equal, and the cache drops what was used longest ago', async () => {
    const { bytes } = await render({ buffer: lab });
    const renderer = create({ threads: 1, cacheBytes: Math.round(2.5 * (bytes.length + 1024)) });
    const draw = (tint: string) => renderer.render({ buffer: lab, values: { tint } });
    const jobs = spyOnJobs();

    const [first, second] = await Promise.all([draw('red'), draw('red')]);
    first.bytes.fill(0);
    expect(second.bytes.toString()).toContain('#ff0000');
    expect((await draw('red')).bytes).toEqual(second.bytes);
    expect(jobs).toHaveBeenCalledTimes(1);

    for (const tint of ['blue', 'red', 'lime', 'red', 'blue']) {
      await draw(tint);
    }
    const drawn = jobs.mock.calls.map(([, , request]: any[]) => request.scene.values.tint);
    expect(drawn).toEqual(['red', 'blue', 'lime', 'blue']);
  });

  it('keep the values that they had when they were made', async () => {
    const values = { tint: 'lime' };
    const pictures = [svg({ buffer: lab }), svg({ buffer: lab, values })];
    values.tint = 'blue';

    expect((await Promise.all(pictures))[1]).toContain('#00ff00');
  });

  it('are refused when the queue is full, and leave it when aborted', async () => {
    const renderer = create({ threads: 1, maxQueued: 1 });
    const draw = (level: number, signal?: AbortSignal) =>
      codeOf(renderer.render({ buffer: lab, values: { level }, signal }));
    const leaving = new AbortController();

    const results = [draw(1, leaving.signal), draw(1), draw(2, leaving.signal), draw(3)];
    leaving.abort();
    results.push(draw(4));

    expect((await Promise.all(results)).join()).toBe('aborted,drawn,aborted,queue-full,drawn');
  });

  it('all end with the renderer', async () => {
    const renderer = create({ threads: 1 });
    const draw = (time: number) => codeOf(renderer.render({ buffer: lab, time }));

    const results = [draw(1), draw(2)];
    await renderer.close();

    expect(await Promise.all([...results, draw(3)])).toEqual(['closed', 'closed', 'closed']);
  });

  it('go on in a new thread after one that hangs', async () => {
    const renderer = create({ threads: 1, timeoutMs: 2000 });
    const results = [endless, lab].map((buffer) => codeOf(renderer.render({ buffer })));

    expect(await Promise.all(results)).toEqual(['timeout', 'drawn']);
  });

  it('do not wait for a thread that has ended by itself', async () => {
    write('empty.mjs', '');
    const renderer = new Renderer({}, path('empty.mjs'));

    expect(await codeOf(renderer.render({ buffer: lab }))).toBe('runtime-load');
  });

  describeWithSamples('for files from the editor', () => {
    it('go on in a new thread after one that traps', async () => {
      const trapping = readFileSync(join(samples, 'switch_event_example.riv'));
      trapping[2133] = 126;
      const end = jest.spyOn(RiveThread.prototype, 'end');
      const results = [trapping, lab].map((buffer) => codeOf(render({ buffer })));

      expect(await Promise.all(results)).toEqual(['damaged-file', 'drawn']);
      expect(end).toHaveBeenCalledTimes(1);
    });

    it.each(['data_binding_lists.riv', 'scripted-path-effect.riv'])(
      'do not move the random numbers or the scripts of %s',
      async (name) => {
        const draw = (time: number) => svg({ src: join(samples, name), time });
        const first = await draw(0.5);
        await draw(1.3);

        expect(await draw(0.5)).toBe(first);
      },
    );
  });
});

describe('renderRive in plain Node', () => {
  const node = (program: string) => {
    bundle('renderer.ts', path('bundled.mjs'));
    write('package.json', '{}');
    write('lab.riv', lab);
    const source = `import { renderRive } from './bundled.mjs'; ${program}`;
    const options = { cwd: path('.'), env: { TZ: 'Asia/Tokyo' }, timeout: 50_000 };
    const ran = spawnSync(process.execPath, ['--input-type=module', '-e', source], options);
    return { status: ran.status, output: `${ran.stdout}${ran.stderr}` };
  };

  it("parses a file once, keeps nothing of a picture, leaves the app's globals alone, and lets Node end", () => {
    write('node_modules/ngx-rive/package.json', '{ "exports": { "./server/thread": "./t.mjs" } }');
    write('node_modules/ngx-rive/t.mjs', readFileSync(threadScript()));
    const real = join(repository, 'node_modules/@rive-app/canvas');
    write('node_modules/@rive-app/canvas/rive.wasm', readFileSync(join(real, 'rive.wasm')));
    write(
      'node_modules/@rive-app/canvas/index.js',
      `module.exports = require(${JSON.stringify(real)});
      const { prototype } = module.exports.RiveFile, { init } = prototype;
      prototype.init = function () {
        require('fs').appendFileSync('parses', 'at hour ' + new Date(Date.now()).getHours() + ';');
        return init.call(this);
      };
      require('v8').setFlagsFromString('--expose-gc');
      const made = [], { register } = FinalizationRegistry.prototype;
      FinalizationRegistry.prototype.register = function (target, ...rest) {
        if (target.nativeImage) made.push(new WeakRef(target));
        return register.call(this, target, ...rest);
      };
      const rive = module.exports.Rive.prototype, { cleanup } = rive;
      rive.cleanup = function () {
        if (made.push(new WeakRef(this.canvas)) === 6) {
          require('vm').runInNewContext('gc')();
          const [image, canvas] = made.map((each) => (each.deref() ? 'kept' : 'freed'));
          require('fs').writeFileSync('first', 'image ' + image + ', canvas ' + canvas);
        }
        return cleanup.call(this);
      };`,
    );

    const ran = node(`
      const globals = () => [Date.now, Math.random, fetch, console.log, globalThis.document];
      const before = globals();
      const photo = Uint8Array.of(${png(0, 0, 0, 1)});
      for (const level of [1, 2, 3]) await renderRive({ src: 'lab.riv', values: { level, photo } });
      console.log(globals().every((each, at) => each === before[at]), new Date(0).getHours());`);

    expect(ran).toEqual({ status: 0, output: 'true 9\n' });
    expect([read('parses'), read('first')]).toEqual(['at hour 12;', 'image freed, canvas freed']);
  });

  it('says what to install where a bundled server has no packages', () => {
    const { output } = node(
      `await renderRive({ src: 'lab.riv' }).catch((e) => console.log(e.code, e.message));`,
    );

    expect(output).toMatch(/^missing-package Drawing needs ngx-rive .*Install them/);
  });
});
