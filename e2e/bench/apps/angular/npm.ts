import { Component } from '@angular/core';
import { NgxRiveComponent, RuntimeLoader } from 'ngx-rive-npm';
import { Host, start } from './host';

@Component({
  selector: 'bench-root',
  imports: [NgxRiveComponent],
  template: `
    @for (cell of cells; track cell) {
      <ngx-rive
        class="cell"
        src="scene.riv"
        [stateMachines]="setup.stateMachine"
        [autoBind]="setup.autoBind"
      />
    }
  `,
})
class NpmPage extends Host {}

RuntimeLoader.setWasmUrl('rive.wasm');
RuntimeLoader.setWasmFallbackUrl(null);
start(NpmPage);
