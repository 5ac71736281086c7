import { cover } from '../picture/picture';
import { Camera } from './camera';
import { makeLoop } from './make-loop';

/** A camera on a square whose left edge is a function of the frames that have passed. */
function cameraOn(leftAt: (frames: number) => number): Camera {
  return new Camera((work) => {
    let frames = 0;
    const advance = async (seconds: number) => void (frames += seconds * 60);
    const pictureAt = async (_: number, later = 0) => {
      await advance(later);
      const box = { left: leftAt(frames), top: 0, right: leftAt(frames) + 40, bottom: 40 };
      return { width: 100, height: 100, marks: [cover(box, [255, 0, 0, 1])], omitted: [] };
    };
    return work({ advance, pictureAt, warnings: () => [] } as never);
  });
}

describe('the check of a loop', () => {
  it('passes what the samples tell all of', async () => {
    const loop = await makeLoop(
      cameraOn((frames) => frames % 60),
      'a.riv',
      {},
    );
    expect(loop).toMatchObject({ intro: 0, period: 1 });
    expect(loop.difference).toBeLessThan(0.003);
  });

  it('refuses what moves otherwise between the samples', async () => {
    const camera = cameraOn((frames) => (frames % 60) + 20 * Math.sin(frames * 2 * Math.PI) ** 4);
    await expect(makeLoop(camera, 'a.riv', {})).rejects.toThrow(
      /cannot be followed closely enough/,
    );
  });
});
