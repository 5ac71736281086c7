import { isPlatformBrowser } from '@angular/common';
import { ApplicationRef, inject, PLATFORM_ID } from '@angular/core';

type Control = HTMLInputElement | HTMLSelectElement;

/**
 * A visitor can change a control in the server's HTML before Angular listens to it, and Back restores
 * what they once chose. Hydration would undo or ignore both, so this makes each change again after it.
 */
export function replayEarlyEdits(): void {
  if (!isPlatformBrowser(inject(PLATFORM_ID))) return;

  const app = inject(ApplicationRef);
  const controls = (): Control[] => [...document.querySelectorAll<Control>('input, select')];
  const replayChanged = async (before: (control: Control) => unknown): Promise<void> => {
    const edits = statesOf(controls().filter((control) => stateOf(control) !== before(control)));
    // The page's own script comes later than this one.
    const note = ({ target }: Event): void => {
      if (target instanceof HTMLInputElement || target instanceof HTMLSelectElement) {
        edits.set(target, stateOf(target));
      }
    };
    document.addEventListener('input', note, true);
    await app.whenStable();
    document.removeEventListener('input', note, true);
    edits.forEach((state, control) => replay(control, state));
  };

  void replayChanged((control) => stateOf(resetCopy(control)));
  // Chromium restores controls between these two events, and tells nobody.
  addEventListener('load', () => {
    const loaded = statesOf(controls());
    const onShow = (): void => void replayChanged((control) => loaded.get(control));
    addEventListener('pageshow', onShow, { once: true });
  });
}

function statesOf(controls: Control[]): Map<Control, string | boolean> {
  return new Map(controls.map((control) => [control, stateOf(control)]));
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
