import { NgxRiveVoiceError } from './voice-error';

/** A browser may keep a context from starting until one of these. */
const GESTURES = ['click', 'keydown', 'touchend'];

export function createContext(): AudioContext {
  if (typeof AudioContext === 'undefined') {
    throw new NgxRiveVoiceError('this browser has no Web Audio.');
  }
  return new AudioContext();
}

/** Calls `onChange` when the context starts or stops, and when it may at last be allowed to start. */
export function watchContext(
  context: AudioContext,
  onChange: () => void,
  signal: AbortSignal,
): void {
  context.addEventListener('statechange', onChange, { signal });
  const onGesture = (): void => void (context.state !== 'running' && onChange());
  for (const type of GESTURES)
    document.addEventListener(type, onGesture, { signal, capture: true });
}

/** Asks the context to run or not, and tells whether it runs and should. */
export function setRunning(context: AudioContext, shouldRun: boolean): boolean {
  const isRunning = context.state === 'running';
  if (isRunning !== shouldRun) {
    // These reject if the context is closed meanwhile, when nobody waits for it any more.
    (shouldRun ? context.resume() : context.suspend()).catch(() => undefined);
  }
  return isRunning && shouldRun;
}
