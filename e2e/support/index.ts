export { expect } from '@playwright/test';
export * from './fixtures';
export * from './frames';
export * from './pixels';
