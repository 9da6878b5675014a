/**
 * The optimum by trying every place for every piece: least compulsory size left out, then least
 * cost. It takes whole numbers, and shares nothing with the solver. Pieces that fit no available
 * bin are left out of every plan, and count in the shortfall like any other.
 */
export function bruteForce({ tables, settings }) {
  const kerf = settings.kerf ?? 0;
  const pieces = tables.items.flatMap((item) => Array(item.quantity ?? 1).fill(item));
  const open = [];
  let best = { shortfall: Infinity, objective: Infinity };

  const used = (type) => open.filter((bin) => bin.type === type).length;

  function record(shortfall, profit) {
    let objective = 0 - profit;
    for (const type of tables.bins) {
      objective += (type.cost ?? 1) * Math.max(used(type), type.min ?? 0);
    }
    if (
      shortfall < best.shortfall ||
      (shortfall === best.shortfall && objective < best.objective)
    ) {
      best = { shortfall, objective };
    }
  }

  function place(index, shortfall, profit) {
    if (shortfall > best.shortfall) return;
    if (index === pieces.length) return record(shortfall, profit);
    const piece = pieces[index];
    const packed = () => place(index + 1, shortfall, profit + (piece.profit ?? 0));

    for (const bin of [...open]) {
      if (bin.load + kerf + piece.size > bin.type.capacity) continue;
      bin.load += kerf + piece.size;
      packed();
      bin.load -= kerf + piece.size;
    }
    for (const type of tables.bins) {
      if (piece.size > type.capacity || used(type) >= (type.max ?? Infinity)) continue;
      open.push({ type, load: piece.size });
      packed();
      open.pop();
    }
    place(index + 1, shortfall + shortfallOf(piece), profit);
  }

  place(0, 0, 0);
  return best;
}

function shortfallOf(item) {
  return (item.profit ?? null) === null ? Math.max(item.size, 1) : 0;
}

export function shortfallIn(result, input) {
  const items = new Map(input.tables.items.map((item) => [item.item, item]));
  return result.tables.unpacked.reduce(
    (total, row) => total + shortfallOf(items.get(row.item)) * row.quantity,
    0,
  );
}
