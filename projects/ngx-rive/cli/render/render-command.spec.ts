import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { PNG } from 'pngjs';
import { artboard, encode, imageAsset, riv } from '../../../playground/scenes/writer';
import { featureFiles } from '../../test-support/feature-files';
import { files, framed, tone } from '../../test-support/fixtures';
import { captionFile, interPath, noisyFile } from '../test-support/effects';
import { useSandbox } from '../test-support/sandbox';

const [RED, LIME, BLUE] = ['255,0,0,255', '0,255,0,255', '0,0,255,255'];
const [YELLOW, CYAN, BLACK] = ['255,255,0,255', '0,255,255,255', '0,0,0,255'];

describe('ngx-rive render', () => {
  const { path, read, run, runWithOnly, script, write } = useSandbox();
  const render = (name: string, ...flags: string[]) => {
    write(name, files[`/${name}`]);
    return run('render', name, '--out', 'out.png', ...flags);
  };
  const picture = (name = 'out.png') => PNG.sync.read(readFileSync(path(name)));
  const pixel = (x: number, y: number, name?: string) => {
    const { width, data } = picture(name);
    return data.subarray((y * width + x) * 4, (y * width + x + 1) * 4).join();
  };
  /** Where the bar of `clock.riv` begins. It moves by 18 pixels a second. */
  const barAt = (name?: string) => {
    const { data } = picture(name);
    return Array.from({ length: 200 }, (_, x) => data[(75 * 200 + x) * 4]).indexOf(0);
  };

  describe('one frame', () => {
    it("is at the artboard's size, and at the time that is asked for", () => {
      expect(render('clock.riv', '--time', '5')).toMatchObject({ status: 0, stderr: '' });

      expect(picture()).toMatchObject({ width: 200, height: 100 });
      expect(barAt()).toBe(90);
    });

    it('keeps the ratio for a side that is left out', () => {
      render('clock.riv', '--height', '25');

      expect(picture()).toMatchObject({ width: 50, height: 25 });
    });

    it('places the artboard by fit and alignment, on the background', () => {
      const place = ['--width=400', '--height=400', '--fit=none', '--alignment=bottomRight'];
      render('clock.riv', ...place, '--background', 'lime');

      expect([pixel(190, 310), pixel(210, 310), pixel(210, 290)]).toEqual([LIME, RED, LIME]);
    });

    it('takes values as JSON, with CSS colours and the paths of images', () => {
      write('my photo.png', files['/yellow.png']);
      render('lab.riv', '--values', '{ "tint": "blue", "photo": "my photo.png" }');

      expect([pixel(50, 50), pixel(150, 50)]).toEqual([BLUE, YELLOW]);
    });

    it('takes inputs from a file as PowerShell saves it', () => {
      write('inputs.json', Buffer.from('\uFEFF{ "lit": true }\r\n', 'utf16le'));
      render('switch.riv', '--inputs', 'inputs.json');

      expect(pixel(50, 50)).toBe(LIME);
    });

    it('takes a path that begins as JSON does for a path', () => {
      write('[id].json', '{ "lit": true }');
      write('[id]/picture.png', files['/yellow.png']);

      render('switch.riv', '--inputs', '[id].json');
      expect(pixel(50, 50)).toBe(LIME);
      render('frame.riv', '--assets', '[id]');
      expect(pixel(50, 50)).toBe(YELLOW);
    });

    it("takes an image's path in --values as a path, and not as a URL", () => {
      write('100% #2.png', files['/yellow.png']);
      render('lab.riv', '--values', '{ "photo": "100% #2.png" }');

      expect(pixel(150, 50)).toBe(YELLOW);
    });

    it('finds an asset whose accents the file system has decomposed', () => {
      const image = riv.Image({ x: 50, y: 50, assetId: imageAsset('caf\u00e9') });
      write('a.riv', encode(artboard({ name: 'A', width: 100, height: 100 }, image)));
      write('art/cafe\u0301.png', files['/yellow.png']);
      run('render', 'a.riv', '--out=out.png', '--assets=art');

      expect(pixel(50, 50)).toBe(YELLOW);
    });

    it('shows the artboard or the instance that is named', () => {
      render('lab.riv', '--artboard', 'Pet');
      expect(pixel(50, 50)).toBe(CYAN);

      render('lab.riv', '--view-model', 'Lab', '--instance', 'Grace');
      expect(pixel(50, 50)).toBe(BLUE);
    });

    it('takes assets from a folder, or by name from a file beside them', () => {
      write('art/picture.png', files['/yellow.png']);
      expect(render('frame.riv', '--assets', 'art').stderr).toBe('');
      expect(pixel(50, 50)).toBe(YELLOW);

      write('art/#2.png', files['/cyan.png']);
      write('art/assets.json', '{ "picture": "#2.png" }');
      render('frame.riv', '--assets', 'art/assets.json');
      expect(pixel(50, 50)).toBe(CYAN);
    });

    it('plays a file that begins a sound', () => {
      write('noisy.riv', noisyFile(tone(1)));

      expect(run('render', 'noisy.riv', '--out=%d.png', '--duration=0.1').status).toBe(0);
      expect(pixel(50, 50, '2.png')).toBe(BLUE);
    });

    it('is written as WebP, with the same bytes each time', () => {
      write('clock.riv', files['/clock.riv']);
      const check = (time: string) =>
        run('render', 'clock.riv', '--out=a.webp', `--time=${time}`, '--check');
      run('render', 'clock.riv', '--out=a.webp', '--time=1');

      expect(read('a.webp')).toMatch(/^RIFF[^]{1,4}WEBP/);
      expect(check('1').status).toBe(0);
      expect(check('2')).toMatchObject({ status: 1, stderr: expect.stringContaining('is stale') });
    });

    it('is SVG with nothing more installed, where PNG says what to install', () => {
      write('clock.riv', files['/clock.riv']);
      const packages = ['@angular/core', '@rive-app/canvas'];
      const renderTo = (out: string) =>
        runWithOnly(packages, 'render', path('clock.riv'), '--out', path(out));

      expect(renderTo('a.svg').status).toBe(0);
      expect(read('a.svg')).toMatch(/^<svg [^>]*width="200" height="100".*fill="#ff0000"/);
      expect(renderTo('a.png')).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('npm install --save-dev @napi-rs/canvas'),
      });
    });
  });

  it('says which @napi-rs/canvas to install in place of one that is too old', () => {
    write('node_modules/@napi-rs/canvas/package.json', '{ "version": "1.0.9" }');
    write('node_modules/@napi-rs/canvas/index.js', '');

    expect(render('clock.riv')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/1\.0\.13 or later, and 1\.0\.9 is installed.*npm install/),
    });
  });

  it('writes the very bytes of the file to standard output, and its warnings elsewhere', () => {
    render('red.riv');
    const args = [script(), 'render', path('red.riv'), '--out', '-', '--format', 'png'];
    const { stdout, stderr } = spawnSync(process.execPath, args);

    expect(stdout).toEqual(readFileSync(path('out.png')));
    expect(String(stderr)).toContain('is blank');
  });

  describe("letters that the file's font lacks", () => {
    const draw = (name: string, ...flags: string[]) =>
      run('render', `${name}.riv`, `--out=${name}.png`, '--text-runs={"caption":"Hiя"}', ...flags);
    beforeEach(async () => write('cut.riv', await captionFile('Hi')));

    it('are named in a warning', () => {
      expect(draw('cut')).toMatchObject({
        status: 0,
        stderr: expect.stringMatching(
          /^Warning: .*cut\.riv has "я" \(U\+044F\).*--fallback-font\.\n$/,
        ),
      });
    });

    it('are taken from --fallback-font', async () => {
      write('whole.riv', await captionFile());
      draw('whole');

      expect(draw('cut', '--fallback-font', interPath)).toMatchObject({ status: 0, stderr: '' });
      expect(picture('cut.png').data.equals(picture('whole.png').data)).toBe(true);
    });
  });

  describe('warnings', () => {
    it('suggest --time for a frame with only a background', () => {
      expect(render('red.riv')).toMatchObject({
        status: 0,
        stderr: expect.stringMatching(/red\.riv is blank at 0 s.*--time/),
      });
    });

    it('name shaders, which only another build has, and the rest is drawn', () => {
      write('glow.riv', featureFiles.shader.bytes);

      const { status, stderr } = run('render', 'glow.riv', '--out=out.png');

      expect(stderr).toMatch(/WebGL for shaders/);
      expect(stderr).not.toContain('--runtime');
      expect([status, pixel(50, 50)]).toEqual([0, BLUE]);
    });

    it('tell of letters that were lost on the command line', () => {
      expect(render('text.riv', '--text-runs={"caption":"Zo\uFFFD"}').stderr).toMatch(
        /--text-runs has lost letters/,
      );
    });

    it('name a hosted asset, which is not fetched', () => {
      expect(render('hosted.riv').stderr).toMatch(/its image "picture".*--assets/);
    });
  });

  describe('bad input', () => {
    it.each([
      ['lab.riv', ['--artboard=Lap'], /no artboard "Lap" in lab\.riv\. It has: "Lab"/],
      ['lab.riv', ['--state-machine=Mian'], /no state machine "Mian".*"Main"/],
      ['lab.riv', ['--instance=Alan'], /"Alan".*"Grace"/],
      ['lab.riv', ['--values={"tnit":1,"mood":"sad"}'], /"tnit".*"tint"[^]*"sad"/],
      ['lab.riv', ['--values={"tint":"var(--a)"}'], /lab\.riv: With no page, a colour takes/],
      ['lab.riv', ['--values={"photo":"no.png"}'], /no\.png does not exist/],
      ['lab.riv', ['--values={tint:red}'], /--values is not JSON/],
      ['lab.riv', ['--values=[id].json'], /\[id\]\.json does not exist/],
      ['lab.riv', ['--values=[]'], /--values takes an object/],
      ['switch.riv', ['--inputs={"lit":3}'], /"lit" of "inputs" takes a boolean/],
      ['frame.riv', ['--assets={"pic":"a.png"}'], /no asset "pic".*"picture"/],
      ['clock.riv', ['--fallback-font=no.ttf'], /no\.ttf does not exist/],
      ['clock.riv', ['--fallback-font=out.png'], /font.*out\.png/],
      ['clock.riv', ['--height=8000'], /no picture with sides of 1 to 8192/],
    ])('in %s with %j is named, and the old output stays', (name, flags, message) => {
      write('out.png', 'old');

      expect(render(name, ...flags)).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(message),
      });
      expect(read('out.png')).toBe('old');
    });

    it('in an old code page is refused with its line, where UTF-8 is drawn', () => {
      const json = '{\r\n  "caption": "Zoë"\r\n}';
      write('old.json', Buffer.from(json, 'latin1'));
      write('new.json', json);

      expect(render('text.riv', '--text-runs=old.json')).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/old\.json is not UTF-8.* line 2.*Save it as UTF-8/),
      });
      expect(render('text.riv', '--text-runs=new.json').status).toBe(0);
    });

    it('cannot put markup in an SVG, through text or through an image', () => {
      const markup = '"/><script>alert(1)</script>';
      write('text.riv', files['/text.riv']);
      write('trojan.riv', framed(Buffer.concat([files['/cyan.png'], Buffer.from(markup)])));
      write('vector.riv', framed(Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg${markup}`)));
      const caption = JSON.stringify({ caption: markup });
      run('render', 'text.riv', '--out=a.svg', '--text-runs', caption);
      run('render', 'trojan.riv', '--out=b.svg');

      const elements = new Set((read('a.svg') + read('b.svg')).match(/(?<=<)\w+/g));
      expect([...elements].sort().join()).toBe('clipPath,defs,g,image,path,svg,use');
      expect(run('render', 'vector.riv', '--out=c.svg')).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('"picture" in vector.riv is no PNG, JPEG or WebP image'),
      });
    });

    it('is not fetched from a server', async () => {
      let connections = 0;
      const server = createServer().listen(0, '127.0.0.1');
      server.on('connection', (socket) => (connections++, socket.destroy()));
      await once(server, 'listening');
      const photo = `http://127.0.0.1:${(server.address() as any).port}/a.png`;

      const { stderr } = render('lab.riv', '--values', JSON.stringify({ photo }));
      await new Promise((resolve) => setImmediate(() => server.close(resolve)));

      expect(stderr).toContain(`${photo} is not fetched: no network is used`);
      expect(connections).toBe(0);
    });
  });

  describe('a sequence', () => {
    const frames = () => readdirSync(path('frames')).sort();
    const sequence = (name: string, ...flags: string[]) =>
      render(name, '--out=frames/%03d.png', ...flags);

    it('has a frame for each step from --time on, and shows its progress', () => {
      const { stderr } = sequence('clock.riv', '--time=1', '--fps=2', '--duration=1.5');

      expect(frames()).toEqual(['000.png', '001.png', '002.png']);
      expect(frames().map((name) => barAt(`frames/${name}`))).toEqual([18, 27, 36]);
      expect(pixel(40, 75, 'frames/002.png')).toBe(BLACK);
      expect(stderr).toBe('Frame 1 of 3\nFrame 2 of 3\nFrame 3 of 3\n');
    });

    it('lasts as long as a linear animation, and needs a duration for a state machine', () => {
      expect(sequence('lab.riv').stderr).toContain('Give a --duration');

      sequence('lab.riv', '--animation=slide', '--fps=10');
      expect(frames()).toHaveLength(5);
    });

    it('plays cues into a property, until the last has played out', () => {
      write('cues.tsv', '0.5\tA\r\n1.00\tB\r\n');
      const map = '--cue-map={ "A": "lime", "B": "blue" }';
      sequence('clock.riv', '--fps=2', '--cues=cues.tsv', '--cue-target=tint', map);

      expect(frames().map((name) => pixel(9, 9, `frames/${name}`))).toEqual([RED, LIME, BLUE]);
    });

    it("plays cues into a state machine's input", () => {
      write('cues.tsv', '0.5\tA\n');
      const cues = ['--cues=cues.tsv', '--cue-target=lit', '--cue-map={ "A": true }'];
      sequence('switch.riv', '--fps=2', ...cues);

      expect(frames().map((name) => pixel(9, 9, `frames/${name}`))).toEqual([RED, LIME]);
    });

    it('leaves the old frames alone when a later cue is wrong', () => {
      write('frames/000.png', 'old');
      write('cues.tsv', '0\tA\n1\tB\n');
      const cues = ['--cues=cues.tsv', '--cue-target=mood', '--cue-map={"A":"calm","B":"sad"}'];

      expect(sequence('lab.riv', '--fps=2', ...cues)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('"sad"'),
      });
      expect([frames(), read('frames/000.png')]).toEqual([['000.png'], 'old']);
    });

    it.each(['SIGINT', 'SIGHUP'] as const)('leaves nothing behind after %s', async (signal) => {
      write('clock.riv', files['/clock.riv']);
      const args = ['render', 'clock.riv', '--out=frames/%d.png', '--duration=60'];
      const child = spawn(process.execPath, [script(), ...args], { cwd: path('.') });
      await once(child.stderr, 'data');
      child.kill(signal);

      expect(await once(child, 'exit')).toEqual([null, signal]);
      expect(frames()).toEqual([]);
    });

    it('warns of frames that a longer run has left', () => {
      write('frames/001.png', 'old');

      expect(sequence('clock.riv', '--duration=0.01').stderr).toMatch(/001\.png is left from/);
    });
  });
});
