// Writes the built playground as static files, by following every link from its home page.
import { cpSync, existsSync, mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { JSDOM } from 'jsdom';

const { values } = parseArgs({
  options: {
    base: { type: 'string', default: '/' },
    dist: { type: 'string', default: 'dist/playground' },
  },
});
const base = posix.join('/', values.base, '/');
const output = join(values.dist, 'static');
const { renderStatic } = await import(pathToFileURL(resolve(values.dist, 'server/server.mjs')));

/** Links are resolved against this, as the pages' `<base>` has a browser do. */
const site = new URL('http://localhost/');

/** Saves a page, and gives its status, its ids and its links within the site. */
async function save(path, file) {
  const { status, html } = await renderStatic(path);
  const dom = new JSDOM(html);
  const all = (selector) => [...dom.window.document.querySelectorAll(selector)];
  const links = all('a[href], img[src]')
    .map((element) => new URL(element.getAttribute('href') ?? element.getAttribute('src'), site))
    .filter(({ origin }) => origin === site.origin);
  for (const element of all('base, a[href^="/"]')) {
    element.setAttribute('href', base + element.getAttribute('href').slice(1));
  }
  mkdirSync(dirname(join(output, file)), { recursive: true });
  writeFileSync(join(output, file), dom.serialize());
  return { status, links, ids: all('[id]').map(({ id }) => id) };
}

rmSync(output, { recursive: true, force: true });
cpSync(join(values.dist, 'browser'), output, { recursive: true });
rmSync(join(output, 'index.csr.html'));
await save('/404', '404.html');

const isFile = (path) => existsSync(join(output, path)) && statSync(join(output, path)).isFile();
const pages = new Map();
const queue = [{ link: site, from: 'the start' }];
for (const { link, from } of queue) {
  const [path, id] = [link.pathname, link.hash.slice(1)].map(decodeURIComponent);
  if (isFile(path)) continue;
  if (!pages.has(path)) {
    pages.set(path, await save(path, `${path}/index.html`));
    queue.push(...pages.get(path).links.map((link) => ({ link, from: path })));
  }
  const { status, ids } = pages.get(path);
  if (status !== 200 || (id && !ids.includes(id))) {
    console.error(`The link from ${from} to ${path}${link.hash} leads nowhere.`);
    process.exitCode = 1;
  }
}
console.log(`Wrote ${pages.size} pages to ${output}, to be served at ${base}.`);
