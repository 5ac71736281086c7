import { expect, expectDrawn, hold, test } from '../support';
import { expectShare, mint, open, remoteUrl, withScene } from './playground';

test('/error-recovery names each cause, then shows a good file', async ({ page }) => {
  await page.goto('/error-recovery');
  const alert = page.getByRole('alert');
  const notice = page.locator('.stage').getByText('could not be shown');
  await expect(alert).toContainText(/missing\.riv.*404/);
  await expect(notice).toBeVisible();
  await page.getByRole('button', { name: 'A web page' }).click();
  await expect(alert).toContainText('html-page');
  await page.getByRole('button', { name: 'A picture' }).click();
  await expect(alert).toContainText(/not-rive.*lagoon\.png/);

  await page.getByRole('button', { name: 'A good file' }).click();
  await expectDrawn(page.locator('canvas'));
  await expect(alert).toBeHidden();
  await expect(notice).toBeHidden();
});

test('/error-recovery tries again, and shows no old error meanwhile', async ({ page }) => {
  const good = page.getByRole('button', { name: 'A good file' });
  await page.route('**/dashboard.riv*', (route) => route.abort());
  await page.goto('/error-recovery');
  await expect(page.getByRole('alert')).toContainText('404');
  await good.click();
  await expect(page.getByRole('alert')).toContainText('network');

  await page.unroute('**/dashboard.riv*');
  const release = await hold(page, '**/dashboard.riv*');
  await good.click();
  await expect(page.locator('.stage')).toHaveText('Loading…');
  release();
  await expectDrawn(page.locator('canvas'));
});

test.describe('/remote', () => {
  test('loads the first address, then one that the visitor types', async ({ page }) => {
    await page.route(remoteUrl, withScene('rating'));
    await page.route('https://files.example/mine.riv', withScene('dashboard'));
    const canvas = await open(page, '/remote');
    const address = page.getByLabel('Address of a .riv file');
    await expect(address).toHaveValue(remoteUrl);

    await address.fill('https://files.example/mine.riv');
    await address.press('Enter');
    await expectShare(canvas, mint).toBeGreaterThan(0.02);
  });

  test('says so when offline, and loads the same address once back online', async ({ page }) => {
    await page.route(remoteUrl, (route) => route.abort('internetdisconnected'));
    await page.goto('/remote');
    await expect(page.locator('.stage').getByText('Are you offline?')).toBeVisible();
    await expect(page.getByRole('alert')).toContainText(remoteUrl);

    await page.route(remoteUrl, withScene('rating'));
    await page.getByRole('button', { name: 'Load', exact: true }).click();
    await expectDrawn(page.locator('canvas'));
    await expect(page.getByRole('alert')).toBeHidden();
  });
});
