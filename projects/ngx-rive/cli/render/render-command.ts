import type { Moment } from '../../server/thread/public-api';
import { print, warn } from '../terminal';
import { CueTrack } from './cue-track';
import { FrameFolder } from './frame-folder';
import { countFrames, type RenderOptions, STANDARD_OUTPUT } from './options';
import { blankWarning, writeOrCheck } from './output';
import { showProgress } from './progress';
import { SceneThread } from './scene-thread';

/** Runs `ngx-rive render`, and gives what to print. */
export async function renderCommand(path: string, options: RenderOptions): Promise<string> {
  const { out, time: start = 0, format, background, sequence } = options;
  if (out === STANDARD_OUTPUT && format !== 'svg' && process.stdout.isTTY) {
    throw new Error(
      `A terminal cannot show the bytes of a .${format} file. Send them to a pipe or a file.`,
    );
  }
  const cues = options.cues && new CueTrack(options.cues, options.maxFileBytes);
  const scene = await SceneThread.open(path, options);

  let areAllBlank = true;
  const frameAt = async (time: Moment): Promise<Uint8Array> => {
    if (time !== 'rest') {
      await cues?.playUntil(time, scene);
    }
    const { files, isBlank } = await scene.draw({ time, formats: [format], background });
    areAllBlank &&= isBlank;
    return files[0];
  };

  let summary = '';
  if (sequence && start !== 'rest') {
    const { fps } = sequence;
    const end = cues?.end ?? scene.duration;
    const duration = sequence.duration ?? durationUntil(end, start, path);
    const count = countFrames(start, duration, fps);
    summary = await writeSequence(out, count, (index) => frameAt(start + index / fps));
  } else if (out === STANDARD_OUTPUT) {
    await print(await frameAt(start));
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
  frameAt: (index: number) => Promise<Uint8Array>,
): Promise<string> {
  const folder = new FrameFolder(pattern);
  try {
    for (let index = 0; index < count; index++) {
      folder.add(await frameAt(index));
      showProgress(index + 1, count);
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
