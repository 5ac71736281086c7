export { NgxRiveInspector } from './inspector';
