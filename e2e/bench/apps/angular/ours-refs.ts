import { Component, effect, inject, Injector, viewChild } from '@angular/core';
import { NgxRiveDirective, provideRive } from 'ngx-rive';
import { Host, start } from './host';

@Component({
  selector: 'bench-root',
  imports: [NgxRiveDirective],
  template: `<canvas ngxRive class="cell" src="scene.riv"></canvas>`,
})
class RefsPage extends Host {
  private readonly directive = viewChild.required(NgxRiveDirective);
  private readonly injector = inject(Injector);

  constructor() {
    super();
    window.watchNumber = (path, onChange) => {
      const ref = this.directive().bind().number(path);
      effect(() => onChange(ref.value()), { injector: this.injector });
      return (value) => ref.setValue(value);
    };
  }
}

start(RefsPage, provideRive({ wasmUrl: 'rive.wasm' }));
