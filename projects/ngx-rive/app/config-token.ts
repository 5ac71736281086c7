import { InjectionToken } from '@angular/core';
import type { AppConfig } from 'ngx-rive/common';

/** The settings given to `provideRive`. */
export const NGX_RIVE_CONFIG = new InjectionToken<AppConfig>('NGX_RIVE_CONFIG', {
  factory: () => ({}),
});
