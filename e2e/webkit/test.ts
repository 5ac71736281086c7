import { test as base } from '@playwright/test';
import { findWebKitGtk } from '../support/browsers';
import { type Session, startWebKitGtk } from './webdriver';

/** Playwright's `test`, with a WebKitGTK session as `webkit`. */
export const test = base.extend<object, { webkit: Session }>({
  webkit: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from here.
    async ({}, use) => {
      const session = await startWebKitGtk(findWebKitGtk()!);
      await use(session);
      await session.quit();
    },
    { scope: 'worker' },
  ],
});
