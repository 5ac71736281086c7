import { NgxRiveError, NgxRiveErrorCode } from './errors';

/** The error for a name that `owner` lacks, with the names that it has. */
export function unknownName(
  code: NgxRiveErrorCode,
  what: string,
  name: string,
  owner: string,
  known: readonly string[],
): NgxRiveError {
  const names = known.map((each) => `"${each}"`).join(', ') || 'none';
  return new NgxRiveError(code, `There is no ${what} "${name}" in ${owner}. It has: ${names}.`);
}

/** The error for a feature that the installed runtime predates. */
export function runtimeTooOld(feature: string, version: string): NgxRiveError {
  return new NgxRiveError(
    'runtime-too-old',
    `${feature} need version ${version} or later of the Rive runtime.`,
  );
}
