import { makeStateKey } from '@angular/core';

/** Set in the pages that `npm run build:static` writes, which have no server behind them. */
export const IS_STATIC = makeStateKey<boolean>('isStatic');
