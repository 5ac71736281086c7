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
  readonly unitTests?: boolean;
}

/** The slowest come first, so that no core waits at the end. */
export const plans: readonly AppPlan[] = [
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
  {
    name: '19-oldest',
    cli: '19.0.7',
    source: 'tarball',
    options: ['--minimal'],
    firstMinor: true,
    oldRuntime: '2.37.0',
    zone: true,
  },
  {
    name: '21-tests',
    cli: devDependencies['@angular/cli'],
    source: 'tarball',
    options: [],
    unitTests: true,
  },
  {
    name: '22',
    cli: '22.3.1',
    source: 'tarball',
    options: ['--minimal'],
    node: '22.23.3',
  },
];
