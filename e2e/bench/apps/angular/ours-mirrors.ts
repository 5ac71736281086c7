import { Component } from '@angular/core';
import { NgxRiveComponent, NgxRiveMirror, provideRive } from 'ngx-rive';
import { Host, start } from './host';

@Component({
  selector: 'bench-root',
  imports: [NgxRiveComponent, NgxRiveMirror],
  template: `
    <ngx-rive #source class="cell" src="scene.riv" />
    @for (cell of mirrors; track cell) {
      <canvas class="cell" [ngxRiveMirror]="source"></canvas>
    }
  `,
})
class MirrorsPage extends Host {
  protected readonly mirrors = this.cells.slice(1);
}

start(MirrorsPage, provideRive({ wasmUrl: 'rive.wasm' }));
