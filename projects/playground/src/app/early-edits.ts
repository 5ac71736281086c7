import { isPlatformBrowser } from '@angular/common';
import { ApplicationRef, inject, PLATFORM_ID } from '@angular/core';

type Control = HTMLInputElement | HTMLSelectElement;

/**
 * A visitor can change a control in the server's HTML before Angular listens to it, and Back restores
 * what they once chose. Hydration would undo or ignore both, so this makes each change again after it.
 */
export function replayEarlyEdits(): void {
  if (!isPlatformBrowser(inject(PLATFORM_ID))) return;

  const edits = new Map<Control, string | boolean>();
  const note = (control: unknown): void => {
    if (control instanceof HTMLInputElement || control instanceof HTMLSelectElement) {
      edits.set(control, stateOf(control));
    }
  };
  document.querySelectorAll<Control>('input, select').forEach((control) => {
    if (stateOf(control) !== stateOf(resetCopy(control))) note(control);
  });
  // The page's own script comes later than this one.
  const onInput = ({ target }: Event): void => note(target);
  document.addEventListener('input', onInput, true);

  void inject(ApplicationRef)
    .whenStable()
    .then(() => {
      document.removeEventListener('input', onInput, true);
      edits.forEach((state, control) => replay(control, state));
    });
}

function stateOf(control: Control): string | boolean {
  const hasTick = control.type === 'checkbox' || control.type === 'radio';
  return hasTick ? (control as HTMLInputElement).checked : control.value;
}

/** The control as the server wrote it. */
function resetCopy(control: Control): Control {
  const form = document.createElement('form');
  const copy = form.appendChild(control.cloneNode(true) as Control);
  form.reset();
  return copy;
}

function replay(control: Control, state: string | boolean): void {
  // A radio button's event means that it was chosen.
  if (control.type === 'radio' && !state) return;
  if (typeof state === 'boolean') (control as HTMLInputElement).checked = state;
  else if (control.type !== 'file') control.value = state;
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
}
