import { expect, test } from '../support';
import { open, recordRequests } from './playground';

test('each response has a strict policy with a nonce of its own', async ({ request }) => {
  const nonces = new Set<string>();
  for (const path of ['/simple', '/simple', '/docs/api', '/nowhere']) {
    const response = await request.get(path);
    const policy = response.headers()['content-security-policy'];
    expect(policy).not.toMatch(/'unsafe-/);
    const nonce = /style-src [^;]*'nonce-([^']+)'/.exec(policy)![1];
    const styles = (await response.text()).match(/<style[^>]*>/g)!;
    expect(styles.filter((tag) => !tag.includes(`nonce="${nonce}"`))).toEqual([]);
    nonces.add(nonce);
  }
  expect(nonces.size).toBe(4);
});

test('the HTML holds the labelled canvas', async ({ request }) => {
  const html = await (await request.get('/simple')).text();
  expect(html).toMatch(/<canvas[^>]* aria-label="A purple creature that watches the pointer"/);
});

test('only a page with a priority canvas preloads its file and the WASM', async ({ request }) => {
  const preloads = async (path: string) => {
    const html = await (await request.get(path)).text();
    return [...html.matchAll(/<link rel="preload"[^>]* href="([^"]+)"/g)]
      .map(([, href]) => href)
      .sort();
  };
  expect(await preloads('/parallax')).toEqual([
    'rive/rive.wasm',
    expect.stringMatching(/^scenes\/parallax\.riv\?v=\w{12}$/),
  ]);
  expect(await preloads('/simple')).toEqual([]);
});

test('the preloads are used, not fetched again @browsers', async ({ page }) => {
  const files = recordRequests(page, '.riv');
  const wasm = recordRequests(page, '.wasm');
  await open(page, '/parallax');
  expect([...files, ...wasm]).toEqual(['/scenes/parallax.riv', '/rive/rive.wasm']);
});
