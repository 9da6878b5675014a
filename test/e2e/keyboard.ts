const MOST_TABS = 80;

export const hasFocus = (locator) =>
  locator.evaluate((element) => element === document.activeElement);

/** Presses Tab until the control has the focus, as someone without a mouse would. */
export async function tabTo(page, locator) {
  await locator.waitFor();
  for (let presses = 0; presses < MOST_TABS; presses++) {
    if (await hasFocus(locator)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab does not reach ${locator}.`);
}

/** Runs the palette's first match. */
export async function runFromPalette(page, words) {
  await page.keyboard.press('ControlOrMeta+K');
  await page.keyboard.insertText(words);
  await page.getByRole('option', { name: words, selected: true }).waitFor();
  await page.keyboard.press('Enter');
}
