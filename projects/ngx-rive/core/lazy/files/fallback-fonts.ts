import { inject, Injectable } from '@angular/core';
import { NGX_RIVE_CONFIG } from '../../engine/config';
import { injectLifetime, onAbort, waitAtMost } from '../../engine/lifetime';
import type { DecodedFont } from '../../engine/runtime-types';
import type { Runtime } from '../native/members';
import { AssetSlot, SlotNews } from './asset-slot';
import { AssetStore } from './asset-store';
import { ASSET_PATIENCE_MS } from './file-assets';

/** Hands the configured fallback fonts to the runtime, once for all files. */
@Injectable({ providedIn: 'root' })
export class FallbackFonts {
  readonly news = new SlotNews();
  private readonly config = inject(NGX_RIVE_CONFIG);
  private readonly store = inject(AssetStore);
  private readonly life = injectLifetime();
  private readonly sources = this.config.fallbackFonts ?? [];
  private readonly fonts: (DecodedFont | null)[] = [];
  private readonly slots = this.sources.map(
    (_, index) => new AssetSlot('font', (font) => (this.fonts[index] = font), this.news.tell),
  );
  private loading?: Promise<void>;

  /** Resolves when they are in, or have had their time. Those that failed before are tried again. */
  install(runtime: Runtime): Promise<void> | undefined {
    if (this.slots.some((slot, index) => !this.fonts[index] && !slot.isLoading)) {
      if (!this.loading) {
        this.handOver(runtime);
      }
      const acquire = this.store.through(runtime, this.config);
      const loads = this.slots.map((slot, index) => slot.set(this.sources[index], acquire));
      this.loading = waitAtMost(ASSET_PATIENCE_MS, Promise.all(loads));
    }
    return this.loading;
  }

  /** Gives up on those that are on their way, so that `install` asks for them again. */
  cancelUnfinished(): void {
    this.slots.filter(({ isLoading }) => isLoading).forEach((slot) => slot.keep(null));
  }

  private handOver({ module: { RiveFont } }: Runtime): void {
    RiveFont.setFallbackFontCallback(() => this.fonts.filter((font) => !!font));
    onAbort(this.life, () => {
      RiveFont.setFallbackFontCallback(null);
      this.slots.forEach((slot) => slot.release());
    });
  }
}
