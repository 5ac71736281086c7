import type { NgxRiveErrorCode } from 'ngx-rive/common';

/** Why a picture was not drawn. `docs/server.md` gives the cause of each that a page does not have. */
export type NgxRiveRenderErrorCode =
  | NgxRiveErrorCode
  | 'unreadable-file'
  | 'missing-package'
  | 'timeout'
  | 'queue-full'
  | 'aborted'
  | 'closed';

/** What a drawing in Node rejects with. */
export class NgxRiveRenderError extends Error {
  override readonly name = 'NgxRiveRenderError';

  constructor(
    /** The kind of failure, for code to branch on. */
    readonly code: NgxRiveRenderErrorCode,
    message: string,
    cause?: unknown,
  ) {
    super(message, { cause });
  }
}

/** What is said of a trap in the WASM. */
export const CRASH = 'The runtime crashed. The file is damaged, or needs a newer @rive-app/canvas.';

/** The code of an error of ours, if it is one. */
export function codeOf(error: unknown): NgxRiveRenderErrorCode | undefined {
  const { name, code } = error as NgxRiveRenderError;
  return name?.startsWith('NgxRive') ? code : undefined;
}
