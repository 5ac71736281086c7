export { expect } from '@playwright/test';
export * from './fixtures';
export * from './frames';
export { hold } from './network';
export * from './pixels';
