import { Component } from '@angular/core';
import { NgxRiveComponent } from 'ngx-rive';

// `$any` lets a baseline that knows fewer ways of loading build this page.
@Component({
  selector: 'bench-root',
  imports: [NgxRiveComponent],
  template: `<ngx-rive
    class="cell"
    src="scene.riv"
    poster="poster"
    [loading]="$any('interaction')"
  />`,
})
export class LoopPage {}
