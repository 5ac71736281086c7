import { getOrCreate, onAbort } from 'ngx-rive/common';

/** Is told a colour as unsigned ARGB. */
export type ColorListener = (color: number) => void;

/** Tells the colour that text such as `var(--accent)` gives, and each change until `life` aborts. */
export type FollowColor = (text: string, listener: ColorListener, life: AbortSignal) => void;

interface Followed {
  readonly listeners: Set<ColorListener>;
  readonly life: AbortController;
  color?: number;
}

/** Has the page follow each of a canvas's theme colours once, however many properties have it. */
export class ThemeColors {
  private readonly followed = new Map<string, Followed>();

  constructor(
    private readonly followColor: FollowColor,
    life: AbortSignal,
  ) {
    onAbort(life, () => this.followed.forEach((each) => each.life.abort()));
  }

  /** Tells `listener` the colour now, and after each change until the function that it returns is called. */
  follow(text: string, listener: ColorListener): () => void {
    const followed = getOrCreate(this.followed, text, () => this.start(text));
    if (followed.color !== undefined) {
      listener(followed.color);
    }
    followed.listeners.add(listener);
    return () => {
      if (followed.listeners.delete(listener) && !followed.listeners.size) {
        this.followed.delete(text);
        followed.life.abort();
      }
    };
  }

  private start(text: string): Followed {
    const followed: Followed = { listeners: new Set(), life: new AbortController() };
    const onColor = (color: number): void => {
      followed.color = color;
      [...followed.listeners].forEach((listener) => listener(color));
    };
    this.followColor(text, onColor, followed.life.signal);
    return followed;
  }
}
