import type { MethodDeclaration } from '../../solver/core/model.ts';

export interface MethodGroup {
  readonly label: string;
  readonly methods: readonly MethodDeclaration[];
}

/** By model: each paper, and how the names of its methods begin. */
const PAPERS: Readonly<Partial<Record<string, Readonly<Record<string, RegExp>>>>> = {
  packing: {
    'Haouari and Serairi: heuristics': /^(ssp|set-covering|genetic)/,
    'Crainic et al. 2011: bins of any cost': /^((a|lb|iter|comp)-bfd|lb\d|l4|[lu]b-cg)/,
    'Crainic et al. 2007: fast bounds': /^(fast-|mt-|tmtrp|trlb-|cppt-|dffr)/,
    'Baldi et al.: optional items': /^(baldi-|beam)/,
    'Baldacci et al.: exact, one bin type': /^bccf/,
    'Han et al.: several resources': /^(ffod|han-)/,
  },
  capacity: {
    'Crainic et al. 2014: progressive hedging': /^hedging/,
    'A quick estimate': /^aggregate/,
  },
  transshipment: {
    'Exact, on the scenarios': /^(benders|lagrangian)/,
    'Scenario by scenario': /^hedging/,
    'Tadei et al. 2011: logit approximation': /^logit/,
  },
  network: { 'Crainic et al. 2009: hedging with tabu search': /^tabu/ },
  services: { 'Lanza et al. 2021: progressive hedging': /^phr/ },
  vehicles: { 'Jiang et al. 2022: Frank–Wolfe hedging': /fw-ph$/ },
  covering: { 'Brusco et al. 1999: annealing': /^sah/ },
  balancing: {
    'Brusco et al. 1997: annealing with morphs': /^sawm/,
    'Rao and Iyengar 1994: annealing': /^ri-/,
  },
  investment: {
    'Munoz et al. 2016: clusters and cuts': /^(clustering|benders)/,
    'All periods at once': /^extensive/,
  },
};

/** The methods that several models share. A model's own entry comes before these. */
const SHARED: Readonly<Record<string, RegExp>> = {
  'Exact, on the scenarios': /^(extensive|benders)/,
  'Progressive hedging': /^(hedging|slamming|adaptive|scenario-selection|partitioned)/,
  'Hedging for a bound': /^(price-bounds|frank-wolfe)/,
  'Randomised hedging': /^randomised/,
};

/** The default method first, and then the others by paper, in the model's own order. */
export function groupMethods(model: string, methods: readonly MethodDeclaration[]): MethodGroup[] {
  const papers = [PAPERS[model] ?? {}, SHARED].flatMap((groups) => Object.entries(groups));
  const groups = Map.groupBy(methods, ({ name }, index) => {
    if (index === 0) return 'Recommended';
    return papers.find(([, names]) => names.test(name))?.[0] ?? 'Other methods';
  });
  return Array.from(groups, ([label, members]) => ({ label, methods: members }));
}

const REFUSAL = /^The method "[^"]+" (?:(.+)\. Use "auto"|(cannot run: .+))\.$/;

/**
 * Why a method would not take the data, each as a phrase such as "cannot handle a least fill".
 * Empty for any other error, which is then shown as it stands.
 */
export function refusalsIn(error: string | null): string[] {
  const lines = error?.split('\n') ?? [];
  const reasons = lines.flatMap((line) => REFUSAL.exec(line)?.slice(1).find(Boolean) ?? []);
  return reasons.length === lines.length ? reasons : [];
}
