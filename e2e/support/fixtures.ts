import { test as base, expect } from '@playwright/test';
import { blockOutsideRequests } from './network';

export interface TestOptions {
  /** The build of the Rive runtime that the library's harness loads. */
  riveBuild: 'canvas' | 'webgl2';
  /** Where the harness's canvases draw. */
  riveThread: 'main' | 'worker';
}

/** What the test's pages have logged and thrown so far. */
export interface PageLog {
  messages: { type: string; text: string }[];
  /** Uncaught errors and unhandled rejections. */
  pageErrors: Error[];
  /** The text of every console warning, console error and page error. */
  problems(): string[];
}

interface Fixtures {
  /** URLs of the outside requests that were blocked. Any left at the end fail the test. */
  blockedRequests: string[];
  pageLog: PageLog;
}

/** A stock Firefox reports a logged `Error` as the bare word "Error", without its message. */
function logErrorsAsText(): void {
  for (const level of ['warn', 'error'] as const) {
    const log = console[level];
    console[level] = (...parts) =>
      log(...parts.map((part) => (part instanceof Error ? String(part) : part)));
  }
}

/** Playwright's `test`, kept off the network and with the page's log. */
export const test = base.extend<TestOptions & Fixtures>({
  riveBuild: ['canvas', { option: true }],
  riveThread: ['main', { option: true }],

  blockedRequests: [
    async ({ context }, use) => {
      const blocked = await blockOutsideRequests(context);
      await use(blocked);
      expect(blocked, 'outside requests that the test did not answer').toEqual([]);
    },
    { auto: true },
  ],

  pageLog: [
    async ({ context, channel }, use, testInfo) => {
      if (channel === 'moz-firefox') await context.addInitScript(logErrorsAsText);
      const log: PageLog = {
        messages: [],
        pageErrors: [],
        problems: () => [
          ...log.messages.filter(({ type }) => /^(warn|error)/.test(type)).map(({ text }) => text),
          ...log.pageErrors.map(String),
        ],
      };
      context.on('console', (entry) =>
        log.messages.push({ type: entry.type(), text: entry.text() }),
      );
      context.on('weberror', (webError) => log.pageErrors.push(webError.error()));
      await use(log);
      if (testInfo.status !== testInfo.expectedStatus && log.problems().length > 0) {
        await testInfo.attach('page problems', { body: log.problems().join('\n') });
      }
    },
    { auto: true },
  ],
});
