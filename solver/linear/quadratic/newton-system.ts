import { areEqual } from '../program.ts';
import { Factor, gathered } from './factor.ts';
import { minimumDegreeOrder } from './ordering.ts';
import type { StandardForm } from './standard-form.ts';

/** A longer column would fill the normal equations, so it waits for its turn among the rows. */
const LONGEST_SPARSE_COLUMN = 12;

/**
 * The quasi-definite system [H Aᵀ; A −δ] of one sparsity pattern, with H and δ diagonal and
 * positive. Its vectors have the variables first, then the rows.
 */
export class NewtonSystem {
  readonly #form: StandardForm;
  readonly #order: Int32Array;
  readonly #factor: Factor;
  /** For each entry of A, its place in `entries`. */
  readonly #places: Int32Array;
  readonly #entries: Float64Array;
  readonly #permuted: Float64Array;

  constructor(form: StandardForm) {
    this.#form = form;
    this.#order = orderOf(form);
    const size = this.#order.length;
    const ranks = new Int32Array(size);
    this.#order.forEach((node, rank) => (ranks[node] = rank));
    const ofColumn = form.columns.map((column) => ranks[column]);
    const ofRow = form.rows.map((row) => ranks[form.costs.length + row]);
    const later = ofRow.map((rank, at) => Math.max(rank, ofColumn[at]));
    const earlier = ofRow.map((rank, at) => Math.min(rank, ofColumn[at]));
    const { pattern, places } = gathered(later, earlier, size);
    this.#factor = new Factor(pattern);
    this.#places = places;
    this.#entries = new Float64Array(places.length);
    this.#permuted = new Float64Array(size);
  }

  fits({ costs, rows, columns }: StandardForm): boolean {
    const own = this.#form;
    return (
      own.costs.length === costs.length &&
      areEqual(own.rows, rows) &&
      areEqual(own.columns, columns)
    );
  }

  load({ values }: StandardForm): void {
    for (let at = 0; at < values.length; at++) this.#entries[this.#places[at]] = values[at];
  }

  factorise(diagonal: Float64Array): void {
    this.#factor.compute(this.#entries, this.#permute(diagonal));
  }

  /** Overwrites the right-hand side with the solution. */
  solve(vector: Float64Array): void {
    const order = this.#order;
    const permuted = this.#permute(vector);
    this.#factor.solve(permuted);
    for (let rank = 0; rank < order.length; rank++) vector[order[rank]] = permuted[rank];
  }

  #permute(vector: Float64Array): Float64Array {
    const order = this.#order;
    const permuted = this.#permuted;
    for (let rank = 0; rank < order.length; rank++) permuted[rank] = vector[order[rank]];
    return permuted;
  }
}

/** Sparse columns go first, which forms the normal equations and spares the rows a pivot of δ alone. */
function orderOf({ costs, targets, rows, columns }: StandardForm): Int32Array {
  const neighbours = Array.from({ length: costs.length + targets.length }, (): number[] => []);
  columns.forEach((column, at) => {
    neighbours[column].push(costs.length + rows[at]);
    neighbours[costs.length + rows[at]].push(column);
  });
  const isSparse = (column: number): boolean => neighbours[column].length <= LONGEST_SPARSE_COLUMN;
  return minimumDegreeOrder(neighbours, [...costs.keys()].filter(isSparse));
}
