import { effect, inject, NgZone, Signal, untracked } from '@angular/core';
import type { BindingServices } from '../binding/cell-host';
import { unknownName } from '../engine/name-errors';
import { Reporter } from '../engine/reporter';
import type { ParsedFile } from '../files/parsed-file';
import type { Player } from '../playback/player';
import type { CanvasState } from './canvas-state';

/** Keeps a file's assets in step with the `assets` input. Needs an injection context. */
export class LiveAssets {
  private readonly reporter = inject(Reporter);
  private readonly greeted = new WeakSet<ParsedFile>();

  constructor(
    private readonly state: CanvasState,
    player: Signal<Player | null>,
    private readonly canvas: Pick<BindingServices, 'problem' | 'assetShown' | 'waitFor'>,
  ) {
    const zone = inject(NgZone);
    effect(() => {
      const file = state.inputs.assets() && player()?.file;
      if (file) {
        untracked(() => zone.runOutsideAngular(() => this.apply(file)));
      }
    });
  }

  /** Reports the assets that failed as the file loaded, and catches up with the input. */
  start(file: ParsedFile): void {
    if (!this.greeted.has(file)) {
      this.greeted.add(file);
      file.assetErrors.forEach(this.canvas.problem);
    }
    this.apply(file);
  }

  private apply({ assets, label, riveFile }: ParsedFile): void {
    const { inputs } = this.state;
    const own = inputs.assets();
    if (!own) {
      return;
    }
    // Such a file may be shared, and would show one canvas's assets on all of them.
    const usable = riveFile === inputs.riveFile() ? undefined : assets;
    for (const name of Object.keys(own).filter((each) => !usable?.has(each))) {
      const owner = usable ? label : 'a riveFile that "assets" could change (use "src")';
      const known = usable?.infos.map((asset) => asset.name) ?? [];
      this.reporter.hint(unknownName('unknown-asset', 'asset', name, owner, known));
    }
    if (usable) {
      this.canvas.waitFor(
        usable.apply(own).then((errors) => {
          errors.forEach(this.canvas.problem);
          this.canvas.assetShown();
        }),
      );
    }
  }
}
