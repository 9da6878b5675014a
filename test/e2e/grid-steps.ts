export const grid = (page, name) => page.getByRole('grid', { name, exact: true });

/** `line` and `column` count from 0, as they are shown. */
export const cell = (page, line, column) =>
  page
    .locator(`[aria-rowindex="${line + 2}"]`)
    .getByRole('gridcell')
    .nth(column);

/** Types entries, with Tab between them and Enter after the last. */
export async function typeRow(page, ...entries) {
  for (const [at, entry] of entries.entries()) {
    await page.keyboard.type(entry);
    await page.keyboard.press(at < entries.length - 1 ? 'Tab' : 'Enter');
  }
}

export async function chooseFromMenu(page, menu, item) {
  await page.getByRole('button', { name: menu, exact: true }).click();
  await page.getByRole('menuitem', { name: item }).click();
}
