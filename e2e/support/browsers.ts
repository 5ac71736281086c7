import { accessSync, constants, existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, firefox, webkit, type Browser, type LaunchOptions } from '@playwright/test';

export const browserNames = ['chromium', 'firefox', 'webkit'] as const;
export type BrowserName = (typeof browserNames)[number];

/** A browser on this machine that Playwright can drive. */
export interface FoundBrowser {
  name: BrowserName;
  path: string;
  launchOptions: LaunchOptions;
}

/** The programs that drive WebKitGTK, which Playwright cannot. */
export interface WebKitGtk {
  driver: string;
  miniBrowser: string;
  xvfbRun: string;
}

const browserTypes = { chromium, firefox, webkit };

const programFiles = process.env['PROGRAMFILES'] ?? 'C:\\Program Files';

const systemPrograms: Record<BrowserName, string[]> = {
  chromium: [
    'chromium',
    'chromium-browser',
    'google-chrome',
    'google-chrome-stable',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    join(programFiles, 'Google', 'Chrome', 'Application', 'chrome.exe'),
  ],
  firefox: [
    'firefox-esr',
    'firefox',
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    join(programFiles, 'Mozilla Firefox', 'firefox.exe'),
  ],
  webkit: [],
};

// A stock Chromium starts two renderers for its address bar with each context, which doubles the cost
// of a test. The rest repeat Playwright's own list, which this flag replaces.
const unwantedFeatures = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'AimEnabled',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'DialMediaRouteProvider',
  'GlobalMediaControls',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'ThirdPartyStoragePartitioning',
  'Translate',
];

/** Keeps each browser's own traffic (updates, telemetry, probes) off the network. */
const quietOptions: Record<BrowserName, LaunchOptions> = {
  chromium: {
    args: [
      '--disable-background-networking',
      '--disable-quic',
      `--disable-features=${unwantedFeatures.join()}`,
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE *.localhost, EXCLUDE 127.0.0.1',
    ],
  },
  firefox: {
    firefoxUserPrefs: {
      'app.normandy.enabled': false,
      'app.update.enabled': false,
      'browser.region.network.url': '',
      'browser.safebrowsing.malware.enabled': false,
      'browser.safebrowsing.phishing.enabled': false,
      'datareporting.healthreport.uploadEnabled': false,
      'datareporting.policy.dataSubmissionEnabled': false,
      'dom.push.connection.enabled': false,
      'extensions.update.enabled': false,
      'media.gmp-manager.updateEnabled': false,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'network.dns.disablePrefetch': true,
      // Every name resolves to this machine, so whatever the switches above miss stays here too.
      'network.dns.forceResolve': '127.0.0.1',
      'network.trr.mode': 5,
      'toolkit.telemetry.enabled': false,
    },
  },
  webkit: {},
};

/** Finds Playwright's own build of a browser, else the system's. */
export function findBrowser(name: BrowserName): FoundBrowser | undefined {
  const ownBuild = browserTypes[name].executablePath();
  if (existsSync(ownBuild)) return { name, path: ownBuild, launchOptions: quietOptions[name] };

  const path = systemPrograms[name].map(findProgram).find(Boolean);
  if (!path) return undefined;
  // A stock Firefox speaks WebDriver BiDi, which this channel selects.
  const channel = name === 'firefox' ? 'moz-firefox' : undefined;
  return { name, path, launchOptions: { ...quietOptions[name], channel, executablePath: path } };
}

/** The same for the tests, where each of hundreds opens a page and starts the runtime. */
export function findTestBrowser(name: BrowserName): FoundBrowser | undefined {
  const found = findBrowser(name);
  if (!found) return undefined;

  const launchOptions = { ...found.launchOptions };
  if (name === 'chromium') {
    // Playwright's own build is the shell. A page of the whole browser costs half a second more.
    launchOptions.executablePath &&= findProgram('chromium-headless-shell') ?? found.path;
  } else if (name === 'firefox') {
    // It would compile all the WASM a second time, for a page that is about to close.
    const quickStart = { 'javascript.options.wasm_optimizingjit': false };
    launchOptions.firefoxUserPrefs = { ...launchOptions.firefoxUserPrefs, ...quickStart };
  }
  return { name, path: launchOptions.executablePath ?? found.path, launchOptions };
}

/** Finds WebKitGTK's WebDriver server, its browser and the virtual display that they need. */
export function findWebKitGtk(): WebKitGtk | undefined {
  const driver = findProgram('WebKitWebDriver');
  const xvfbRun = findProgram('xvfb-run');
  if (!driver || !xvfbRun) return undefined;

  const multiarchFolders = readdirSync('/usr/lib')
    .filter((folder) => folder.includes('-linux-'))
    .map((folder) => join('/usr/lib', folder));
  const miniBrowser = [...multiarchFolders, '/usr/libexec', '/usr/lib']
    .flatMap((folder) => ['webkit2gtk-4.1', 'webkit2gtk-4.0'].map((api) => join(folder, api)))
    .map((folder) => join(folder, 'MiniBrowser'))
    .find(isExecutable);
  return miniBrowser ? { driver, miniBrowser, xvfbRun } : undefined;
}

/** Starts a browser outside the test runner. `extraArgs` are added to its command line. */
export function launchBrowser(name: BrowserName, extraArgs: string[] = []): Promise<Browser> {
  const found = findBrowser(name);
  if (!found) throw new Error(`${name} is not installed. Run: npx playwright install ${name}`);
  const args = [...(found.launchOptions.args ?? []), ...extraArgs];
  return browserTypes[name].launch({ ...found.launchOptions, args });
}

/** Resolves a full path, or a name on `PATH`. */
export function findProgram(program: string): string | undefined {
  if (/[\\/]/.test(program)) return isExecutable(program) ? program : undefined;
  const folders = (process.env['PATH'] ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, program)).find(isExecutable);
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
