/** Why a sound could not be followed, analysed or played. */
export class NgxRiveVoiceError extends Error {
  override readonly name = 'NgxRiveVoiceError';

  constructor(
    reason: string,
    cause?: unknown,
    /** `blocked` passes by itself, with the visitor's next click or key. */
    readonly code: 'unreadable' | 'blocked' = 'unreadable',
  ) {
    super(`Cannot ${code === 'blocked' ? 'play' : 'read'} the sound: ${reason}`, { cause });
  }
}

/** Whatever was thrown, as an error of ours. */
export function toVoiceError(cause: unknown): NgxRiveVoiceError {
  return cause instanceof NgxRiveVoiceError ? cause : new NgxRiveVoiceError(String(cause), cause);
}
