import express from 'express';
import { execFile } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, expectDrawn, test } from '../support';
import { serveLocally } from '../support/local-server';
import { settings } from '../support/settings';
import { open } from './playground';
import { routes } from './routes';

test('the static site has every page and no dead link, and works under a path', async ({
  page,
  pageLog,
}) => {
  const options = ['--dist', settings.playgroundBuild, '--base', 'our/site'];
  await promisify(execFile)(process.execPath, ['scripts/write-static-site.mjs', ...options]);
  const folder = join(settings.playgroundBuild, 'static');
  const manual = readdirSync('docs', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replace(/\.md$/, '')}`);
  const paths = [...routes.map(({ path }) => path), ...manual];
  expect(paths.filter((path) => !existsSync(join(folder, path, 'index.html')))).toEqual([]);

  const server = await serveLocally(express().use('/our/site', express.static(folder)));
  try {
    const site = `${server.url}/our/site`;
    await open(page, `${site}/parallax`);
    await page.locator('.related').getByRole('link', { name: 'Server-side' }).click();
    await expect(page).toHaveURL(`${site}/docs/ssr#priority`);

    await page.locator('.related').getByRole('link', { name: 'Greeting' }).click();
    await expect(page.getByText('This example needs a server')).toBeVisible();
    await page.reload();
    await expect(page.getByText('This example needs a server')).toBeVisible();

    await page.getByRole('link', { name: 'ngx-rive', exact: true }).click();
    await expect(page).toHaveURL(`${site}/`);
    await page.reload();
    await page.getByRole('button', { name: 'Hop' }).click();
    await expectDrawn(page.locator('canvas'));
    expect(await (await page.request.get(`${site}/llms.txt`)).text()).toContain('(docs/api.md)');
    expect(pageLog.problems()).toEqual([]);
  } finally {
    await server.close();
  }
});
