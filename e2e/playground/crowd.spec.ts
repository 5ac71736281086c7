import { expect, expectDrawn, test } from '../support';
import { open } from './playground';

test('the crowd is one instance and its mirrors, or an instance each', async ({ page }) => {
  await open(page, '/crowd');
  await expectDrawn(page.locator('canvas').last());
  await expect(page.locator('ngx-rive')).toHaveCount(1);

  await page.getByLabel('An instance each').check();
  await expect(page.locator('ngx-rive')).toHaveCount(48);
  await expectDrawn(page.locator('canvas').last());
});
