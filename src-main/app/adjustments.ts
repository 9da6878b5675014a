import { z } from 'zod';
import type { Destination, Fault, Pieces, Step } from '../../solver/core/adjuster.ts';
import { NumberFormat } from '../../solver/core/format.ts';
import { handMadeResult } from '../../solver/core/hand-made.ts';
import { adjusterOf } from '../../solver/core/locked-referee.ts';
import { findMethod } from '../../solver/core/referee.ts';
import type { RunOptions } from '../../solver/core/result.ts';
import type { Tables } from '../../solver/core/table.ts';
import type { RunQueue } from '../runs/queue.ts';
import { UserError } from '../user-error.ts';
import { basisOf, binsTouchedBy, inheritedBound } from './adjustments/basis.ts';
import type { Basis } from './adjustments/basis.ts';
import { benches } from './adjustments/bench.ts';
import { handler, ID, LOCALE } from './handler.ts';
import type { Handler, Services } from './handler.ts';
import { RUN_OPTIONS } from './plans.ts';

/** The window holds the steps, so the application holds nothing that a crash could lose. */
interface Adjustment {
  readonly planId: number;
  readonly steps: readonly Step[];
}

interface Ending extends Adjustment {
  readonly locked: readonly string[];
  readonly locale?: string;
}

export interface Trial {
  readonly objective: number;
  readonly faults: readonly Fault[];
  /** The bins that the steps touch, and all that is left out. */
  readonly tables: Tables;
}

export interface Opening {
  /** Every bin, as the study's present data has it. */
  readonly tables: Tables;
  readonly objective: number;
  readonly notes: readonly string[];
  readonly locked: readonly string[];
}

export interface AdjustmentApi {
  'adjustments.open': Handler<{ planId: number }, Opening>;
  'adjustments.try': Handler<Adjustment, Trial>;
  /** Where the pieces fit, the tightest first, and then where they nearly do. */
  'adjustments.destinations': Handler<Ending & { pieces: Pieces }, Destination[]>;
  /** Gives the id of a new plan. The earlier one stays as it is. */
  'adjustments.save': Handler<Ending, number>;
  /** Queues a run around the locked bins, and gives the id of its plan. */
  'adjustments.solveRest': Handler<Ending & { options: RunOptions }, number>;
}

const BIN = z.string().nullable();
const PIECES = z.strictObject({ item: z.string(), quantity: z.int().positive(), from: BIN });
const STEP = z.discriminatedUnion('kind', [
  PIECES.extend({ kind: z.literal('move'), to: BIN }),
  z.strictObject({ kind: z.literal('type'), bin: z.string(), type: z.string() }),
]);
const ADJUSTMENT = z.strictObject({ planId: ID, steps: z.array(STEP) });
const ENDING = ADJUSTMENT.extend({ locked: z.array(z.string()), locale: LOCALE.optional() });
const MOST_DESTINATIONS = 30;

export function adjustmentApi({ store, emit }: Services, queue: RunQueue): AdjustmentApi {
  const benchOf = benches(store);

  function createPlan(planId: number, options: RunOptions, what: string, basis: Basis): number {
    const { studyId } = store.plans.summary(planId);
    const number = store.plans.ofStudy(studyId).filter(({ id }) => id <= planId).length;
    store.studies.touch(studyId);
    return store.plans.create(studyId, options, { remark: `From plan ${number}, ${what}`, basis });
  }

  function save({ planId, steps, locked, locale }: Ending): number {
    const bench = benchOf(planId);
    const draft = bench.draft.after(steps);
    const fault = draft.faults().at(0);
    if (fault) throw new UserError(`The plan cannot be saved yet. ${fault.cause}`);

    const [tables, touched] = [draft.tables(), binsTouchedBy(steps)];
    const result = handMadeResult(
      bench,
      tables,
      (complete) => inheritedBound(bench, tables, { touched, complete }),
      new NumberFormat(locale),
    );
    const earlier = basisOf(bench.plan);
    // A bound with a scope is about the earlier locks, so those must go on with it.
    const basis = { ...earlier, locked: result.scope ? earlier.locked : [...locked] };
    const id = store.transaction(() => {
      const created = createPlan(planId, bench.plan.options, 'changed by hand', basis);
      store.plans.record(created, result, result);
      store.plans.setState(created, 'finished');
      return created;
    });
    emit({ kind: 'changed', studyId: bench.plan.studyId, what: 'plans' });
    return id;
  }

  function solveRest({
    planId,
    steps,
    locked,
    locale,
    options,
  }: Ending & { options: RunOptions }): number {
    const { model, input, problem, plan, draft } = benchOf(planId);
    findMethod(model, options.method);
    const rows = { ...draft.after(steps).rowsOf(new Set(locked)), unpacked: [] } as Tables;
    if (rows.bins.length === 0) throw new UserError('Lock at least one bin first.');
    // For its refusal, which is better heard now than from a failed run.
    adjusterOf(model).without(problem, rows);

    const basis = { ...basisOf(plan), locked: rows.bins.map(({ bin }) => String(bin)) };
    const what = `with ${new NumberFormat(locale).count(rows.bins.length, 'bin')} locked`;
    const id = createPlan(planId, options, what, basis);
    emit({ kind: 'changed', studyId: plan.studyId, what: 'plans' });
    queue.add(id, { model: model.name, input, options, locale, locked: rows });
    return id;
  }

  return {
    'adjustments.open': handler(ADJUSTMENT.pick({ planId: true }), ({ planId }) => {
      const { draft, notes, tables, plan } = benchOf(planId);
      const all = new Set(tables.bins.map(({ bin }) => String(bin)));
      const { objective } = draft;
      return { tables: draft.rowsOf(all), objective, notes, locked: basisOf(plan).locked };
    }),

    'adjustments.try': handler(ADJUSTMENT, ({ planId, steps }) => {
      const draft = benchOf(planId).draft.after(steps);
      const tables = draft.rowsOf(binsTouchedBy(steps));
      return { objective: draft.objective, faults: draft.faults(), tables };
    }),

    'adjustments.destinations': handler(ENDING.extend({ pieces: PIECES }), (params) => {
      const locked = new Set(params.locked);
      const all = benchOf(params.planId).draft.after(params.steps).destinations(params.pieces);
      return shortlist(all.filter(({ bin, isNew }) => isNew || !locked.has(bin)));
    }),

    'adjustments.save': handler(ENDING, save),
    'adjustments.solveRest': handler(ENDING.extend({ options: RUN_OPTIONS }), solveRest),
  };
}

function shortlist(all: readonly Destination[]): Destination[] {
  const fillOf = ({ fill }: Destination): number => fill ?? Number.MAX_VALUE;
  const byFill = all.toSorted((a, b) => fillOf(a) - fillOf(b));
  const open = byFill.filter(({ obstacle }) => obstacle === null).reverse();
  const barred = byFill.filter(({ obstacle, isNew }) => obstacle !== null && !isNew);
  return [open.filter(({ isNew }) => !isNew), open.filter(({ isNew }) => isNew), barred].flatMap(
    (group) => group.slice(0, MOST_DESTINATIONS),
  );
}
