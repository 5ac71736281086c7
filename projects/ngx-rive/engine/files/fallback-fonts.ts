import {
  type AppConfig,
  type DecodedFont,
  type Logger,
  type NgxRiveError,
  type NgxRiveFallbackFont,
  onAbort,
} from 'ngx-rive/common';
import { runtimeTooOld } from 'ngx-rive/hosting';
import type { Runtime } from '../native/members';
import { canReshapeText, findFontsWith, type FontFinder, reshapeText } from '../native/text';
import { AssetSlot, SlotNews } from './asset-slot';
import type { AssetStore } from './asset-store';
import { ASSET_PATIENCE_MS, waitAtMost } from './file-assets';
import { chooseFonts, type FontUse, readFontUse } from './font-choice';

/** One of the configured fonts. */
interface Face extends FontUse {
  readonly source: unknown;
  /** Whether it waits until text needs it. */
  readonly isLazy: boolean;
  readonly slot: AssetSlot;
  font?: DecodedFont | null;
}

/** How the log names a file. */
interface FileName {
  readonly label: string;
  readonly src?: string;
}

/** The runtime asks for these too, though no font draws them: line breaks, joiners and the like. */
const UNSEEN = /[\p{Cc}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}]/u;

const MOST_LETTERS_NAMED = 20;

/** Finds a font for each letter that a file's own fonts lack, and warns of those that none has. */
export class FallbackFonts {
  readonly news = new SlotNews();
  /** The loads that text is waiting for. */
  readonly awaited = new Set<Promise<unknown>>();
  private readonly faces: Face[];
  /** By the bytes that each file was parsed from. */
  private readonly names = new WeakMap<object, FileName>();
  /** By label. Only a file's first are told of. */
  private readonly missing = new Map<string, Set<string>>();
  private runtime?: Runtime;
  private loading?: Promise<void>;

  constructor(
    private readonly config: AppConfig,
    private readonly store: AssetStore,
    private readonly log: Logger,
    private readonly life: AbortSignal,
  ) {
    this.faces = (config.fallbackFonts ?? []).flatMap((given) => this.faceFor(given) ?? []);
    onAbort(life, () => this.faces.forEach(({ slot }) => slot.release()));
  }

  /**
   * Takes up a file. It resolves when the fonts that do not wait for a letter are in, or have had their
   * time. Any that failed before get another try.
   */
  install(runtime: Runtime, bytes: object, name: FileName): Promise<void> | undefined {
    const { faces } = this;
    this.names.set(bytes, name);
    if (!this.runtime) {
      this.runtime = runtime;
      findFontsWith(runtime, this.find, faces.length > 0, this.life);
      if (!canReshapeText(runtime) && faces.some(({ isLazy }) => isLazy)) {
        this.log.warn(
          runtimeTooOld('To be drawn as they arrive, fallback fonts with a "src" key', '2.52'),
        );
      }
    }
    faces.filter(({ isLazy, slot }) => isLazy && slot.error).forEach(({ slot }) => slot.keep(null));
    const eager = faces.filter(({ isLazy }) => !isLazy);
    if (eager.some(({ font, slot }) => !font && !slot.isLoading)) {
      this.loading = waitAtMost(
        ASSET_PATIENCE_MS,
        Promise.all(eager.map((face) => this.load(face))),
      );
    }
    return this.loading;
  }

  /** Has each file be warned of again. */
  forgetMissingLetters(): void {
    this.missing.clear();
  }

  /** Gives up on those that are on their way, so that they are asked for again. */
  cancelUnfinished(): void {
    this.faces.filter(({ slot }) => slot.isLoading).forEach(({ slot }) => slot.keep(null));
  }

  // The runtime is in the middle of a call, so whatever follows from this has to wait a moment.
  private readonly find: FontFinder = (codePoint, tries, weight, languages) => {
    const letter = String.fromCodePoint(codePoint);
    const isSeen = !UNSEEN.test(letter);
    const faces = chooseFonts(this.faces, codePoint, weight, languages);
    const face = faces.filter(
      ({ font, isLazy, slot }) => font || (isSeen && isLazy && !slot.error),
    )[tries];
    if (face && !face.font) {
      const load: Promise<unknown> = Promise.resolve()
        .then<unknown>(
          () => face.font || face.slot.isLoading || this.life.aborted || this.load(face),
        )
        .finally(() => this.awaited.delete(load));
      this.awaited.add(load);
    } else if (!face && isSeen && faces.every(({ font }) => font)) {
      // A font that is late may still have the letter, and one that failed has been reported.
      this.noteMissing(letter);
    }
    return face?.font;
  };

  private faceFor(given: unknown): Face | undefined {
    const isLazy = 'src' in Object(given);
    const { src: source, ...use } = (isLazy ? given : { src: given }) as NgxRiveFallbackFont;
    const slot = new AssetSlot(
      'font',
      (font) => (face.font = font),
      (_, error) => {
        // After a failure, the next font has its turn.
        if (!this.life.aborted && this.runtime) {
          reshapeText(this.runtime);
        }
        this.news.tell(slot, error);
      },
    );
    let face: Face;
    try {
      return (face = { ...readFontUse(use), source, isLazy, slot });
    } catch (error) {
      this.log.warn(error as NgxRiveError);
      return undefined;
    }
  }

  private load({ slot, source }: Face): Promise<void> {
    return slot.set(source, this.store.through(this.runtime!, this.config));
  }

  private noteMissing(letter: string): void {
    const { label, src } = this.names.get(this.runtime!.crash.fileAtWork!) ?? {
      label: 'a riveFile',
    };
    if (!this.missing.has(label)) {
      const letters = new Set<string>();
      this.missing.set(label, letters);
      queueMicrotask(() => {
        const message = `No font of ${label} has ${listLetters([...letters])}. ${MISSING_GLYPH_CURE}`;
        this.log.notice?.({ level: 'warning', code: 'missing-glyph', message, src });
      });
    }
    this.missing.get(label)!.add(letter);
  }
}

/** How the warning `missing-glyph` ends. */
export const MISSING_GLYPH_CURE =
  'Give provideRive "fallbackFonts" that have them, or keep them in the file: include them in its font in the editor, and in "--glyphs" of "ngx-rive slim".';

function listLetters(letters: readonly string[]): string {
  const named = letters.slice(0, MOST_LETTERS_NAMED).map((letter) => {
    const code = letter.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
    return `"${letter}" (U+${code})`;
  });
  const more = letters.length - named.length;
  return named.join(', ') + (more ? ` or ${more} more letters` : '');
}
