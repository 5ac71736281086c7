/** Why a sound could not be followed or analysed. */
export class NgxRiveVoiceError extends Error {
  override readonly name = 'NgxRiveVoiceError';

  constructor(reason: string, cause?: unknown) {
    super(`Cannot read the sound: ${reason}`, { cause });
  }
}
