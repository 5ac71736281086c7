import { truncateSync } from 'node:fs';
import { version } from '../package.json';
import { shopFile } from './test-support/files';
import { useSandbox } from './test-support/sandbox';

describe('the ngx-rive command', () => {
  const { path, run, write } = useSandbox();

  it.each(['--help', '-h', 'types --help'])('lists every option for %s', (args) => {
    const { status, stdout } = run(...args.split(' '));

    expect(status).toBe(0);
    expect(stdout).toMatch(/types[^]*--out[^]*--check[^]*inspect[^]*--json[^]*--version/);
  });

  it('prints its version', () => {
    expect(run('--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  });

  it.each([
    [[], 'Name a command.'],
    [['typse'], 'There is no command "typse".'],
    [['types'], 'Name at least one .riv file or folder.'],
    [['types', 'a.riv', '--json'], "Unknown option '--json'"],
    [['types', 'a.riv', '--out'], 'argument missing'],
    [['types', 'a.riv', '--out', 'b.riv'], '--out takes a .ts file, not "b.riv".'],
    [['types', 'a.riv', '--check'], '--check needs --out'],
    [['inspect', 'a.riv', '--max-file-bytes', '1GB'], 'a whole number of bytes, not "1GB"'],
    [['inspect', 'a.riv', '--timeout', '5s'], '--timeout takes seconds from 0.1 to 3600'],
    [['inspect', 'a.riv', 'b.riv'], 'Name exactly one .riv file.'],
  ])('explains what is wrong with %j', (args, message) => {
    const { status, stdout, stderr } = run(...args);

    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toContain(message);
    expect(stderr).toContain('Usage:');
  });

  it.each(['types', 'inspect'])(
    'has %s refuse a file past the limit, which a flag moves',
    (job) => {
      const size = shopFile().length;
      write('shop.riv', shopFile());
      // A sparse file, which takes no room.
      write('huge.riv', 'RIVE');
      truncateSync(path('huge.riv'), 400e6);

      expect(run(job, 'huge.riv')).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/huge\.riv is larger than 268435456 bytes.*--max-file-bytes/),
      });
      const limits = [size - 1, size].map((limit) => `--max-file-bytes=${limit}`);
      expect(limits.map((flag) => run(job, 'shop.riv', flag).status)).toEqual([1, 0]);
    },
  );

  it("uses the runtime of the project that it runs in, and says when that one's WASM is damaged", () => {
    write('shop.riv', shopFile());
    write('node_modules/@rive-app/canvas/index.js', '');
    write('node_modules/@rive-app/canvas/rive.wasm', 'half');

    expect(run('inspect', 'shop.riv')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/project-.* is damaged\. Install @rive-app\/canvas again/),
    });
  });
});
