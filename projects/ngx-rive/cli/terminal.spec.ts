import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { artboard, encode, imageAsset, riv } from '../../playground/scenes/writer';
import { files } from '../test-support/fixtures';
import { useSandbox } from './test-support/sandbox';

describe("the CLI's output", () => {
  const { path, run, script, write } = useSandbox();
  const NAME = 'a\x1b[2J\x9b1m\r';
  const SPELT = 'a\\u001b[2J\\u009b1m\\u000d';
  const odd = encode(
    artboard({ name: NAME, width: 10, height: 10 }, riv.Image({ assetId: imageAsset(NAME) })),
  );

  it.each([
    ['an error', 'render odd.riv --out=a.svg --artboard=b'],
    ['a warning', 'render odd.riv --out=a.svg'],
    ['wrong usage', `render odd.riv --out=a.svg --fit=${NAME}`],
    ['JSON', 'inspect odd.riv --json'],
  ])('has no escape codes in %s', (_, args) => {
    write('odd.riv', odd);
    const { stdout, stderr } = run(...args.split(' '));

    expect(stdout + stderr).toContain(SPELT.slice(0, -6));
    expect(stdout + stderr).not.toMatch(/(?!\n)\p{Cc}/u);
  });

  it('keeps the values of JSON', () => {
    write('odd.riv', odd);

    expect(JSON.parse(run('inspect', 'odd.riv', '--json').stdout).artboards[0].name).toBe(NAME);
  });

  it('may lose its readers, and the work is still done', async () => {
    write('a.riv', files['/clock.riv']);
    write('b.riv', files['/red.riv']);
    write('c.riv', files['/clock.riv']);
    const child = spawn(process.execPath, [script(), 'posters', '.'], { cwd: path('.') });
    child.stdout.destroy();
    child.stderr.destroy();

    expect(await once(child, 'exit')).toEqual([0, null]);
    expect(readdirSync(path('.')).filter((name) => name.endsWith('.svg'))).toHaveLength(3);
  });

  (existsSync('/dev/full') ? it : it.skip).each([
    ['is full', '"$@" > /dev/full', 'ENOSPC'],
    ['fills up halfway', 'ulimit -f 1; "$@" > out.txt', 'EFBIG'],
    ['takes no writes', '"$@" 1< /dev/null', 'EBADF'],
  ])('gives one line of error where it %s', (_, command, code) => {
    const args = ['-c', command, 'sh', process.execPath, script(), '--help'];

    expect(spawnSync('sh', args, { cwd: path('.'), encoding: 'utf8' })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(`^The output cannot be written: ${code}.*\n$`),
    });
  });
});
