import { Directive, effect, ElementRef, inject, input, signal } from '@angular/core';

/** Keeps a field up to date, except while someone is typing in it: `-0.` is not yet `-0.5`. */
@Directive({
  selector: '[ngxRiveLiveText]',
  host: {
    '(input)': 'isTyping.set(true)',
    '(change)': 'isTyping.set(false)',
    '(blur)': 'isTyping.set(false)',
  },
})
export class LiveText {
  readonly ngxRiveLiveText = input.required<unknown>();

  protected readonly isTyping = signal(false);

  constructor() {
    const field = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
    effect(() => {
      if (!this.isTyping()) field.value = String(this.ngxRiveLiveText() ?? '');
    });
  }
}
