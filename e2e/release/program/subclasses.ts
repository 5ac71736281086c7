import {
  Component,
  Directive,
  type OnChanges,
  type OnDestroy,
  type SimpleChanges,
} from '@angular/core';
import { NgxRiveBase, NgxRiveComponent, NgxRiveDirective, type NgxRiveValues } from 'ngx-rive';
import type { Shop } from '../recorded/shop';

@Component({
  selector: 'app-framed',
  imports: [NgxRiveComponent],
  template: `<ngx-rive [src]="src()" [paused]="paused()" [ariaLabel]="values()?.title" />`,
})
export class Framed extends NgxRiveBase<NgxRiveValues<Shop>> {
  constructor() {
    super();
    this.riveReady.subscribe((rive) => rive.play());
  }
}

@Directive({ selector: 'canvas[appLooping]' })
export class Looping extends NgxRiveDirective implements OnChanges, OnDestroy {
  override ngOnChanges(changes: SimpleChanges): void {
    super.ngOnChanges(changes);
    this.play();
  }

  override ngOnDestroy(): void {
    this.stop();
    super.ngOnDestroy();
  }

  override play(): void {
    this.reset();
    super.play();
  }
}
