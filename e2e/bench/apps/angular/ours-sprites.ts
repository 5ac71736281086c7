import { Component, computed, signal, viewChildren } from '@angular/core';
import { NgxRiveComponent, provideRive } from 'ngx-rive';
import { NgxRiveSprites } from 'ngx-rive/sprites';
import { placeOf, shoal } from '../shoal';
import { Host, start } from './host';

@Component({
  selector: 'bench-root',
  imports: [NgxRiveComponent, NgxRiveSprites],
  template: `
    <canvas [ngxRiveSprites]="sprites()" style="width: 100vw; height: 100vh"></canvas>
    @for (cell of cells.slice(1); track cell) {
      <ngx-rive
        src="scene.riv"
        [width]="size"
        [height]="size"
        style="position: fixed; visibility: hidden"
      />
    }
  `,
})
class SpritesPage extends Host {
  private readonly sources = viewChildren(NgxRiveComponent);
  private readonly now = signal(0);
  protected readonly size = shoal.size;
  protected readonly sprites = computed(() =>
    Array.from({ length: shoal.count }, (_, index) => ({
      source: this.sources()[index % shoal.sources],
      ...placeOf(index, this.now()),
    })),
  );

  constructor() {
    super();
    const move = (now: number): void => {
      this.now.set(now);
      requestAnimationFrame(move);
    };
    move(0);
  }
}

start(SpritesPage, provideRive({ wasmUrl: 'rive.wasm' }));
