import { z } from 'zod';
import { money, percent, text } from '../../solver/core/columns.ts';
import { describeStatus, NumberFormat } from '../../solver/core/format.ts';
import type { Input, Model } from '../../solver/core/model.ts';
import { describeInputProblem } from '../../solver/core/problems.ts';
import { findMethod } from '../../solver/core/referee.ts';
import type { RunOptions } from '../../solver/core/result.ts';
import { dialsOf, findDial, inputAt, valueText } from '../../solver/core/sweep.ts';
import type { Dial, Subject } from '../../solver/core/sweep.ts';
import { validateInput } from '../../solver/core/validate.ts';
import { findModel } from '../../solver/registry.ts';
import { tableCsv } from '../export/csv.ts';
import { fileNameFor } from '../export/export.ts';
import type { RunQueue } from '../runs/queue.ts';
import type { Sweep } from '../store/sweeps.ts';
import { UserError } from '../user-error.ts';
import { handler, ID, LOCALE, LONGEST_NAME } from './handler.ts';
import type { Download, Handler, Services } from './handler.ts';
import { RUN_OPTIONS } from './plans.ts';
import { runKeyOf, runSweep } from './sweeps/runner.ts';

interface SweepRequest {
  readonly studyId: number;
  readonly subject: Subject;
  readonly values: readonly number[];
  readonly options: RunOptions;
  readonly locale?: string;
}

export interface SweepApi {
  /** The numbers of a study that can be varied. */
  'sweeps.dials': Handler<{ studyId: number }, Dial[]>;
  'sweeps.list': Handler<{ studyId: number }, Sweep[]>;
  'sweeps.start': Handler<SweepRequest, number>;
  'sweeps.stop': Handler<{ id: number }, void>;
  'sweeps.delete': Handler<{ id: number }, void>;
  /** Makes a study of the input at one value, and gives its id. */
  'sweeps.whatIf': Handler<{ id: number; value: number; locale?: string }, number>;
  'sweeps.export': Handler<{ id: number }, Download>;
}

const MOST_POINTS = 41;
const COLUMN = { table: z.string(), column: z.string() };
const START = z.strictObject({
  studyId: ID,
  subject: z.discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('setting'), setting: z.string() }),
    z.strictObject({ kind: z.literal('column'), ...COLUMN }),
    z.strictObject({ kind: z.literal('cell'), ...COLUMN, row: z.int().nonnegative() }),
  ]),
  values: z.array(z.number()).min(2).max(MOST_POINTS),
  options: RUN_OPTIONS,
  locale: LOCALE.optional(),
});
const OF_STUDY = z.strictObject({ studyId: ID });
const ONE = z.strictObject({ id: ID });

export function sweepApi(services: Services, queue: RunQueue): SweepApi {
  const { store, emit } = services;

  function start({ studyId, subject, values, options, locale }: SweepRequest): number {
    const { model: name, input } = store.studies.get(studyId);
    const model = findModel(name);
    findMethod(model, options.method);
    const dial = findDial(model, input, subject);
    const rising = [...new Set(values)].sort((a, b) => a - b);
    // The limits on a number are at its ends. A point between that fails says so by itself.
    for (const value of [rising[0], rising[rising.length - 1]]) {
      refuseInvalid(model, input, dial, value, new NumberFormat(locale));
    }
    const id = store.sweeps.create(studyId, dial, rising, options);
    runSweep(services, queue, store.sweeps.get(id), { model, input, locale });
    return id;
  }

  function whatIf({ id, value, locale }: { id: number; value: number; locale?: string }): number {
    const { studyId, datasetId, settings, dial } = store.sweeps.get(id);
    const { model, name, origin } = store.studies.outline(studyId);
    const input = { ...store.datasets.get(datasetId), settings };
    const change = `${dial.label}: ${valueText(dial, value, input.units, new NumberFormat(locale))}`;
    const varied = inputAt(findModel(model), input, dial.subject, value);
    const created = store.transaction(() =>
      store.studies.branch(studyId, `${name} (${change})`.slice(0, LONGEST_NAME), {
        datasetId: Number(store.datasets.save(varied)),
        settings: varied.settings,
        origin: { ...origin, notes: [...origin.notes, `${change}.`] },
      }),
    );
    emit({ kind: 'changed', studyId: created, what: 'study' });
    return created;
  }

  return {
    'sweeps.dials': handler(OF_STUDY, ({ studyId }) => {
      const { model, input } = store.studies.get(studyId);
      return dialsOf(findModel(model), input);
    }),
    'sweeps.list': handler(OF_STUDY, ({ studyId }) => store.sweeps.ofStudy(studyId)),
    'sweeps.start': handler(START, start),
    'sweeps.stop': handler(ONE, ({ id }) => queue.stop(runKeyOf(id))),

    'sweeps.delete': handler(ONE, async ({ id }) => {
      const { studyId } = store.sweeps.get(id);
      await queue.stop(runKeyOf(id));
      store.sweeps.delete(id);
      store.datasets.dropUnused();
      emit({ kind: 'changed', studyId, what: 'sweeps' });
    }),

    'sweeps.whatIf': handler(ONE.extend({ value: z.number(), locale: LOCALE.optional() }), whatIf),

    'sweeps.export': handler(ONE, ({ id }) => {
      const sweep = store.sweeps.get(id);
      const name = fileNameFor(store.studies.summary(sweep.studyId).name, 'sweep.csv');
      return { name, base64: sweepCsv(sweep).toString('base64') };
    }),
  };
}

function refuseInvalid(
  model: Model,
  input: Input,
  dial: Dial,
  value: number,
  format: NumberFormat,
): void {
  const problem = validateInput(model, inputAt(model, input, dial.subject, value)).at(0);
  if (!problem) return;
  const where = valueText(dial, value, input.units, format);
  throw new UserError(`The study cannot be solved at ${where}. ${describeInputProblem(problem)}`);
}

function sweepCsv({ dial, points }: Sweep): Buffer {
  const columns = [
    text('varied', 'Varied', 'The number that was varied.'),
    { ...dial.field, name: dial.subject.kind === 'column' ? 'change' : 'value' },
    text('status', 'Status', 'What was found.'),
    money('cost', 'Cost', 'The cost of the plan.'),
    money('bound', 'Bound', 'No plan can cost less.'),
    percent('gap', 'Gap', 'The most that could be saved.'),
    text('decision', 'Decision', 'The plan in a sentence.'),
  ];
  const rows = points.map(({ value, result, error }) => ({
    varied: dial.label,
    [columns[1].name]: value,
    status: result ? describeStatus(result) : 'Not solved',
    cost: result?.objective ?? null,
    bound: result?.bound ?? null,
    gap: result?.gap ?? null,
    decision: result?.decision ?? error ?? null,
  }));
  return tableCsv({ name: 'sweep', label: 'Sweep', help: '', columns }, rows);
}
