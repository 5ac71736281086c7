import { Component } from '@angular/core';
import { NgxRiveComponent, provideRive } from 'ngx-rive';
import { Host, start } from './host';

// `$any` lets a baseline that knows fewer ways of loading build this page.
@Component({
  selector: 'bench-root',
  imports: [NgxRiveComponent],
  template: `
    @for (cell of cells; track cell) {
      <ngx-rive
        class="cell"
        src="scene.riv"
        [poster]="setup.poster"
        [loading]="$any(setup.loading)"
      />
    }
  `,
})
class OursPage extends Host {}

start(OursPage, provideRive({ wasmUrl: 'rive.wasm' }));
