/** The dominance rules of §2.2. Each fixes bins that some optimal packing has. */
import type { Proceed } from '../heuristic-run.ts';
import type { SizeTally } from '../size-tally.ts';

/** A pass over this many sizes is too short to count as work. */
const FEW_CLASSES = 200;

/** The best companions for a piece that leaves this room, or null if the rule cannot tell. */
type Rule = (room: number, others: SizeTally) => number[] | null;

/** D1 and D2: no companion fits, one at most does, or one fills the bin. */
function singleOrPair(room: number, others: SizeTally): number[] | null {
  const largest = others.largestUpTo(room);
  if (largest === undefined) return [];
  return largest === room || others.leastTotal(2) > room ? [largest] : null;
}

/** D3: two companions fit, but not three. */
function pairOrTriple(room: number, others: SizeTally): number[] | null {
  const first = others.largestUpTo(room);
  if (first === undefined || others.leastTotal(3) <= room) return null;
  const second = largestBeside(first, room, others);
  if (second === undefined) return somePairExceeds(first, room, others) ? null : [first];
  // Only two pieces that are both larger than the second could do better. This is D3(c), and it
  // covers D3(b), where no two such pieces lie between the first and the second.
  return others.leastTotal(2, second) > room ? [first, second] : null;
}

function anyRule(room: number, others: SizeTally): number[] | null {
  return singleOrPair(room, others) ?? pairOrTriple(room, others);
}

/** The largest other piece that shares the room with one of this size. */
function largestBeside(size: number, room: number, pieces: SizeTally): number | undefined {
  const largest = pieces.largestUpTo(room - size);
  return largest === size && pieces.count(size) === 1 ? pieces.largestUpTo(size - 1) : largest;
}

function somePairExceeds(total: number, room: number, pieces: SizeTally): boolean {
  for (const { size } of pieces.classes) {
    if (2 * size > room) break;
    if (size + (largestBeside(size, room, pieces) ?? 0) > total) return true;
  }
  return false;
}

/** Takes out the bins that the rule fixes around pieces of one size, and says how many. */
function fixBins(sizes: SizeTally, capacity: number, size: number, rule: Rule): number {
  if (sizes.count(size) === 0) return 0;
  sizes.remove(size, 1);
  const companions = rule(capacity - size, sizes);
  sizes.add(size, 1);
  if (!companions) return 0;
  // With fewer pieces to choose from, the same bin is still the best.
  const bin = [size, ...companions];
  const copies = (piece: number): number => bin.filter((other) => other === piece).length;
  const bins = Math.min(...bin.map((piece) => Math.floor(sizes.count(piece) / copies(piece))));
  for (const piece of bin) sizes.remove(piece, bins);
  return bins;
}

/** TMTRP: D1 and D2 on the largest piece, until they fail. It gives the bins it took out. */
export function reduceTruncated(sizes: SizeTally, capacity: number, proceed: Proceed): number {
  let total = 0;
  for (let head = sizes.classes.at(-1); head && proceed(); head = sizes.classes.at(-1)) {
    const bins = fixBins(sizes, capacity, head.size, singleOrPair);
    if (bins === 0) break;
    total += bins;
  }
  return total;
}

/** MTRP by size class: D1 to D3 on every size, until none applies. It gives the bins it took out. */
export function reduceFully(sizes: SizeTally, capacity: number, proceed: Proceed): number {
  let total = 0;
  let before: number;
  do {
    before = total;
    for (const { size } of sizes.classes.toReversed()) {
      let bins: number;
      do {
        bins = fixBins(sizes, capacity, size, anyRule);
        total += bins;
      } while (bins > 0);
      if (sizes.classes.length > FEW_CLASSES && !proceed()) return total;
    }
  } while (total > before);
  return total;
}
