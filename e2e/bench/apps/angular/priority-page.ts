import { Component, type ApplicationConfig } from '@angular/core';
import { provideClientHydration } from '@angular/platform-browser';
import { NgxRiveComponent, provideRive } from 'ngx-rive';

@Component({
  selector: 'bench-root',
  imports: [NgxRiveComponent],
  template: `<ngx-rive class="cell" src="scene.riv" poster="poster" priority />`,
})
export class PriorityPage {}

export const providers: ApplicationConfig['providers'] = [
  provideClientHydration(),
  provideRive({ wasmUrl: 'rive.wasm' }),
];
