import type { RiveFile } from '@rive-app/canvas';
import { NgxRiveError } from '../engine/errors';
import { unknownName } from '../engine/name-errors';
import type { BindableArtboard, LoadedRuntime, NativeFile } from '../engine/runtime-types';
import type { FileAssets } from './file-assets';
import {
  describeArtboard,
  describeFile,
  NgxRiveArtboardInfo,
  NgxRiveContents,
  times,
} from './file-contents';

/** A file in the WASM's memory, with the answers that all of its canvases need. */
export class ParsedFile {
  /** The errors of the assets that failed while it loaded. */
  assetErrors: readonly NgxRiveError[] = [];
  /** Whether assets may arrive that we do not load ourselves, and so do not hear of. */
  expectsLateAssets = true;
  private described?: NgxRiveContents;
  private viewModels?: string[];
  private readonly artboards = new Map<string, NgxRiveArtboardInfo>();
  private readonly bindables = new Map<string, BindableArtboard>();

  constructor(
    readonly runtime: LoadedRuntime,
    readonly riveFile: RiveFile,
    readonly native: NativeFile,
    /** How messages name it. */
    readonly label: string,
    readonly assets?: FileAssets,
  ) {}

  /** Keeps the file in memory until the function that it returns is called. */
  retain(): () => void {
    this.riveFile.getInstance();
    return () => this.riveFile.cleanup();
  }

  /** Everything that it holds. */
  contents(): NgxRiveContents {
    return (this.described ??= describeFile(
      this.runtime.native,
      this.native,
      this.assets?.infos ?? [],
    ));
  }

  /** The named artboard, or the default one. Throws when there is none. */
  artboard(name = ''): NgxRiveArtboardInfo {
    let info = this.artboards.get(name);
    if (!info) {
      const instance = name ? this.native.artboardByName(name) : this.native.defaultArtboard();
      if (!instance) {
        throw this.unknownArtboard(name);
      }
      info = describeArtboard(this.runtime.native, this.native, instance);
      this.artboards.set(name, info);
    }
    return info;
  }

  /** An artboard to put in an artboard property. Throws when there is none of that name. */
  bindableArtboard(name: string): BindableArtboard {
    // The runtime keeps each one that it hands out until the file is freed.
    const bindable = this.bindables.get(name) ?? this.riveFile.getBindableArtboard(name);
    if (!bindable) {
      throw this.unknownArtboard(name);
    }
    this.bindables.set(name, bindable);
    return bindable;
  }

  /** The names of its view models. */
  viewModelNames(): string[] {
    return (this.viewModels ??= times(
      this.native.viewModelCount(),
      (index) => this.native.viewModelByIndex(index).name,
    ));
  }

  private unknownArtboard(name: string): NgxRiveError {
    const known = this.contents().artboards.map((artboard) => artboard.name);
    return unknownName('unknown-artboard', 'artboard', name, this.label, known);
  }
}
