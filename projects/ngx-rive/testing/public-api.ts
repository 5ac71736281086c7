export { provideRiveTesting, type NgxRiveTestingConfig } from './provide-rive-testing';
export { NgxRiveTesting } from './rive-testing';
export type { NgxRiveTestFile } from './disk-server';
