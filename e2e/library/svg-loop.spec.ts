import { test } from '../support';
import { checkLoop } from './loop-check';

test('a loop plays in an <img> as its file does @browsers', async ({ page }, info) => {
  await page.goto('/');
  await checkLoop(
    info,
    (script, given) => page.evaluate(script, given),
    () => page.locator('img').screenshot(),
  );
});
