// Renders the manual's Markdown into the modules that the site loads, one for each page.
import Slugger from 'github-slugger';
import { Marked } from 'marked';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { copyManual, manualPages } from '../../scripts/lib/manual.mjs';
import { highlight } from './highlight.mjs';

const output = fileURLToPath(new URL('src/generated/manual', import.meta.url));

/** A table with a longer cell holds prose, and is laid out row by row on a phone. */
const LONGEST_FIGURE = 48;

const languageNames = { ts: 'TypeScript', js: 'JavaScript', sh: 'Terminal', text: 'Text' };

const plainText = (html) => html.replace(/<[^>]*>/g, '');

/** A file's address, from the site's base. Only the pages change theirs. */
function addressOf(file) {
  if (file === 'README.md') return 'docs';
  return file === 'CONTRIBUTING.md' ? 'docs/contributing' : file.replace(/\.md$/, '');
}

function resolveLink(href, file) {
  if (/^([a-z]+:|\/\/)/.test(href)) return href;
  const [, path, anchor] = /^([^#]*)(.*)/.exec(href);
  return addressOf(path ? posix.join(posix.dirname(file), path) : file) + anchor;
}

/** A block of code as `SourceView` takes it. A first line such as `// app.ts` names it. */
function codeBlock({ text, lang }) {
  const language = lang?.split(' ')[0] || 'text';
  const name = /^\/\/ (\S+\.\w+)\n/.exec(text)?.[1] ?? languageNames[language];
  return { name: name ?? language.toUpperCase(), html: highlight(text, language) };
}

/** Gives a page's headings, and its blocks: HTML, or code. */
function render({ file, markdown }) {
  const slugger = new Slugger();
  const headings = [];
  const marked = new Marked();
  const inline = ({ tokens }) => marked.Parser.parseInline(tokens, marked.defaults);

  marked.use({
    renderer: {
      heading(token) {
        const [html, { depth }] = [inline(token), token];
        const text = this.parser.parseInline(token.tokens, this.parser.textRenderer);
        const id = slugger.slug(text);
        headings.push({ id, text, depth });
        // The page shows its title itself.
        if (depth === 1) return '';
        const link = `<a class="anchor" href="${addressOf(file)}#${id}">${html}</a>`;
        const content = html.includes('<a ') ? html : link;
        return `<h${depth} id="${id}" tabindex="-1">${content}</h${depth}>`;
      },
      // Only code inside a list or a quote comes here.
      code: (token) => `<pre tabindex="0"><code>${codeBlock(token).html}</code></pre>`,
      table({ header, rows }) {
        const labels = header.map((cell) => plainText(inline(cell)));
        const isWordy = rows.flat().some((cell) => plainText(inline(cell)).length > LONGEST_FIGURE);
        const align = (cell) => (cell.align ? ` align="${cell.align}"` : '');
        const th = (cell) => (cell.text ? `<th${align(cell)}>${inline(cell)}</th>` : '<td></td>');
        const td = (cell, column) =>
          `<td${align(cell)} data-label="${labels[column]}">${inline(cell)}</td>`;
        return `<div class="table${isWordy ? ' wordy' : ''}" tabindex="0" role="group"
          aria-label="Table: ${labels.filter(Boolean).join(', ')}"><table>
          <thead><tr>${header.map(th).join('')}</tr></thead>
          <tbody>${rows.map((row) => `<tr>${row.map(td).join('')}</tr>`).join('')}</tbody>
          </table></div>`;
      },
    },
  });

  const tokens = marked.lexer(markdown);
  marked.walkTokens(tokens, (token) => {
    if (token.type === 'link' || token.type === 'image') token.href = resolveLink(token.href, file);
  });

  const blocks = [];
  for (const token of tokens) {
    if (token.type === 'code') blocks.push(codeBlock(token));
    else blocks.push(marked.parser([token]));
  }
  return { blocks: blocks.filter(Boolean), headings };
}

/** The README's first section, as far as its first commands. */
function installSteps({ blocks }) {
  const from = blocks.findIndex((block) => block.startsWith?.('<h2')) + 1;
  const to = blocks.findIndex(({ name }, index) => index >= from && name === languageNames.sh);
  if (to < 0) throw new Error('The home page needs an sh block under a heading of README.md.');
  return { notes: blocks.slice(from, to), commands: blocks[to] };
}

function writeModule(name, exports) {
  writeFileSync(join(output, `${name}.ts`), `${exports}\n`);
}

rmSync(output, { recursive: true, force: true });
mkdirSync(output, { recursive: true });
copyManual(join(output, 'files'));

const pages = manualPages().map((page) => ({
  ...page,
  ...render(page),
  path: addressOf(page.file),
}));
const json = JSON.stringify;

const entries = pages.map(({ path, title, blocks, headings }) => {
  const name = path.replaceAll('/', '-');
  const contents = headings.filter(({ depth }) => depth === 2 || depth === 3);
  writeModule(name, `export const page = ${json({ heading: headings[0], blocks, contents })};`);
  return `{ path: ${json(path)}, title: ${json(title.replaceAll('`', ''))}, load: () => import('./${name}') }`;
});
const links = pages.flatMap(({ path, headings }) => [
  path,
  ...headings.map(({ id }) => `${path}#${id}`),
]);

writeModule('install', `export const install = ${json(installSteps(pages[0]))};`);
writeModule(
  'index',
  `export const manual = [\n${entries.join(',\n')}\n];\nexport type ManualLink = ${links.map((link) => json(link)).join('\n| ')};`,
);
console.log(`Rendered ${pages.length} pages of the manual.`);
