/** Which shipments of a relaxed solution compete for the same departures. */
import { indexesOf } from '../../core/arithmetic.ts';
import { OUTSOURCED } from '../../flows/form.ts';
import type { FlowForm } from '../../flows/form.ts';
import type { Leg, Question } from '../problem.ts';

/** A shipment on a leg, and its column in the program. */
export interface Flow {
  readonly leg: number;
  readonly column: number;
}

/** All the ways in which a shipment can leave some terminals, which hold its origin and not its destination. */
export interface Crossing {
  readonly volume: number;
  /** On the legs whose departures are counted. The heaviest comes first. */
  readonly along: readonly Flow[];
  /** The columns of the other ways, outsourcing among them. */
  readonly around: readonly number[];
}

type Terminals = ReadonlySet<number>;

export class Crossings {
  readonly #question: Question;
  readonly #form: FlowForm;
  /** For each shipment, the heaviest first. */
  readonly #flows: readonly Flow[][];

  constructor(question: Question, form: FlowForm, values: Float64Array) {
    this.#question = question;
    this.#form = form;
    this.#flows = form.columns[0].map((columns) =>
      [...columns]
        .filter(([arc]) => arc !== OUTSOURCED && arc < question.legs.length)
        .map(([leg, column]) => ({ leg, column }))
        .sort((a, b) => values[b.column] - values[a.column]),
    );
  }

  /** One for each connection and for each set of terminals that a shipment leaves. No shipment is twice in a group. */
  *groups(): Generator<Crossing[]> {
    const { terminals, shipments } = this.#question;
    const byConnection = new Map<string, Crossing[]>();
    const sides = new Map<string, Terminals>();
    const addSide = (side: Terminals): unknown => sides.set(String([...side].sort()), side);
    shipments.forEach(({ destination }, shipment) => {
      addSide(new Set(indexesOf(terminals).filter((terminal) => terminal !== destination)));
      for (const { behind, next } of this.#stepsOf(shipment)) {
        const key = String([next.from, next.to]);
        const isAlong = ({ from, to }: Leg): boolean => from === next.from && to === next.to;
        const own = this.#crossing(shipment, behind, isAlong);
        byConnection.set(key, [...(byConnection.get(key) ?? []), own]);
        addSide(behind);
      }
    });
    yield* byConnection.values();
    for (const side of sides.values()) yield this.#outOf(side);
  }

  /** Along the shipment's heaviest flows, from its origin to its destination. */
  *#stepsOf(shipment: number): Generator<{ behind: Terminals; next: Leg }> {
    const { legs, shipments } = this.#question;
    const { origin, destination } = shipments[shipment];
    for (let behind = new Set([origin]); !behind.has(destination);) {
      const heaviest = this.#leaving(shipment, behind).at(0);
      if (!heaviest) return;
      const next = legs[heaviest.leg];
      yield { behind, next };
      behind = new Set([...behind, next.to]);
    }
  }

  #outOf(side: Terminals): Crossing[] {
    return this.#question.shipments
      .flatMap(({ origin, destination }, shipment) =>
        side.has(origin) && !side.has(destination)
          ? this.#crossing(shipment, side, () => true)
          : [],
      )
      .filter(({ along }) => along.length > 0);
  }

  #leaving(shipment: number, side: Terminals): Flow[] {
    const { legs } = this.#question;
    return this.#flows[shipment].filter(
      ({ leg }) => side.has(legs[leg].from) && !side.has(legs[leg].to),
    );
  }

  #crossing(shipment: number, side: Terminals, isAlong: (leg: Leg) => boolean): Crossing {
    const { legs, shipments } = this.#question;
    const leaving = this.#leaving(shipment, side);
    const detours = leaving.filter(({ leg }) => !isAlong(legs[leg])).map(({ column }) => column);
    return {
      volume: shipments[shipment].volume,
      along: leaving.filter(({ leg }) => isAlong(legs[leg])),
      around: detours.concat(this.#form.columns[0][shipment].get(OUTSOURCED) ?? []),
    };
  }
}
