import type { RiveFile } from '@rive-app/canvas';
import {
  type Access,
  type BindableArtboard,
  getOrCreate,
  type LoadedFile,
  type NativeFile,
  type NgxRiveArtboardInfo,
  type NgxRiveContents,
  type NgxRiveError,
  onAbortWithin,
} from 'ngx-rive/common';
import { bindableOf } from '../native/files';
import type { Runtime } from '../native/members';
import type { AcquireAsset } from './asset-store';
import { describeArtboard, describeFile, times } from './describe-file';
import { unknownName } from './diagnose';
import { ASSET_PATIENCE_MS, type FileAssets, waitAtMost } from './file-assets';

/** Where a view model's images, fonts and artboards come from. Each is held until `signal` aborts. */
export interface Suppliers {
  readonly acquireAsset: AcquireAsset;
  acquireFile(
    src: string | URL,
    signal: AbortSignal,
  ): { readonly ready: Promise<ParsedFile>; readonly value?: ParsedFile };
}

/** A file in the WASM's memory, with the answers that all of its canvases need. */
export class ParsedFile implements LoadedFile {
  readonly hasAudio: boolean;
  /** Whether assets may arrive that we do not load ourselves, and so do not hear of. */
  expectsLateAssets = true;
  /** Its URL as the app wrote it, for the log. */
  src?: string;
  private retainers = 0;
  private described?: NgxRiveContents;
  private viewModels?: string[];
  private readonly artboards = new Map<string, NgxRiveArtboardInfo>();
  private readonly bindables = new Map<string, BindableArtboard>();

  constructor(
    readonly runtime: Runtime,
    readonly riveFile: RiveFile,
    readonly native: NativeFile,
    /** How messages name it. */
    readonly label: string,
    /** Gives out what its view models show, which is fetched in this way. */
    readonly suppliersThrough: (access: Access) => Suppliers,
    readonly assets?: FileAssets,
  ) {
    this.hasAudio = assets?.infos.some(({ kind }) => kind === 'audio') ?? !!native.hasAudio;
  }

  /** Asks again for the assets that failed, and waits as a first frame would. */
  async retryAssets(): Promise<void> {
    const retry = this.assets?.retry();
    if (retry) {
      await waitAtMost(ASSET_PATIENCE_MS, retry);
    }
  }

  onLost(listener: (error: NgxRiveError) => void, life: AbortSignal): void {
    const { crash } = this.runtime;
    onAbortWithin(life, crash.signal, () => listener(crash.lossOf(this.native, this.label)!));
  }

  /** Keeps the file in memory until the function that it returns is called. */
  retain(): () => void {
    this.riveFile.getInstance();
    this.retainers++;
    return () => {
      this.retainers--;
      this.riveFile.cleanup();
    };
  }

  /** Whether `retain` is keeping it in memory. */
  get isRetained(): boolean {
    return this.retainers > 0;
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
    return getOrCreate(this.artboards, name, () => {
      const instance = name ? this.native.artboardByName(name) : this.native.defaultArtboard();
      return describeArtboard(
        this.runtime.native,
        this.native,
        instance ?? this.refuseArtboard(name),
      );
    });
  }

  /** An artboard to put in an artboard property. Throws when there is none of that name. */
  bindableArtboard(name: string): BindableArtboard {
    // The runtime keeps each one that it hands out until the file is freed.
    return getOrCreate(
      this.bindables,
      name,
      () => bindableOf(this.riveFile, name, this.runtime.guard) ?? this.refuseArtboard(name),
    );
  }

  /** The names of its view models. */
  viewModelNames(): string[] {
    return (this.viewModels ??= times(
      this.native.viewModelCount(),
      (index) => this.native.viewModelByIndex(index).name,
    ));
  }

  private refuseArtboard(name: string): never {
    const known = this.contents().artboards.map((artboard) => artboard.name);
    throw unknownName('unknown-artboard', 'artboard', name, this.label, known);
  }
}
