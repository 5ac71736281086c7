import { inject, Injectable } from '@angular/core';
import { AppHost, injectLifetime, NGX_RIVE_CONFIG } from 'ngx-rive/app';
import { RuntimeLoader, StartQueue } from 'ngx-rive/common';
import type { FileParser, Runtime } from 'ngx-rive/engine';

/** All canvases share one `import()`, since each call costs a third of a millisecond. A failure is not kept. */
function shared<Module>(load: () => Promise<Module>): () => Promise<Module> {
  let loading: Promise<Module> | undefined;
  return () =>
    (loading ??= load().catch((cause: unknown) => {
      loading = undefined;
      throw cause;
    }));
}

/** Downloads what plays a file on this thread. */
export const loadEngine = shared(() => import('ngx-rive/engine'));

/** Downloads what follows a canvas's place on the page. */
export const loadDom = shared(() => import('ngx-rive/dom'));

/** Downloads what speaks to a worker that draws. */
export const loadRemote = shared(() => import('ngx-rive/remote'));

/** The parts of the engine that all of an app's canvases share. */
@Injectable({ providedIn: 'root' })
export class SharedEngine {
  private readonly host = new AppHost();
  private readonly config = inject(NGX_RIVE_CONFIG);
  private readonly life = injectLifetime();
  private ownParser?: FileParser;

  readonly runtime = new RuntimeLoader<Runtime>(this.host, this.config, loadEngine);
  readonly queue = new StartQueue(this.host.document);

  /** The parser, once the engine has arrived. */
  async parser(): Promise<FileParser> {
    const engine = await loadEngine();
    return (this.ownParser ??= new engine.FileParser(this.host, this.config, this.life));
  }
}
