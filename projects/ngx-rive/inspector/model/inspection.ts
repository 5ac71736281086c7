import { computed, effect, linkedSignal, type Signal, signal } from '@angular/core';
import { EventType, type NgxRiveDirective } from 'ngx-rive/core';
import type { StateMachineInput } from '@rive-app/canvas';
import { ChosenSources } from './chosen-sources';
import { readTree } from './property-tree';

/** An input of a state machine that is running. */
export interface MachineInput {
  readonly machine: string;
  readonly name: string;
  readonly kind: 'number' | 'boolean' | 'trigger';
  /** Ask for it each time: going back in time frees the last one, in the same `Rive`. */
  readonly handle: () => StateMachineInput | undefined;
  readonly value: Signal<number | boolean>;
}

/** What one canvas shows, as signals. Needs an injection context. */
export class Inspection {
  readonly chosen = new ChosenSources(computed(() => this.directive()?.error()));
  /** Goes up after each frame, and each write to an input: the runtime reports neither's effects. */
  private readonly version = signal(0);

  readonly rive = computed(() => this.directive()?.rive() ?? null);
  readonly contents = computed(() => this.directive()?.contents() ?? null);
  readonly artboard = computed(() => {
    const active = this.rive()?.activeArtboard;
    return this.contents()?.artboards.find(({ name }) => name === active);
  });

  /** The instance on screen. Asking for it while there is none would put one there. */
  readonly shown = computed(() => {
    this.version();
    return this.rive()?.viewModelInstance ? this.directive()!.bind() : null;
  });
  readonly tree = computed(() => {
    const shown = this.shown();
    return shown && readTree(shown, this.contents());
  });

  /** Binding a global view model changes the canvas too, so each waits until it is opened. */
  private readonly openedGlobals = linkedSignal({
    source: this.contents,
    computation: (): readonly string[] => [],
  });
  readonly globals = computed(() =>
    (this.contents()?.viewModels ?? [])
      .filter(({ global }) => global && this.directive()!.thread() === 'main')
      .map(({ name }) => ({
        name,
        binding: this.openedGlobals().includes(name)
          ? this.directive()!.bind({ global: name })
          : null,
      })),
  );
  readonly globalTrees = computed(() =>
    this.globals().flatMap(({ name, binding }) =>
      binding ? [{ name, tree: readTree(binding, this.contents(), `${name}/`) }] : [],
    ),
  );

  /** The names of the state machines that are playing or paused. */
  readonly machines = computed(() => {
    const rive = this.rive();
    return rive ? [...rive.playingStateMachineNames, ...rive.pausedStateMachineNames] : [];
  });
  readonly inputs = computed(() => this.machines().flatMap((machine) => this.inputsOf(machine)));

  constructor(readonly directive: Signal<NgxRiveDirective | null>) {
    effect((onCleanup) => {
      const rive = this.rive();
      const refresh = (): void => this.refresh();
      rive?.on(EventType.Advance, refresh);
      onCleanup(() => rive?.off(EventType.Advance, refresh));
    });
  }

  openGlobal(name: string): void {
    this.openedGlobals.update((names) => [...new Set([...names, name])]);
  }

  setInput({ handle }: MachineInput, value: number | boolean): void {
    const input = handle();
    if (input) input.value = value;
    this.refresh();
  }

  private refresh(): void {
    this.version.update((version) => version + 1);
  }

  private inputsOf(machine: string): MachineInput[] {
    const rive = this.rive()!;
    const infos = this.artboard()?.stateMachines.find(({ name }) => name === machine)?.inputs ?? [];
    return infos.map((info, index) => {
      // A handle is freed with its instance, a moment before its control is.
      const handle = (): StateMachineInput | undefined =>
        this.rive() === rive ? rive.stateMachineInputs(machine)?.[index] : undefined;
      const value = computed(() => {
        this.version();
        return handle()?.value ?? false;
      });
      return { ...info, machine, handle, value };
    });
  }
}
