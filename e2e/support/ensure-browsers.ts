import { spawnSync } from 'node:child_process';
import { findBrowser, findProgram, findWebKitGtk, type BrowserName } from './browsers';

/** What getting a browser needs from the machine. */
export interface Machine {
  /** The path of the browser's program, if it is installed. */
  locate(name: BrowserName): string | undefined;
  /** Runs a command and tells whether it succeeded. */
  run(command: string, ...args: string[]): boolean;
  canUseApt: boolean;
  log(line: string): void;
}

const debianPackages: Record<BrowserName, string[]> = {
  chromium: ['chromium', 'chromium-headless-shell'],
  firefox: ['firefox-esr'],
  webkit: ['webkit2gtk-driver', 'xvfb', 'xauth'],
};

const thisMachine: Machine = {
  locate: (name) =>
    findBrowser(name)?.path ?? (name === 'webkit' ? findWebKitGtk()?.miniBrowser : undefined),
  run: (command, ...args) =>
    spawnSync(command, args, {
      stdio: ['ignore', 'inherit', 'inherit'],
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
      shell: process.platform === 'win32',
      timeout: 15 * 60_000,
    }).status === 0,
  canUseApt: process.getuid?.() === 0 && findProgram('apt-get') !== undefined,
  log: console.log,
};

/**
 * Makes each browser available: one already installed, else Playwright's download, else Debian's
 * package when root. Says what to install for the rest, and returns their names.
 */
export function ensureBrowsers(
  names: readonly BrowserName[],
  machine: Machine = thisMachine,
): BrowserName[] {
  const absent = (): BrowserName[] => names.filter((name) => !machine.locate(name));

  for (const name of absent()) {
    // A download that fails once fails for all, and each try can take minutes.
    if (!machine.run('npx', 'playwright', 'install', name)) break;
    if (machine.canUseApt) machine.run('npx', 'playwright', 'install-deps', name);
  }

  if (absent().length > 0 && machine.canUseApt) {
    machine.run('apt-get', 'update');
    for (const name of absent()) machine.run('apt-get', 'install', '-y', ...debianPackages[name]);
  }

  for (const name of names) {
    const advice =
      `MISSING. Install it with "npx playwright install --with-deps ${name}" ` +
      `or "sudo apt-get install ${debianPackages[name].join(' ')}".`;
    machine.log(`${name}: ${machine.locate(name) ?? advice}`);
  }
  return absent();
}
