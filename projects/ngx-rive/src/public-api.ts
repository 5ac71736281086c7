// Nothing but re-exports: that is what lets a bundler leave Rive out of the first download.
export * from 'ngx-rive/core';
export * from 'ngx-rive/runtime';
