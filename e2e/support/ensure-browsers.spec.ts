import { expect, test } from '@playwright/test';
import { ensureBrowsers } from './ensure-browsers';

/** Asks for Chromium and Firefox on a machine that has Chromium, and where one command works. */
function ensure({ works = 'nothing', root = false, installed = ['chromium'] }) {
  const commands: string[] = [];
  const output: string[] = [];
  const missing = ensureBrowsers(['chromium', 'firefox'], {
    locate: (name) => (installed.includes(name) ? `/bin/${name}` : undefined),
    run(...words) {
      commands.push(words.join(' '));
      if (commands.at(-1) === works) installed.push('firefox');
      return commands.at(-1) === works;
    },
    canUseApt: root,
    log: (line) => output.push(line),
  });
  return { commands, missing, output };
}

const download = 'npx playwright install firefox';
const debianInstall = 'apt-get install -y firefox-esr';

test('installed browsers are used as they are', () => {
  const result = ensure({ installed: ['chromium', 'firefox'], root: true });
  expect(result).toMatchObject({ commands: [], missing: [] });
});

test('an absent browser is downloaded', () => {
  expect(ensure({ works: download })).toMatchObject({ commands: [download], missing: [] });
});

test("root falls back on Debian's package", () => {
  expect(ensure({ works: debianInstall, root: true })).toMatchObject({
    commands: [download, 'apt-get update', debianInstall],
    missing: [],
  });
});

test('anyone else is told what to install', () => {
  const { commands, missing, output } = ensure({ works: debianInstall });
  expect(commands).toEqual([download]);
  expect(missing).toEqual(['firefox']);
  expect(output.at(-1)).toMatch(/^firefox: MISSING.*apt-get install firefox-esr/);
});
