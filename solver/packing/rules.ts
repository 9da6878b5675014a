import { InputError } from '../core/problems.ts';
import type { Problem } from './problem.ts';

/** What a problem may have beyond one resource and one unlimited bin type, in the planner's words. */
const RULES = {
  severalTypes: 'more than one bin type',
  maxCounts: 'a max on a bin type',
  minCounts: 'a min on a bin type',
  totalBins: 'a limit on the total of bins',
  optionalItems: 'optional items',
  twoResources: 'a second resource, or a limit on the items in a bin',
  moreResources: 'more than two resources, counting a limit on the items in a bin',
  needsByType: 'items that are limited to some bin types, or whose size depends on the type',
  segregation: 'groups that must not share a bin',
  leastFill: 'a least fill',
} as const;

export type Rule = keyof typeof RULES;

export function rulesOf({ classes, types, maxBins }: Problem): Set<Rule> {
  const pieces = classes.reduce((total, { demand }) => total + demand, 0);
  const present: Record<Rule, boolean> = {
    severalTypes: types.length > 1,
    maxCounts: types.some(({ max }) => max < pieces),
    minCounts: types.some(({ min }) => min > 0),
    totalBins: maxBins < Infinity,
    optionalItems: classes.some(({ tiers }) => tiers.length > 0),
    twoResources: types[0].limits.length > 1,
    moreResources: types[0].limits.length > 2,
    needsByType: classes.some(({ needsByType }) => needsByType),
    segregation: classes.some(({ segregation }) => segregation),
    leastFill: types.some(({ leastLoads }) => leastLoads),
  };
  return new Set((Object.keys(RULES) as Rule[]).filter((rule) => present[rule]));
}

/** A method never ignores a rule: it honours it, or refuses the problem by the rule's name. */
export function refuseOtherRules(
  method: string,
  honoured: readonly Rule[],
  problem: Problem,
): void {
  const others = [...rulesOf(problem)].filter((rule) => !honoured.includes(rule));
  if (others.length === 0) return;
  throw new InputError(
    others.map((rule) => ({
      cause: `The method "${method}" cannot handle ${RULES[rule]}. Use "auto".`,
    })),
  );
}
