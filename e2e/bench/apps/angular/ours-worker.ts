import { Component } from '@angular/core';
import { NgxRiveComponent, provideRive } from 'ngx-rive';
import { Host, start } from './host';

@Component({
  selector: 'bench-root',
  imports: [NgxRiveComponent],
  template: `
    @for (cell of cells; track cell) {
      <ngx-rive class="cell" src="scene.riv" worker />
    }
  `,
})
class WorkerPage extends Host {}

start(
  WorkerPage,
  provideRive({
    wasmUrl: 'rive.wasm',
    worker: () => new Worker(new URL('./rive.worker', import.meta.url), { type: 'module' }),
    workers: window.benchSetup.workers,
  }),
);
