import type { Rive } from '@rive-app/canvas';
import type { MemberGuard } from './members';

/** The elements that carry a file's semantics, beside the canvas. */
export interface OverlayElements {
  readonly box: HTMLElement;
  /** Holds the nodes, in the artboard's coordinates. */
  readonly artboard: HTMLElement;
}

type Action = (...details: unknown[]) => void;

/** Takes up each overlay of semantics that a `Rive` makes. It stays readable, but acts only while `isOn`. */
export class Semantics {
  private overlay: Rive['accessibilityOverlay'] = null;
  private elements: OverlayElements | null = null;

  constructor(
    private readonly rive: Rive,
    private readonly guard: MemberGuard,
    private readonly isOn: () => boolean,
  ) {}

  /** The same object for as long as the overlay lasts. Call it after a frame, which may have made one. */
  current(): OverlayElements | null {
    const overlay = this.rive.accessibilityOverlay ?? null;
    if (overlay !== this.overlay) {
      this.overlay = overlay;
      const box = overlay?.getSemanticOverlayContainer();
      const artboard = box?.querySelector<HTMLElement>(':scope > div');
      this.elements = box && artboard ? { box, artboard } : null;
      if (overlay) {
        this.holdActions(overlay);
      }
    }
    return this.elements;
  }

  private holdActions(overlay: object): void {
    const actions = overlay as Record<string, Action>;
    for (const name of ['fireAction', 'requestFocus'] as const) {
      const act = actions[name];
      if (this.guard.has(overlay, name)) {
        actions[name] = (...details) => this.isOn() && act(...details);
      }
    }
  }
}
