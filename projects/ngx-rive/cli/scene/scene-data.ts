import { inject, NgZone, signal } from '@angular/core';
import { BindingSet } from '../../core/binding/refs/binding-set';
import { MachineInputs } from '../../core/binding/refs/machine-inputs';
import { AppCaller } from '../../core/engine/app-caller';
import { invalidValue } from '../../core/engine/errors';
import type { Reporter } from '../../core/engine/reporter';
import type { Access } from '../../core/files/download';
import type { NgxRiveArtboardInfo } from '../../core/files/file-contents';
import { Binder, Choice } from '../../core/lazy/binding/binder';
import { PartsSync } from '../../core/lazy/canvas/parts-sync';
import type { SlotListener } from '../../core/lazy/files/asset-slot';
import { AssetStore } from '../../core/lazy/files/asset-store';
import type { Player } from '../../core/lazy/playback/player';
import { COLOR_FORMS } from '../picture/css-color';

/** What a template would give to the inputs of these names. */
export interface Data extends Choice {
  readonly values?: object;
  readonly inputs?: object;
  readonly textRuns?: object;
}

/** Binds a scene's artboard and writes to it, with the code that a canvas uses. Needs an injection context. */
export class SceneData {
  private readonly given = signal({ inputs: {} as unknown, textRuns: {} as unknown });
  private readonly loading: Promise<unknown>[] = [];
  private readonly binder: Binder;
  private readonly parts: PartsSync;

  constructor(
    player: Player,
    private readonly artboard: NgxRiveArtboardInfo,
    private readonly data: Data,
    access: Access,
    reporter: Reporter,
  ) {
    const { file, rive } = player;
    const idle = (): void => undefined;
    const onAsset: SlotListener = (_, error) => error && reporter.report('failure', error);
    this.given.set({ inputs: data.inputs, textRuns: data.textRuns });
    this.binder = new Binder(file, new BindingSet(reporter), {
      reporter,
      onAsset,
      app: new AppCaller(),
      zone: inject(NgZone),
      acquireAsset: inject(AssetStore).through(file.runtime, access),
      themeColors: {
        follow: (text) => {
          reporter.report('warning', invalidValue('With no page, a colour', text, COLOR_FORMS));
          return idle;
        },
        clear: idle,
      },
      explainMisplaced: (key) => this.parts.misplaced(key, 'values'),
      delayFirstFrame: (work) => this.loading.push(work),
      // Each picture is drawn when it is asked for, and no one listens.
      requestFrame: idle,
      drawSharedChange: idle,
      onTrigger: idle,
    });
    const context = { settings: this.given, machineInputs: new MachineInputs(), reporter };
    this.parts = new PartsSync(context, player, artboard, () => this.binder.shown);

    reporter.acceptProblemsUntil(this.binder.life);
    file.assets?.news.follow(onAsset, this.binder.life);
    const { values, viewModel, instance } = data;
    this.binder.attach({ rive, artboard, autoBind: true }, values, { viewModel, instance });
    this.parts.findInputs();
  }

  /** Writes to the view model's property at `path`, or else to the state machine's input. */
  write(path: string, value: unknown): void {
    const inputs = this.artboard.stateMachines.flatMap((machine) => machine.inputs);
    if (!this.binder.shown?.kindAt(path) && inputs.some(({ name }) => name === path)) {
      this.given.update((given) => ({ ...given, inputs: { ...this.data.inputs, [path]: value } }));
      this.parts.write();
    } else {
      this.binder.setValues({ [path]: value });
    }
  }

  /** Resolves once the images and fonts that were written are in, and any fault has been reported. */
  async settle(): Promise<void> {
    await Promise.all(this.loading.splice(0));
    await new Promise(setImmediate);
  }
}
