import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, renameSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { cardFile } from '../test-support/painted-files';
import { useSandbox } from '../test-support/sandbox';

describe('ngx-rive sync --watch', () => {
  const { run, script, write, read, path } = useSandbox();
  let watcher: ChildProcess | undefined;
  let printed: string;

  function start(...command: string[]) {
    printed = '';
    watcher = spawn(process.execPath, [script(), 'sync', '--watch', '--', ...command], {
      cwd: path('.'),
    });
    [watcher.stdout!, watcher.stderr!].forEach((each) =>
      each.on('data', (text) => (printed += text)),
    );
  }

  /** Waits until this is printed, and gives all that was since the last wait. */
  async function hear(text: string) {
    for (let tries = 0; !printed.includes(text) && tries < 1500; tries++) {
      await sleep(20);
    }
    expect(printed).toContain(text);
    const heard = printed;
    printed = '';
    return heard;
  }

  afterEach(() => void watcher?.kill());

  it('follows a file that is changed, half written, renamed and deleted, and a config that breaks', async () => {
    const manifestWritten = 'Wrote src/rive-manifest.ts.\n';
    write('public/card.riv', cardFile());
    write('public/other.riv', cardFile());
    start();
    await hear('Watching');

    write('public/card.riv', cardFile('shade', '#0000ff'));
    expect(await hear(manifestWritten)).toBe(
      `Wrote public/card.poster.svg.\nWrote src/rive-types.ts.\n${manifestWritten}`,
    );

    write('public/card.riv', cardFile('hue').subarray(0, 14));
    expect(await hear('\n')).toMatch(/^public.card.riv .*damaged.*\n$/);
    write('public/other.riv', cardFile('glow'));
    expect(await hear(manifestWritten)).not.toContain('damaged');
    expect(read('src/rive-types.ts')).toMatch(/shade: 'color'[^]*glow: 'color'/);
    write('public/card.riv', cardFile('hue'));
    await hear('Everything is up to date again.');

    renameSync(path('public/card.riv'), path('public/ace.riv'));
    await hear(manifestWritten);
    expect(['ace', 'card'].map((name) => existsSync(path(`public/${name}.poster.svg`)))).toEqual([
      true,
      false,
    ]);

    write('ngx-rive.json', '{ "files": ');
    await hear('ngx-rive.json:1:12: This is not JSON.');
    write('ngx-rive.json', '{ "files": { "ace.riv": { "poster": false } } }');
    await hear('Everything is up to date again.');
    expect(existsSync(path('public/ace.poster.svg'))).toBe(false);

    rmSync(path('public/other.riv'));
    await hear(manifestWritten);
    expect(read('src/rive-types.ts')).not.toContain('other.riv');
    // By itself it would be `Card` now.
    write('public/other.riv', cardFile());
    await hear(manifestWritten);
    expect(read('src/rive-types.ts')).toContain('interface OtherCard');
  });

  it('starts the command once all is written, with its arguments, and ends as it does', () => {
    write('public/card.riv', cardFile());
    write(
      'serve.cjs',
      `console.log(require('fs').existsSync('src/rive-manifest.ts'), process.argv.slice(2)); process.exit(7)`,
    );

    expect(
      run('sync', '--watch', '--', process.execPath, 'serve.cjs', '--help', 'a b'),
    ).toMatchObject({
      status: 7,
      stdout: expect.stringMatching(/Watching.*\ntrue \[ '--help', 'a b' \]\n$/),
    });
  });

  (process.platform === 'win32' ? it.skip : it)('passes a signal on to the command', async () => {
    write('public/.keep', '');
    const serve = `process.on('SIGTERM', () => process.exit(5)); console.log('Serving'); setTimeout(() => {}, 60000)`;
    start(process.execPath, '-e', serve);
    await hear('Serving');

    watcher!.kill('SIGTERM');

    expect(await once(watcher!, 'exit')).toEqual([5, null]);
  });

  it('says when the command cannot be started', () => {
    write('public/.keep', '');

    expect(run('sync', '--watch', '--', 'no-such-program')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no-such-program'),
    });
  });
});
