import { importOnce } from 'ngx-rive/app';

/** Downloads what hosts a canvas on the page. */
export const loadDom = importOnce(() => import('ngx-rive/dom'));

/** Downloads what speaks to a worker that draws. */
export const loadRemote = importOnce(() => import('ngx-rive/remote'));
