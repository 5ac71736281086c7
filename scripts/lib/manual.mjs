// The manual, as the package and the playground carry it.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.mjs';

/** What is copied with the manual, and so all that its relative links may lead to. */
export const manualPaths = ['README.md', 'CONTRIBUTING.md', 'LICENSE', 'docs'];

/** A row of the README's table of pages. */
const ROW = /^\| *\[(.+?)\]\(([^)#]+\.md)\) *\| *(.*?) *\|$/gm;

const read = (file) => readFileSync(join(root, file), 'utf8').replaceAll('\r\n', '\n');

/**
 * Every page, as `{ file, markdown, title, covers }`, with the README first. The README's table
 * gives the order, the titles and `covers`. A page that it leaves out is titled by its heading.
 */
export function manualPages() {
  const rows = new Map(
    [...read('README.md').matchAll(ROW)].map(([, title, file, covers]) => [
      file,
      { title, covers },
    ]),
  );
  rows.set('README.md', { title: 'Getting started', covers: 'Installing, and a first component' });
  const inFolder = readdirSync(join(root, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll('\\', '/')}`)
    .sort();

  const files = new Set(['README.md', ...rows.keys(), 'CONTRIBUTING.md', ...inFolder]);
  return [...files].map((file) => {
    const markdown = read(file);
    return { file, markdown, title: /^# +(.+)/m.exec(markdown)?.[1] ?? file, ...rows.get(file) };
  });
}

/** The manual's index for language models, in the format of llmstxt.org. */
export function llmsText() {
  const pages = manualPages();
  const [heading, summary] = pages[0].markdown.split('\n\n');
  const link = ({ title, file, covers }) => `- [${title}](${file})${covers ? `: ${covers}` : ''}\n`;
  const section = (title, list) =>
    list.length ? `\n## ${title}\n\n${list.map(link).join('')}` : '';
  const isForContributors = ({ file }) => /contributing/i.test(file);
  const forUsers = pages.filter((page) => !isForContributors(page));
  return [
    `${heading}\n\n> ${summary.replaceAll('\n', ' ')}\n`,
    section('Docs', forUsers),
    section('Optional', pages.filter(isForContributors)),
  ].join('');
}

/** Copies the manual into a folder, with its `llms.txt`. */
export function copyManual(folder) {
  for (const path of manualPaths) cpSync(join(root, path), join(folder, path), { recursive: true });
  writeFileSync(join(folder, 'llms.txt'), llmsText());
}
