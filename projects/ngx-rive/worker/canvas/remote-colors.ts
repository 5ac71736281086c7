import { getOrCreate } from '../../core/engine/maps';
import type { ColorListener } from '../../core/lazy/binding/theme-colors';
import type { Line } from '../../core/lazy/canvas/remote/line';
import type { ColorsInWorker, ColorsOnPage } from '../../core/lazy/canvas/remote/protocol';
import type { Peer } from '../../core/lazy/engine/channel';

interface Followed {
  readonly listeners: Set<ColorListener>;
  color?: number;
}

/** Stands in for `ThemeColors`, and has the page resolve and follow each colour. */
export class RemoteColors implements ColorsInWorker {
  private readonly page: Peer<ColorsOnPage>;
  private readonly followed = new Map<string, Followed>();

  constructor(line: Line) {
    this.page = line.connect('colors', this);
  }

  follow(text: string, listener: ColorListener): () => void {
    const followed = getOrCreate(this.followed, text, (): Followed => {
      this.page.tell('follow', text);
      return { listeners: new Set() };
    });
    if (followed.color !== undefined) {
      listener(followed.color);
    }
    followed.listeners.add(listener);
    return () => {
      if (followed.listeners.delete(listener) && !followed.listeners.size) {
        this.unfollow(text);
      }
    };
  }

  clear(): void {
    [...this.followed.keys()].forEach((text) => this.unfollow(text));
  }

  resolved(text: string, color: number): void {
    const followed = this.followed.get(text);
    if (followed) {
      followed.color = color;
      [...followed.listeners].forEach((listener) => listener(color));
    }
  }

  private unfollow(text: string): void {
    this.followed.get(text)?.listeners.clear();
    this.followed.delete(text);
    this.page.tell('unfollow', text);
  }
}
