/** How every host opens its warning before quitting. */
export function unfinishedSolves(count: number): string {
  return count === 1 ? 'A solve has not finished.' : `${count} solves have not finished.`;
}
