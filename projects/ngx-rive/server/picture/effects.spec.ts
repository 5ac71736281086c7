import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { repository, useSandbox } from '../../cli/test-support/sandbox';
import { featureFiles } from '../../test-support/feature-files';
import { effectSheets, glassMesh, vastGlow } from '../test-support/effect-sheets';

// e2e/library/render.spec.ts compares each effect with a browser's.
describe('what a browser draws through WebGL', () => {
  const { path, run, write } = useSandbox();
  const picture = (name = 'out.png') => PNG.sync.read(readFileSync(path(name)));
  const render = (bytes: Uint8Array, ...flags: string[]) => {
    write('a.riv', bytes);
    return run('render', 'a.riv', '--out=out.png', ...flags);
  };
  /** The red of each pixel along the middle row. */
  const reds = () => [
    ...picture()
      .data.subarray(50 * 400, 51 * 400)
      .filter((_, at) => !(at % 4)),
  ];

  it("has no gap and no overlap between a mesh's triangles", () => {
    expect(render(glassMesh(), '--width=333')).toMatchObject({ status: 0, stderr: '' });

    expect(new Set(picture().data.filter((_, at) => at % 4 === 3))).toEqual(new Set([128]));
  });

  it.each([
    ['innerStroke', [25, 44]],
    ['outerStroke', [5, 24]],
  ])('puts an %s on its side of the path', (name, [from, to]) => {
    render(featureFiles[name].bytes);
    const leftHalf = reds().slice(0, 50);

    expect([leftHalf.indexOf(255), leftHalf.lastIndexOf(255)]).toEqual([from, to]);
  });

  it('draws an outer stroke whose feather reaches far past the picture', () => {
    expect(render(vastGlow())).toMatchObject({ status: 0, stderr: '' });

    expect(reds()[10]).toBeGreaterThan(200);
    expect(reds()[50]).toBe(0);
  });

  it('leaves nothing of one frame in the next', () => {
    write('a.riv', effectSheets.imageFills());
    run('render', 'a.riv', '--out=%d.png', '--fps=2', '--duration=1');

    expect(picture('1.png').data.equals(picture('0.png').data)).toBe(true);
  });

  describe('with another version of the runtime', () => {
    /** Installs the real runtime, with a change to it once it has started. */
    function install(change: string) {
      const real = join(repository, 'node_modules/@rive-app/canvas');
      write('node_modules/@rive-app/canvas/rive.wasm', readFileSync(join(real, 'rive.wasm')));
      write(
        'node_modules/@rive-app/canvas/index.js',
        `const { RuntimeLoader } = (module.exports = require(${JSON.stringify(real)}));
        const start = RuntimeLoader.awaitInstance.bind(RuntimeLoader);
        let started;
        RuntimeLoader.awaitInstance = () => (started ??= start().then((native) => { ${change}; return native; }));`,
      );
    }

    it('names an effect that it has not heard of, and draws the rest', () => {
      install(`const paint = Object.getPrototypeOf(native.renderFactory.makeRenderPaint());
        paint.thickness = paint.feather`);

      expect(render(featureFiles.outerStroke.bytes)).toMatchObject({
        status: 0,
        stderr: expect.stringMatching(
          /a\.riv draws a shape with an effect in a way that ngx-rive cannot/,
        ),
      });
      expect([...picture().data.subarray(0, 4)]).toEqual([0, 0, 255, 255]);
    });

    it('names the effects that an older one lacks', () => {
      install('delete native.makeWebGL2Paint');

      expect(render(featureFiles.imageFill.bytes).stderr).toMatch(
        /without its image fills.*2\.50 or later/,
      );
    });

    it('names a mesh that it cannot read, in place of drawing nonsense', () => {
      install(`Object.defineProperty(native, 'HEAPF32', {
        get: () => new Float32Array(native.HEAPU8.buffer.slice(4)), set() {} })`);

      expect(render(featureFiles.mesh.bytes)).toMatchObject({
        status: 0,
        stderr: expect.stringMatching(/a\.riv draws an image mesh in a way that ngx-rive cannot/),
      });
    });
  });
});
