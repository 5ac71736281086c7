import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';

// The pages have no frames, so axe can skip the blank page that it opens to merge their results.
export async function accessibilityProblems(page: Page) {
  const { violations } = await new AxeBuilder({ page })
    .options({ resultTypes: ['violations'] })
    .setLegacyMode()
    .analyze();
  return violations.map(
    ({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(', ')}`,
  );
}
