import { type AppConfig, type DecodedFont, onAbort } from 'ngx-rive/common';
import type { Runtime } from '../native/members';
import { AssetSlot, SlotNews } from './asset-slot';
import type { AssetStore } from './asset-store';
import { ASSET_PATIENCE_MS, waitAtMost } from './file-assets';

/** Hands the configured fallback fonts to the runtime, once for all files. */
export class FallbackFonts {
  readonly news = new SlotNews();
  private readonly sources: NonNullable<AppConfig['fallbackFonts']>;
  private readonly fonts: (DecodedFont | null)[] = [];
  private readonly slots: AssetSlot[];
  private loading?: Promise<void>;

  constructor(
    private readonly config: AppConfig,
    private readonly store: AssetStore,
    private readonly life: AbortSignal,
  ) {
    this.sources = config.fallbackFonts ?? [];
    this.slots = this.sources.map(
      (_, index) => new AssetSlot('font', (font) => (this.fonts[index] = font), this.news.tell),
    );
  }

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
