import { EnvironmentInjector, runInInjectionContext } from '@angular/core';
import type { PlayCommand } from '../core/canvas/settings';
import type { NgxRiveConfig } from '../core/engine/config';
import { NgxRiveError } from '../core/engine/errors';
import { RuntimeLoader } from '../core/files/runtime-loader';
import { unpack } from '../core/lazy/canvas/remote/packing';
import type { HostInWorker, HostOnPage, WorkerSetup } from '../core/lazy/canvas/remote/protocol';
import type { Patch } from '../core/lazy/canvas/remote/shared-object';
import type { Peer } from '../core/lazy/engine/channel';
import { describeDocument, imitateBrowser, missingFeature } from './browser/browser';
import { keepContext } from './browser/keep-context';
import { HostedCanvas } from './canvas/hosted-canvas';
import { Effects } from './effects';
import { HostedFiles } from './hosted-files';
import { PostOffice } from './post-office';
import { createCanvasInjector, createServices } from './services';

/** A worker as a whole: it takes the page's messages, and holds its files and canvases. */
export class Host implements HostInWorker {
  private readonly effects = new Effects();
  private readonly office = new PostOffice(this.effects);
  private readonly page: Peer<HostOnPage> = this.office.page(this);
  private readonly files = new HostedFiles(this.office.channel);
  private readonly canvases = new Map<number, HostedCanvas>();
  private services?: EnvironmentInjector;

  constructor(private readonly runtime: NgxRiveConfig['runtime']) {
    imitateBrowser({
      openUrl: (url, target) => this.page.tell('openUrl', url, target),
      isHurried: () => this.office.frames.isHurried,
    });
  }

  setUp({ hasOwnRuntime, fallbackFonts, access, ...given }: WorkerSetup): void {
    const missing = missingFeature();
    if (missing) {
      throw new NgxRiveError('renderer', `this browser has no ${missing} in a worker`);
    }
    if (hasOwnRuntime && !this.runtime) {
      const message = 'provideRive has a "runtime", and runRiveWorker() must be given the same';
      throw new NgxRiveError('runtime-load', message);
    }
    const config: NgxRiveConfig = {
      ...given,
      ...this.files.accessFor(access),
      runtime: this.runtime,
      fallbackFonts: unpack(fallbackFonts) as NgxRiveConfig['fallbackFonts'],
    };
    this.services = createServices(config, this.page, this.effects);
    this.files.services = this.services;
    // The WASM takes longest, so it does not wait for a file, whose parse reports it if it fails.
    this.services
      .get(RuntimeLoader)
      .load()
      .catch(() => undefined);
  }

  describeDocument(state: { baseURI: string; hidden: boolean }): void {
    describeDocument(state);
  }

  open(id: number, canvas: OffscreenCanvas, settings: Patch, lastCommand: PlayCommand): void {
    keepContext(canvas);
    const { office, files } = this;
    const opening = { id, canvas, settings, lastCommand, office, files };
    const injector = createCanvasInjector(this.services!);
    this.canvases.set(
      id,
      runInInjectionContext(injector, () => new HostedCanvas(opening)),
    );
  }

  close(id: number): void {
    this.canvases.get(id)?.destroy();
    this.canvases.delete(id);
  }
}
