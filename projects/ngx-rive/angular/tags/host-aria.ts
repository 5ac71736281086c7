import { ElementRef, inject, signal } from '@angular/core';
import { sameEntries } from 'ngx-rive/common';

const NAMES = ['label', 'labelledby', 'describedby'] as const;

type AriaValues = Partial<Record<(typeof NAMES)[number], string | null>>;

/** The host's ARIA attributes that are bound as `[attr.…]`, which no input hears of. Needs an injection context. */
export class HostAria {
  private readonly host: Element = inject(ElementRef).nativeElement;

  readonly values = signal<AriaValues>({}, { equal: sameEntries });

  constructor() {
    // Static ones do reach the inputs. Left on the host, they would name an element with no role.
    NAMES.forEach((name) => this.host.removeAttribute(`aria-${name}`));
  }

  /** Takes note of what they are now. */
  read(): void {
    const entries = NAMES.map((name) => [name, this.host.getAttribute(`aria-${name}`)]);
    this.values.set(Object.fromEntries(entries));
  }
}
