import type { Rive } from '@rive-app/canvas';
import type { NativeArtboard } from '../../engine/runtime-types';
import type { MemberGuard } from './members';

/** A `Rive`'s present artboard, as the WASM has it. Null if it has none, or the runtime hides it. */
export function artboardOf(rive: Rive, guard: MemberGuard): NativeArtboard | null {
  return guard.has(rive, 'artboard')
    ? (rive as unknown as { artboard: NativeArtboard | null }).artboard
    : null;
}
