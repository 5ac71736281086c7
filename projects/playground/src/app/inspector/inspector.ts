import {
  ChangeDetectionStrategy,
  Component,
  computed,
  linkedSignal,
  signal,
  type WritableSignal,
} from '@angular/core';
import { Fit, type NgxRiveAssets, NgxRiveComponent, type NgxRiveContents } from 'ngx-rive';
import { NgxRiveInspector } from 'ngx-rive/inspector';
import { scenes } from '../scenes';
import { FileOpener, openScene } from './file-opener/file-opener';

@Component({
  selector: 'app-inspector',
  imports: [FileOpener, NgxRiveComponent, NgxRiveInspector],
  templateUrl: './inspector.html',
  styleUrl: './inspector.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class InspectorPage {
  protected readonly file = signal(openScene(scenes[0]));

  protected readonly contents = this.perFile<NgxRiveContents | null>(null);
  protected readonly artboardName = this.perFile<string | null>(null);
  protected readonly stateMachine = this.perFile<string | null>(null);
  protected readonly animation = this.perFile<string | null>(null);
  protected readonly fit = this.perFile(Fit.Contain);
  protected readonly assets = this.perFile<NgxRiveAssets>({});
  protected readonly usesCdn = this.perFile(false);

  protected readonly backdrops = ['chequered', 'light', 'dark'];
  protected readonly backdrop = signal(this.backdrops[0]);
  protected readonly fits = Object.values(Fit);
  protected readonly artboard = computed(() => {
    const artboards = this.contents()?.artboards;
    return artboards?.find(({ name }) => name === this.artboardName()) ?? artboards?.[0];
  });
  protected readonly outsideAssets = computed(
    () => this.contents()?.assets.filter(({ location }) => location !== 'embedded') ?? [],
  );
  protected readonly hasHosted = computed(() =>
    this.outsideAssets().some(({ location }) => location === 'hosted'),
  );

  protected chooseArtboard(name: string): void {
    this.artboardName.set(name);
    this.stateMachine.set(null);
    this.animation.set(null);
  }

  /** `index` counts the state machines, and then the animations. */
  protected choosePlayback(index: number): void {
    const { stateMachines, animations } = this.artboard()!;
    this.stateMachine.set(stateMachines[index]?.name ?? null);
    this.animation.set(animations[index - stateMachines.length] ?? null);
  }

  protected supply(name: string, file: File | undefined): void {
    if (file) this.assets.update((assets) => ({ ...assets, [name]: file }));
  }

  /** A signal that starts over with each file. */
  private perFile<T>(initial: T): WritableSignal<T> {
    return linkedSignal({ source: this.file, computation: () => initial });
  }
}
