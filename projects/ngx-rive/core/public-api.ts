// Nothing but `export *`: that is what lets a bundler leave the helpers out of the first download.
export * from 'ngx-rive/angular';
export * from 'ngx-rive/viewport';
