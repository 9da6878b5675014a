/** The neighbours of a design. */
import { indexesOf } from '../../core/arithmetic.ts';
import type { Random } from '../../core/random.ts';
import { FREE } from '../../flows/problem.ts';
import type { Design, Route } from '../../flows/problem.ts';
import type { Judge } from './judge.ts';
import { Rerouting } from './rerouting.ts';

/** Routings are made for the mean and for so many of the scenarios that have ruled designs out. */
const AWKWARD_SCENARIOS = 3;
const ANOTHER_DRAW = 0.7;

export class Moves {
  readonly rerouting: Rerouting;
  /** How far each lane is open in the relaxations so far. */
  readonly shares: Float64Array;
  readonly #judge: Judge;
  readonly #random: Random;
  /** For each node, the lanes at it that may change. */
  readonly #lanesAt: number[][];
  readonly #free: readonly number[];
  readonly #routings = new Map<readonly number[], readonly Route[]>();
  #design: Design = [];
  #open: readonly number[] = [];

  constructor(judge: Judge, random: Random) {
    const { problem } = judge;
    this.rerouting = new Rerouting(problem, random);
    this.shares = new Float64Array(problem.arcs.length);
    this.#judge = judge;
    this.#random = random;
    this.#free = indexesOf(problem.arcs).filter((arc) => problem.fixings[arc] === FREE);
    this.#lanesAt = Array.from({ length: problem.nodeCount }, () => []);
    for (const arc of this.#free) {
      for (const node of this.#endsOf(arc)) this.#lanesAt[node].push(arc);
    }
  }

  /** Some lane must be free. */
  neighbourOf(design: Design): Design {
    const random = this.#random;
    if (design !== this.#design) this.#moveTo(design);
    const draw = random.fraction();
    if (this.#open.length === 0 || draw < 0.08)
      return flipped(design, [this.#likelier(() => random.pick(this.#free))]);
    const lane = this.#likelier(() => random.pick(this.#open));
    if (draw < 0.14) return flipped(design, [lane]);
    if (draw < 0.3) return flipped(design, [lane, this.#beside(lane)]);
    if (draw < 0.38) return flipped(design, this.#chainFrom(lane));
    if (draw < 0.55) return this.#rerouteOff([lane], [lane]);
    if (draw < 0.7) return this.#rerouteOff([lane, this.#openBeside(lane)], [lane]);
    if (draw < 0.85) return this.#rerouteOver(this.#beside(lane), lane);
    return draw < 0.93 ? this.#rerouteAt(random.pick(this.#endsOf(lane))) : this.#rerouteSome();
  }

  #moveTo(design: Design): void {
    this.#design = design;
    this.#open = this.#free.filter((arc) => design[arc] === 1);
    this.#routings.clear();
  }

  #endsOf(lane: number): number[] {
    const { tail, head } = this.#judge.problem.arcs[lane];
    return [tail, head];
  }

  /** A lane that shares a node with it; a closed one, if that is soon found. */
  #beside(lane: number, state = 0): number {
    return this.#likelier(() => this.#anyBeside(lane, state));
  }

  /** Of a few draws, the lane whose state is furthest from the relaxation's. */
  #likelier(draw: () => number): number {
    const misfit = (lane: number): number => Math.abs(this.#design[lane] - this.shares[lane]);
    let lane = draw();
    while (this.#random.chance(ANOTHER_DRAW)) {
      const other = draw();
      if (misfit(other) > misfit(lane)) lane = other;
    }
    return lane;
  }

  #anyBeside(lane: number, state: number): number {
    let other = lane;
    for (let tries = 0; tries < 8; tries++) {
      other = this.#random.pick(this.#lanesAt[this.#random.pick(this.#endsOf(lane))]);
      if (other !== lane && this.#design[other] === state) break;
    }
    return other;
  }

  #openBeside(lane: number): number {
    return this.#beside(lane, 1);
  }

  /** Three or four lanes in a row, open and closed in turn. */
  #chainFrom(lane: number): number[] {
    const second = this.#beside(lane);
    const third = this.#beside(second, this.#random.integer(0, 1));
    return this.#random.chance(0.6)
      ? [lane, second, third]
      : [lane, second, third, this.#beside(third, 1 - this.#design[third])];
  }

  #rerouteOff(lanes: readonly number[], barred: readonly number[]): Design {
    return this.#reroute(({ arcs }) => lanes.some((lane) => arcs.includes(lane)), barred);
  }

  /** Opens a lane, and lets what is outsourced or on its neighbour think again. */
  #rerouteOver(added: number, lane: number): Design {
    const isTaken = ({ arcs }: Route): boolean => arcs.length === 0 || arcs.includes(lane);
    const design = this.#design.with(added, 1);
    return this.rerouting.propose({ design, routes: this.#someRouting(), isTaken, barred: [] });
  }

  #rerouteAt(node: number): Design {
    const { commodities } = this.#judge.problem;
    const end = this.#random.pick(['origin', 'destination'] as const);
    return this.#reroute(({ commodity }) => commodities[commodity][end] === node, []);
  }

  #rerouteSome(): Design {
    const last = this.#judge.problem.commodities.length - 1;
    const chosen = Array.from({ length: this.#random.integer(1, 5) }, () =>
      this.#random.integer(0, last),
    );
    return this.#reroute(({ commodity }) => chosen.includes(commodity), []);
  }

  #reroute(isTaken: (route: Route) => boolean, barred: readonly number[]): Design {
    return this.rerouting.propose({
      design: this.#design,
      routes: this.#someRouting(),
      isTaken,
      barred,
    });
  }

  #someRouting(): readonly Route[] {
    const { costing, problem } = this.#judge;
    const rank = this.#random.integer(0, Math.min(AWKWARD_SCENARIOS, costing.order.length - 1));
    const demands =
      rank === 0 ? costing.meanDemands : problem.scenarios[costing.order[rank - 1]].demands;
    let routes = this.#routings.get(demands);
    if (!routes) {
      costing.router.open(this.#design);
      this.#routings.set(demands, (routes = costing.router.route(demands).routes));
    }
    return routes;
  }
}

function flipped(design: Design, lanes: readonly number[]): Design {
  const changed = [...design];
  for (const lane of lanes) changed[lane] = 1 - design[lane];
  return changed;
}
