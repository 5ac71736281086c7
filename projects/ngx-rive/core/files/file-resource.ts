import { computed, effect, inject, NgZone, signal, untracked } from '@angular/core';
import { NgxRiveError, toRiveError } from '../engine/errors';
import { outcomeOf } from '../engine/outcome';
import { injectCanDraw } from '../engine/platform';
import { NgxRiveFileCache } from './file-cache';
import { FileRequest, sameEntries } from './file-request';
import type { ParsedFile } from './parsed-file';

/** Where a load stands. It is `idle` with no source, and on the server. */
export type FileStatus = 'idle' | 'loading' | 'success' | 'failed';

interface Attempt {
  readonly request: FileRequest;
  readonly reloads: number;
}

interface Outcome {
  readonly attempt: Attempt;
  readonly file?: ParsedFile;
  readonly error?: NgxRiveError;
}

/** Follows a request: holds its file, and drops it for the next. Needs an injection context. */
export class FileResource {
  private readonly reloads = signal(0);
  private readonly canDraw = injectCanDraw();
  private readonly request = computed(() => this.readRequest(), { equal: sameEntries });
  private readonly attempt = computed<Attempt | null>(() => {
    const request = this.canDraw ? this.request() : null;
    return request && { request, reloads: this.reloads() };
  });
  private readonly latest = signal<Outcome | null>(null);
  private readonly outcome = outcomeOf(this.attempt, this.latest);

  readonly file = computed(() => this.outcome()?.file ?? null);
  readonly error = computed(() => this.outcome()?.error ?? null);
  readonly status = computed<FileStatus>(() =>
    this.file() ? 'success' : this.error() ? 'failed' : this.attempt() ? 'loading' : 'idle',
  );

  constructor(
    private readonly readRequest: () => FileRequest | null,
    onError: (error: NgxRiveError) => void,
  ) {
    const cache = inject(NgxRiveFileCache);
    const zone = inject(NgZone);
    let reloads = 0;

    const load = async (attempt: Attempt, signal: AbortSignal): Promise<void> => {
      const afresh = attempt.reloads !== reloads;
      reloads = attempt.reloads;
      const outcome: Outcome = await cache.acquire(attempt.request, signal, afresh).then(
        (file) => ({ attempt, file }),
        (cause) => ({ attempt, error: toRiveError(cause, 'runtime-load', 'Could not load Rive') }),
      );
      if (!signal.aborted) {
        this.latest.set(outcome);
        if (outcome.error) {
          onError(outcome.error);
        }
      }
    };

    effect((onCleanup) => {
      const attempt = this.attempt();
      if (attempt) {
        const life = new AbortController();
        onCleanup(() =>
          zone.runOutsideAngular(() => {
            this.latest.set(null);
            life.abort();
          }),
        );
        untracked(() => zone.runOutsideAngular(() => load(attempt, life.signal)));
      }
    });
  }

  /** Loads the file again, past every cache. */
  reload(): void {
    untracked(() => this.reloads.update((count) => count + 1));
  }
}
