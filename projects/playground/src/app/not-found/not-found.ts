import { ChangeDetectionStrategy, Component, inject, RESPONSE_INIT } from '@angular/core';
import { RouterLink } from '@angular/router';
import { NgxRiveComponent } from 'ngx-rive';

@Component({
  selector: 'app-not-found',
  imports: [NgxRiveComponent, RouterLink],
  template: `
    <ngx-rive
      src="scenes/character.riv"
      ariaLabel="A surprised creature"
      [values]="{ mouth: 'E', color: '#55c2ff' }"
    />
    <h1>Page not found</h1>
    <p>There is nothing at this address.</p>
    <p><a routerLink="/">Go to the start</a></p>
  `,
  styles: `
    :host {
      display: grid;
      gap: 0.75rem;
      text-align: center;
    }
    ngx-rive {
      height: 20rem;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NotFoundPage {
  constructor() {
    const response = inject(RESPONSE_INIT);
    if (response) response.status = 404;
  }
}
