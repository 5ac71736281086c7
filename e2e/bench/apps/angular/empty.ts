import { Component } from '@angular/core';
import { Host, start } from './host';

@Component({
  selector: 'bench-root',
  template: `
    @for (cell of cells; track cell) {
      <canvas class="cell" [title]="setup.loading"></canvas>
    }
  `,
})
class EmptyPage extends Host {}

start(EmptyPage);
