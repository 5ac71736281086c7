import type { RiveFile } from '@rive-app/canvas';
import type { MemberGuard } from './members';

/** Whether more than one reference to a file is held, so that giving one back does not free it. */
export function hasOtherHolders(file: RiveFile, guard: MemberGuard): boolean {
  return (
    guard.has(file, 'referenceCount') &&
    (file as unknown as { referenceCount: number }).referenceCount > 1
  );
}
