import { devDependencies } from '../../package.json';

/** A new Angular app to install the package in. */
export interface AppPlan {
  readonly name: string;
  readonly cli: string;
  readonly source: 'tarball' | 'git';
  /** More options for `ng new`. */
  readonly options: readonly string[];
  /** Keeps Angular at this major version's first minor. */
  readonly firstMinor?: boolean;
  /** The version of Node.js to run the app's tools with, where they need a newer one. */
  readonly node?: string;
  /** A runtime that the app has before `ng add`. */
  readonly oldRuntime?: string;
  readonly zone?: boolean;
  readonly ssr?: boolean;
  /** The version of Angular Material, for an app that does the jobs of docs/recipes.md. */
  readonly material?: string;
  /** Whether it also has the pages of `fixture/jobs`, which need Signal Forms and Material. */
  readonly jobs?: boolean;
  /** The version of Angular's service worker, for an app that must draw offline. */
  readonly serviceWorker?: string;
  readonly unitTests?: boolean;
}

const oldest = {
  cli: '19.0.7',
  options: ['--minimal'],
  firstMinor: true,
  oldRuntime: '2.37.0',
  zone: true,
  serviceWorker: '19.0',
};

/** The oldest and the newest Angular, which between them make every kind of check. */
export const usualPlans: readonly AppPlan[] = [
  { ...oldest, name: '19-git', source: 'git' },
  {
    name: '22',
    cli: '22.3.0',
    source: 'tarball',
    options: ['--ssr', '--style=scss'],
    node: '22.23.3',
    ssr: true,
    material: '22.3',
    jobs: true,
    unitTests: true,
  },
];

/** The set for a release. The slowest come first, so that no core waits at the end. */
export const allPlans: readonly AppPlan[] = [
  ...usualPlans,
  {
    name: '21-git',
    cli: devDependencies['@angular/cli'],
    source: 'git',
    options: ['--minimal'],
  },
  {
    name: '20-ssr',
    cli: '20.3.43',
    source: 'tarball',
    options: ['--minimal', '--ssr', '--zoneless', '--style=scss'],
    ssr: true,
    material: '20.2',
  },
  { ...oldest, name: '19-tarball', source: 'tarball' },
  {
    name: '21-tests',
    cli: devDependencies['@angular/cli'],
    source: 'tarball',
    options: [],
    unitTests: true,
  },
];
