import { readFileSync } from 'node:fs';
import { serialize } from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import { type Access, getOrCreate, type LoadedRuntime } from 'ngx-rive/common';
import { createEncoder, type Encoder } from '../encoder';
import { loadRuntime } from '../load-runtime';
import { Camera } from '../loop/camera';
import { makeLoop } from '../loop/make-loop';
import { digest, Lru } from '../lru';
import { readColor } from '../picture/css-color';
import { isBlank, onBackground, type Picture } from '../picture/picture';
import { compareWithRest } from '../picture/sketch';
import { readContents } from '../read-contents';
import { codeOf, NgxRiveRenderError } from '../render-error';
import { Scene } from '../scene';
import { SceneFile } from '../scene-file';
import type {
  FileRequest,
  Format,
  Frame,
  FrameRequest,
  Jobs,
  PictureRequest,
  Reply,
} from './messages';

/** How many files a thread keeps parsed. Each has a runtime of its own. */
const PARSED_FILES = 8;

/** Long enough to tell whether a file still moves, and no likely length of a loop. */
const GLANCE_SECONDS = 0.37;

/** Says how a file's images and fonts are fetched, when they are given as strings. */
type AccessFor = (file: FileRequest) => Access;

/** Makes this thread the other end of a `RiveThread`. */
export function serveJobs(accessFor: AccessFor): void {
  keepToUtc();
  const jobs = new ThreadJobs(accessFor);
  const port = parentPort!;
  port.on('message', async ([job, args]: [keyof Jobs, unknown[]]) => {
    beat();
    try {
      port.postMessage({ result: await Reflect.apply(jobs[job], jobs, args) } satisfies Reply);
    } catch (error) {
      port.postMessage({ error: (error as Error).message, code: codeOf(error) } satisfies Reply);
    }
  });
}

class ThreadJobs implements Jobs {
  private readonly files = new Lru<SceneFile>(PARSED_FILES);
  private readonly encoders = new Map<Format, Encoder>();
  private reader?: LoadedRuntime;
  private scene!: Scene;
  private picture!: Picture;

  constructor(private readonly accessFor: AccessFor) {}

  read: Jobs['read'] = async (bytes, label) =>
    readContents((this.reader ??= await loadRuntime()), bytes, label);

  render: Jobs['render'] = async (request) => {
    const scene = await Scene.open(await this.parseOnce(request), request.scene);
    try {
      const picture = await scene.pictureAt(request.frame.time);
      return { ...(await this.encode(scene, picture, request.frame)), warnings: scene.warnings() };
    } finally {
      scene.close();
    }
  };

  open: Jobs['open'] = async (bytes, file, scene) => {
    const parsed = await SceneFile.parse(bytes, file, this.accessFor(file));
    this.scene = await Scene.open(parsed, scene, beat);
    return this.scene.duration;
  };

  writeAt: Jobs['writeAt'] = (...write) => this.scene.writeAt(...write);

  draw: Jobs['draw'] = async (frame) => {
    this.picture = await this.scene.pictureAt(frame.time);
    stopBeating();
    return this.encode(this.scene, this.picture, frame);
  };

  compareWithRest: Jobs['compareWithRest'] = async () => {
    const rest = await this.scene.pictureAt('rest');
    return compareWithRest(this.picture, rest, await this.scene.pictureAt('rest', GLANCE_SECONDS));
  };

  loop: Jobs['loop'] = (bytes, file, request, loop) => {
    let parsed: SceneFile | undefined;
    const camera = new Camera(async (work) => {
      beat();
      if (!parsed?.isReusable) {
        parsed = await SceneFile.parse(bytes, file, this.accessFor(file));
      }
      const scene = await Scene.open(parsed, request, beat);
      await work(scene);
      scene.close();
      stopBeating();
    });
    return makeLoop(camera, file.label, loop);
  };

  warnings: Jobs['warnings'] = async () => this.scene.warnings();

  private async parseOnce({ source, file }: PictureRequest): Promise<SceneFile> {
    const key = digest(serialize([source, file]));
    let parsed = this.files.get(key);
    if (!parsed) {
      const bytes = new Uint8Array('path' in source ? readSource(source.path) : source);
      parsed = await SceneFile.parse(bytes, file, this.accessFor(file));
      if (parsed.isReusable) {
        this.files.set(key, parsed, 1);
      }
    }
    return parsed;
  }

  private async encode(scene: Scene, picture: Picture, frame: FrameRequest): Promise<Frame> {
    const { formats, background } = frame;
    const whole = background ? onBackground(picture, readColor(background)!) : picture;
    const files = [];
    for (const format of formats) {
      const encode = getOrCreate(this.encoders, format, () => encoderOf(format));
      const file = await encode(whole).catch(({ message }: Error) => {
        throw new NgxRiveRenderError('invalid-asset', `${scene.label}: ${message}`);
      });
      files.push(file);
    }
    return { files, width: picture.width, height: picture.height, isBlank: isBlank(picture) };
  }
}

function encoderOf(format: Format): Encoder {
  try {
    return createEncoder(format);
  } catch (cause) {
    throw new NgxRiveRenderError('missing-package', (cause as Error).message);
  }
}

function readSource(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (cause) {
    throw new NgxRiveRenderError('unreadable-file', (cause as Error).message);
  }
}

/** Shows that the thread is getting on. The count is in shared memory, since a long move yields to no task. */
function beat(): void {
  Atomics.add(workerData as Int32Array, 0, 1);
}

/** Lifts the time limit from the rest of the job. */
function stopBeating(): void {
  Atomics.store(workerData as Int32Array, 0, 0);
}

/** A file can read the local time. The zone belongs to the whole process, so this thread only pretends. */
function keepToUtc(): void {
  const { prototype } = Date;
  for (const unit of ['FullYear', 'Month', 'Date', 'Day', 'Hours', 'Minutes', 'Seconds'] as const) {
    prototype[`get${unit}`] = prototype[`getUTC${unit}`];
  }
  prototype.getTimezoneOffset = () => 0;
}
