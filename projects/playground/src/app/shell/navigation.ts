import { manual } from '../../generated/manual';
import { sections } from '../examples';

/** A page of the site. Its path has no leading slash. */
export interface Link {
  readonly path: string;
  readonly title: string;
}

/** A section of the navigation. */
export interface Group {
  readonly title: string;
  readonly examples: readonly Link[];
  readonly pages: readonly Link[];
}

/** A page of the manual, and those in the folder of its name. The README's is the whole manual. */
const withSubPages = (page: string): Link[] => [
  ...manual.filter(({ path }) => path === page),
  ...manual.filter(({ path }) => page !== 'docs' && path.startsWith(`${page}/`)),
];

const listed = sections.map((section) => ({
  ...section,
  pages: section.pages.flatMap(withSubPages),
}));
const unlisted = manual.filter((page) => !listed.some(({ pages }) => pages.includes(page)));

/** Every example and every page of the manual. */
export const groups: readonly Group[] = unlisted.length
  ? [...listed, { title: 'More', examples: [], pages: unlisted }]
  : listed;

/** An address without its leading slash, query and fragment. */
export const pathOf = (url: string): string => url.replace(/^\/|[;?#].*/g, '');
