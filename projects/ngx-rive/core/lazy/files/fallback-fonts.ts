import { inject, Injectable } from '@angular/core';
import { NGX_RIVE_CONFIG } from '../../engine/config';
import { NgxRiveError } from '../../engine/errors';
import { injectLifetime, onAbort } from '../../engine/lifetime';
import type { RiveModule } from '../../engine/runtime-types';
import { AssetStore } from './asset-store';

/** Hands the configured fallback fonts to the runtime, once for all files. */
@Injectable({ providedIn: 'root' })
export class FallbackFonts {
  private readonly sources = inject(NGX_RIVE_CONFIG).fallbackFonts ?? [];
  private readonly store = inject(AssetStore);
  private readonly life = injectLifetime();
  private installed?: Promise<NgxRiveError[]>;

  /** Resolves to the errors of the fonts that failed, which the next call tries again. */
  install(module: RiveModule): Promise<NgxRiveError[]> {
    return (this.installed ??= this.load(module));
  }

  private async load({ RiveFont }: RiveModule): Promise<NgxRiveError[]> {
    if (!this.sources.length) {
      return [];
    }
    const results = await Promise.allSettled(
      this.sources.map((source) => this.store.acquire('font', source, this.life).ready),
    );
    const fonts = results.flatMap((each) => (each.status === 'fulfilled' ? [each.value] : []));
    RiveFont.setFallbackFontCallback(() => fonts);
    onAbort(this.life, () => RiveFont.setFallbackFontCallback(null));

    const errors = results.flatMap((each) => (each.status === 'rejected' ? [each.reason] : []));
    if (errors.length) {
      this.installed = undefined;
    }
    return errors;
  }
}
