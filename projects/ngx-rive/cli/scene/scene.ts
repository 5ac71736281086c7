import { Injector, NgZone, runInInjectionContext } from '@angular/core';
import type { LayoutParameters } from '@rive-app/canvas';
import { AppCaller } from '../../core/engine/app-caller';
import { Reporter } from '../../core/engine/reporter';
import type { Access } from '../../core/files/download';
import type { NgxRiveArtboardInfo } from '../../core/files/file-contents';
import type { ParsedFile } from '../../core/lazy/files/parsed-file';
import { Player, PlayerHost } from '../../core/lazy/playback/player';
import { Playlist, playlistParameters } from '../../core/lazy/playback/playlist';
import type { Picture } from '../picture/picture';
import { RecordingCanvas } from './recording-canvas';
import { Data, SceneData } from './scene-data';

/** What a scene plays, and how it lies in its picture. */
export interface Staging extends Playlist, Data {
  readonly artboard: NgxRiveArtboardInfo;
  readonly layout: Pick<LayoutParameters, 'fit' | 'alignment'>;
  readonly width: number;
  readonly height: number;
  readonly access: Access;
}

/** An artboard on the player that a canvas has. It moves only when it is told to. */
export class Scene {
  private constructor(
    private readonly player: Player,
    private readonly canvas: RecordingCanvas,
    readonly data: SceneData,
  ) {}

  /** Takes a file through the steps that a stage does, up to its first frame. */
  static async start(file: ParsedFile, staging: Staging, injector: Injector): Promise<Scene> {
    const { artboard, layout, width, height, access } = staging;
    const inContext = <T>(create: () => T): T => runInInjectionContext(injector, create);
    const canvas = Object.assign(new RecordingCanvas(), { width, height });
    const idle = (): void => undefined;
    const host: PlayerHost = {
      zone: injector.get(NgZone),
      app: inContext(() => new AppCaller()),
      onFrame: idle,
      onPlayState: idle,
      onListening: idle,
      onRewound: idle,
      onArtboardFreed: idle,
      onNewArtboard: idle,
    };
    const parameters = {
      ...playlistParameters(file, artboard, staging),
      canvas: canvas as unknown as HTMLCanvasElement,
      artboard: artboard.name || undefined,
      autoplay: true,
    };
    // It is never freed: its whole runtime is dropped with it.
    const player = new Player(file, parameters, host, new AbortController().signal);
    await player.loaded;

    const reporter = inContext(() => new Reporter(() => false));
    const data = inContext(() => new SceneData(player, artboard, staging, access, reporter));
    await data.settle();
    player.placement.apply(layout, { width, height, pixelRatio: 1 });
    return new Scene(player, canvas, data);
  }

  /** A linear animation's length in seconds. Null for a state machine. */
  get duration(): number | null {
    return this.player.time.duration;
  }

  /** Goes on to a moment, as `[time]` does. It must not lie before the last one. */
  async moveTo(seconds: number): Promise<void> {
    const { time } = this.player;
    time.apply(1, seconds);
    if (time.isMoving) {
      await time.advance(0);
    }
  }

  picture(): Picture {
    this.player.start();
    // Otherwise each later move would draw too, and its picture would be drawn twice.
    this.player.freeze();
    return this.canvas.picture();
  }
}
