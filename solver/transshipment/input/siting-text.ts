import type { Siting } from '../problem.ts';

/** A list of hubs as people type it, or what is wrong with it. A name that has a comma is not taken apart. */
export function parseSiting(text: string, facilities: readonly string[]): Siting | string {
  const indexOf = (name: string): number =>
    facilities.includes(name)
      ? facilities.indexOf(name)
      : facilities.findIndex((own) => own.toLowerCase() === name.toLowerCase());
  const split = (list: string, separator: RegExp): string[] =>
    indexOf(list) >= 0 ? [list] : list.split(separator).map((name) => name.trim());
  const names = split(text.trim(), /[;\n]/)
    .flatMap((part) => split(part, /,/))
    .filter((name) => name !== '');
  const unknown = names.find((name) => indexOf(name) < 0);
  if (unknown !== undefined) return `"${unknown}" is not in the facilities table.`;
  const open = new Set(names.map(indexOf));
  return facilities.map((_, at) => Number(open.has(at)));
}
