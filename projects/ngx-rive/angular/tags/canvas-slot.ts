import { Injectable, signal } from '@angular/core';

/**
 * Where `<ngx-rive>` finds the directive in its template, which puts itself here as it is created.
 * A view query would do the same, but would add 3 KB of Angular to an app that has no other.
 */
@Injectable()
export class CanvasSlot {
  readonly directive = signal<object | null>(null);
}
