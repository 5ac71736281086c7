import {
  EnvironmentProviders,
  inject,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
} from '@angular/core';
import * as runtime from '@rive-app/canvas';
import { NgxRiveConfig, provideRive, ɵLog } from 'ngx-rive/core';
import { DiskServer, NgxRiveTestFile } from './disk-server';
import { readRuntimeWasm } from './node-builtins';
import { NgxRiveTesting } from './rive-testing';
import { StrictLog } from './strict-log';

/** The options of `provideRive`, and where the files are. */
export interface NgxRiveTestingConfig extends NgxRiveConfig {
  /** The folders that stand for the site's root, from the working directory. Default: `public`, `src`. */
  root?: string | readonly string[];
  /** Files by URL. They win over the folders, and may be on other origins. */
  files?: Readonly<Record<string, NgxRiveTestFile>>;
  /** A wrong name, a refused value, or a failed load that nobody listens to, fails the test. */
  strict?: boolean;
}

/**
 * Runs components on the real WASM under jsdom, with files from disk, no network, and frames that
 * the test steps through `NgxRiveTesting`. It takes the place of `provideRive`.
 */
export function provideRiveTesting({
  root = ['public', 'src'],
  files = {},
  strict = false,
  ...config
}: NgxRiveTestingConfig = {}): EnvironmentProviders {
  const server = new DiskServer([root].flat(), files);
  return makeEnvironmentProviders([
    provideRive({
      runtime: async () => runtime,
      fetch: (url) => server.fetch(url),
      ...config,
      // jsdom has no workers, which is nothing to warn of.
      workers: 0,
      wasmBinary: config.wasmBinary ?? readRuntimeWasm(),
      defaults: { enableRiveAssetCDN: false, ...config.defaults },
    }),
    strict ? { provide: ɵLog, useFactory: () => new StrictLog() } : [],
    { provide: NgxRiveTesting, useFactory: () => new NgxRiveTesting(server.requests) },
    provideEnvironmentInitializer(() => inject(NgxRiveTesting)),
  ]);
}
