import { isPlatformBrowser } from '@angular/common';
import { inject, PLATFORM_ID } from '@angular/core';

/** False on the server and under a bare jsdom, where nothing may load. */
export function injectCanDraw(): boolean {
  return isPlatformBrowser(inject(PLATFORM_ID)) && typeof Path2D !== 'undefined';
}
