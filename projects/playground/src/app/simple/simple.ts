import { ChangeDetectionStrategy, Component } from '@angular/core';
import { NgxRiveComponent } from 'ngx-rive';

@Component({
  selector: 'app-simple',
  imports: [NgxRiveComponent],
  template: `
    <div class="stage">
      <ngx-rive
        src="scenes/character.riv"
        ariaLabel="A purple creature that watches the pointer"
        reducedMotion="pause"
      >
        <p ngxRiveError class="message" role="alert">The creature could not be loaded.</p>
      </ngx-rive>
    </div>
  `,
  styles: 'ngx-rive { height: 26rem }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SimplePage {}
