import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { files } from '../../test-support/fixtures';
import { endless, shopFile } from '../test-support/files';
import { describeWithSamples, repository, samples, useSandbox } from '../test-support/sandbox';

describe('a file that hangs or traps the WASM', () => {
  const { read, run, write } = useSandbox();

  /** Gives the project the real runtime, with a change to it. */
  function patchRuntime(patch: string) {
    const real = join(repository, 'node_modules/@rive-app/canvas');
    const script = `module.exports = require(${JSON.stringify(real)}); ${patch}`;
    write('node_modules/@rive-app/canvas/index.js', script);
    write('node_modules/@rive-app/canvas/rive.wasm', readFileSync(join(real, 'rive.wasm')));
  }

  it.each(['inspect', 'types', 'render --out=a.svg'])('is stopped and named by %s', (command) => {
    write('a.riv', endless);

    expect(run(...command.split(' '), 'a.riv', '--timeout=0.3')).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^a\.riv held the runtime for 0\.3 s.*--timeout\.\n$/),
    });
  });

  it('does not keep the next file from its poster', () => {
    write('a.riv', endless);
    write('b.riv', files['/clock.riv']);

    expect(run('posters', '.', '--timeout=3')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^a\.riv held the runtime.*\n$/),
    });
    expect(read('b.poster.svg')).toContain('fill="#ff0000"');
  });

  it('is named when it traps in a callback, and the next file gets another runtime', () => {
    patchRuntime(`
      const { prototype } = module.exports.RiveFile, { init } = prototype;
      let hasTrapped = false;
      prototype.init = function () {
        hasTrapped ||= Buffer.from(this.buffer).includes('trap');
        if (!hasTrapped) return init.call(this);
        return new Promise(() => setImmediate(() => { throw new WebAssembly.RuntimeError('unreachable'); }));
      };`);
    write('a.riv', shopFile('trap'));
    write('b.riv', shopFile());

    expect(run('types', '.')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^a\.riv: The runtime crashed.*\(unreachable\)\n$/),
    });
  });

  it('is told from one that takes many steps', () => {
    // Sixty steps of 50 ms each are longer than the limit.
    patchRuntime(`
      const { prototype } = module.exports.Rive, { draw } = prototype;
      prototype.draw = function (...args) {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
        return draw.apply(this, args);
      };`);
    write('a.riv', files['/clock.riv']);

    expect(run('render', 'a.riv', '--out=a.svg', '--time=1', '--timeout=2.5').status).toBe(0);
  });

  describeWithSamples('from the editor, with one byte changed', () => {
    it.each(['types', 'posters'])('is the only one that %s blames', (command) => {
      const trapping = readFileSync(join(samples, 'switch_event_example.riv'));
      trapping[2133] = 126;
      write('a.riv', trapping);
      write('b.riv', readFileSync(join(samples, 'truck.riv')));

      expect(run(command, '.')).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/^a\.riv.*damaged.*\n$/),
      });
    });
  });
});
