export { expect } from '@playwright/test';
export * from './fixtures';
export * from './pixels';
