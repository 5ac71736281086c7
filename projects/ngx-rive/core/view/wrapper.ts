import { ElementRef, inject, Type } from '@angular/core';

// A token in `viewProviders` would do the same, at 0.6 KB of Angular in a small app's first download.
let wrapperType: Type<object> | undefined;

/** Names the class of `<ngx-rive>`, which the directive cannot import without a cycle. */
export function declareWrapper(type: Type<object>): void {
  wrapperType = type;
}

/** The `<ngx-rive>` whose own canvas is being created, or null for any other element. */
export function injectWrapper(): object | null {
  const element: Element = inject(ElementRef).nativeElement;
  return element.getAttribute('ngxRive') === 'wrapped' ? inject(wrapperType!) : null;
}
