import type { Tables } from '../core/table.ts';
import type { Cover } from './instance.ts';
import type { CoveringProblem, Option } from './problem.ts';

export function tabulate({ options, requirements }: CoveringProblem, cover: Cover): Tables {
  const chosen = cover.toSorted((a, b) => a - b).map((column) => options[column]);
  const [taken, available] = [byRequirement(chosen), byRequirement(options)];
  const isAlone = (requirement: string): boolean => taken.get(requirement)?.length === 1;
  return {
    chosen: chosen.map(({ name, cost, covers }) => ({
      option: name,
      cost,
      covers: covers.size,
      alone: [...covers].filter(isAlone).length,
    })),
    covered: requirements.flatMap((requirement) =>
      (taken.get(requirement) ?? []).map((option, _, all) => ({
        requirement,
        option,
        chosen: all.length,
        available: available.get(requirement)?.length ?? 0,
      })),
    ),
    uncovered: requirements
      .filter((requirement) => !taken.has(requirement))
      .map((requirement) => ({ requirement })),
  };
}

function byRequirement(options: readonly Option[]): Map<string, string[]> {
  const names = new Map<string, string[]>();
  for (const { name, covers } of options) {
    for (const requirement of covers) {
      const list = names.get(requirement);
      if (list) list.push(name);
      else names.set(requirement, [name]);
    }
  }
  return names;
}
