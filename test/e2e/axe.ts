import axe from 'axe-core';

/**
 * What axe finds serious or critical in the page as it stands, light and dark: an entry for
 * each broken rule. The page's theme must be Auto.
 */
export async function seriousFindings(page) {
  // Evaluated, because the page's policy would refuse a script tag.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  // Nothing but the colours differs in the dark.
  const dark = await findingsIn(page, 'dark', {
    runOnly: ['color-contrast', 'link-in-text-block'],
  });
  return [...(await findingsIn(page, 'light', {})), ...dark];
}

async function findingsIn(page, colorScheme, options) {
  await page.emulateMedia({ colorScheme });
  const violations = await page.evaluate(
    async (given) => (await window.axe.run(given)).violations,
    // Preloading would fetch the style sheets, which the policy refuses too.
    { ...options, resultTypes: ['violations'], preload: false },
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes: [first, ...others] }) =>
      [
        `${id} (${colorScheme}), here and in ${others.length} more:`,
        first.html,
        first.failureSummary,
      ].join('\n'),
    );
}
