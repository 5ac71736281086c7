export * from './drawing';
export { encode } from './encode';
export { type Children, flatten, type Props, type Riv, riv, RivObject } from './riv-object';
export { Source } from './source';
export * from './state-machine';
export * from './timeline';
export { prop, type ViewModel, viewModel } from './view-model';
