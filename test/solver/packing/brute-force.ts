/**
 * The optimum by trying every place for every piece: least compulsory size left out, then least
 * cost. It takes whole sizes, and shares nothing with the solver. Pieces that fit no available
 * bin are left out of every plan, and count in the shortfall like any other.
 */
export function bruteForce(input) {
  const { tables, settings } = input;
  const rules = rulesOf(input);
  const pieces = tables.items.flatMap((item) => Array(item.quantity ?? 1).fill(item));
  const shortfalls = pieces.map((piece) => shortfallOf(piece, input));
  const open = [];
  /** The bin of each piece placed so far, or null where it is left out. */
  const homes = [];
  let best = { shortfall: Infinity, objective: Infinity };

  const used = (type) => open.filter((bin) => bin.type === type).length;
  const paidFor = (type) => Math.max(used(type), type.min ?? 0);

  const costSoFar = () => sum(tables.bins, (type) => (type.cost ?? 1) * paidFor(type));
  const profitsFrom = [...pieces, null].map((_, index) =>
    sum(pieces.slice(index), (piece) => Math.max(0, piece.profit ?? 0)),
  );

  function record(shortfall, profit) {
    const objective = costSoFar() - profit;
    if (sum(tables.bins, paidFor) > (settings.max_bins ?? Infinity)) return;
    if (open.every(rules.fullEnough)) best = { shortfall, objective };
  }

  function place(index, shortfall, profit) {
    if (shortfall > best.shortfall) return;
    // Further pieces make no bin cheaper, and earn no more than their profits.
    const least = costSoFar() - profit - profitsFrom[index];
    if (shortfall === best.shortfall && least >= best.objective) return;
    if (index === pieces.length) return record(shortfall, profit);
    const piece = pieces[index];
    const first = piece.together ? pieces.findIndex((p) => p.together === piece.together) : index;
    const free = first === index;

    function tryIn(bin) {
      if (!rules.takes(bin, piece)) return;
      bin.pieces.push(piece);
      homes[index] = bin;
      place(index + 1, shortfall, profit + (piece.profit ?? 0));
      bin.pieces.pop();
    }

    for (const bin of [...open]) if (free || homes[first] === bin) tryIn(bin);
    for (const type of free ? tables.bins : []) {
      if (used(type) >= (type.max ?? settings.max_per_type ?? Infinity)) continue;
      open.push({ type, pieces: [] });
      tryIn(open.at(-1));
      open.pop();
    }
    if (free || homes[first] === null) {
      homes[index] = null;
      place(index + 1, shortfall + shortfalls[index], profit);
    }
  }

  place(0, 0, 0);
  return best;
}

function rulesOf(input) {
  const { tables, settings } = input;
  const suffixes = suffixesOf(input);
  const overrideOf = (piece, type) =>
    tables.overrides?.find((row) => row.item === piece.item && row.type === type.type);
  const loadOf = (pieces, type, suffix) =>
    sum(pieces, (p) => overrideOf(p, type)?.[`size${suffix}`] ?? p[`size${suffix}`] ?? 0);
  const capacityOf = (type, suffix) => type[`capacity${suffix}`] ?? Infinity;
  const isCalled = (piece, name) => piece.item === name || piece.group === name;

  function allowed(piece, type) {
    const stated = overrideOf(piece, type)?.allowed;
    if (stated) return stated === 'yes';
    return !piece.bin_types || piece.bin_types.split(/[,;] */).includes(type.type);
  }

  function clash(a, b) {
    if (settings.separate_groups === 'yes' && a.group && b.group && a.group !== b.group)
      return true;
    return tables.conflicts?.some(
      ({ group, other }) =>
        (isCalled(a, group) && isCalled(b, other)) || (isCalled(b, group) && isCalled(a, other)),
    );
  }

  return {
    takes({ type, pieces }, piece) {
      const gaps = (suffix) => (suffix === '' ? (settings.kerf ?? 0) * pieces.length : 0);
      const hasRoom = (suffix) =>
        loadOf([...pieces, piece], type, suffix) + gaps(suffix) <= capacityOf(type, suffix);
      return (
        suffixes.every(hasRoom) &&
        pieces.length < (type.max_items ?? settings.max_items ?? Infinity) &&
        allowed(piece, type) &&
        !pieces.some((other) => clash(piece, other))
      );
    },
    fullEnough({ type, pieces }) {
      const percent = Math.round(100 * (type.min_fill ?? settings.min_fill ?? 0));
      const reaches = (suffix) =>
        capacityOf(type, suffix) > 0 &&
        100 * loadOf(pieces, type, suffix) >= percent * capacityOf(type, suffix);
      return percent === 0 || suffixes.some(reaches);
    },
  };
}

function sum(values, term) {
  return values.reduce((total, value) => total + term(value), 0);
}

function suffixesOf({ resources = [] }) {
  return ['', ...resources.slice(1).map(({ name }) => `_${name}`)];
}

/** The size, or with several resources the millionths of the largest capacities. At least 1. */
function shortfallOf(item, input) {
  if ((item.profit ?? null) !== null) return 0;
  const suffixes = suffixesOf(input);
  if (suffixes.length === 1) return Math.max(item.size, 1);
  const share = sum(suffixes, (suffix) => {
    const largest = Math.max(...input.tables.bins.map((bin) => bin[`capacity${suffix}`] ?? 0));
    return largest > 0 ? (item[`size${suffix}`] ?? 0) / largest : 0;
  });
  return Math.max(Math.round(1e6 * share), 1);
}

export function shortfallIn(result, input) {
  const items = new Map(input.tables.items.map((item) => [item.item, item]));
  return sum(
    result.tables.unpacked,
    (row) => shortfallOf(items.get(row.item), input) * row.quantity,
  );
}
