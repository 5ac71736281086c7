import { createEncoder, isBlank, onBackground } from '../../server/public-api';
import { warn } from '../terminal';
import { CueTrack } from './cue-track';
import { FrameFolder } from './frame-folder';
import { countFrames, type RenderOptions } from './options';
import { blankWarning, writeOrCheck } from './output';
import { showProgress } from './progress';
import { SceneThread } from './scene-thread';

/** Runs `ngx-rive render`, and gives what to print. */
export async function renderCommand(path: string, options: RenderOptions): Promise<string> {
  const { out, time: start, background, sequence } = options;
  const encode = createEncoder(options.format);
  const cues = options.cues && new CueTrack(options.cues, options.maxFileBytes);
  const scene = await SceneThread.open(path, options);

  let areAllBlank = true;
  const frameAt = async (seconds: number): Promise<Buffer> => {
    await cues?.playUntil(seconds, scene);
    const picture = await scene.pictureAt(seconds);
    areAllBlank &&= isBlank(picture);
    return encode(background ? onBackground(picture, background) : picture).catch((cause) => {
      throw new Error(`${path}: ${cause.message}`, { cause });
    });
  };

  let summary: string;
  if (sequence) {
    const { fps } = sequence;
    const end = cues?.end ?? scene.duration;
    const duration = sequence.duration ?? durationUntil(end, start, path);
    const count = countFrames(start, duration, fps);
    summary = await writeSequence(out, count, (index) => frameAt(start + index / fps));
  } else {
    summary = writeOrCheck(out, await frameAt(start), options.check);
  }
  (await scene.warnings()).forEach(warn);
  if (areAllBlank) {
    warn(blankWarning(path, start));
  }
  return summary;
}

function durationUntil(end: number | null, start: number, path: string): number {
  if (end === null) {
    throw new Error(`The state machine of ${path} has no end. Give a --duration.`);
  }
  if (end <= start) {
    throw new Error(`Nothing is left to play after --time ${start}. Give a --duration.`);
  }
  return end - start;
}

async function writeSequence(
  pattern: string,
  count: number,
  frameAt: (index: number) => Promise<Buffer>,
): Promise<string> {
  const folder = new FrameFolder(pattern);
  try {
    for (let index = 0; index < count; index++) {
      folder.add(await frameAt(index));
      showProgress(index + 1, count);
      // An interrupt is heard, and the runtime's garbage is freed, only between tasks.
      await new Promise(setImmediate);
    }
    folder.publish();
  } finally {
    folder.close();
  }
  const leftover = folder.leftover();
  if (leftover) {
    warn(`${leftover} is left from a longer run. Remove such frames before you join these.`);
  }
  return `Wrote ${count} ${count === 1 ? 'frame' : 'frames'} as ${pattern}.\n`;
}
