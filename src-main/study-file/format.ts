/** What a study file holds. docs/studies.md describes it; a change needs a new FORMAT_VERSION. */
import { z } from 'zod';

export const FORMAT_VERSION = 1;
export const LONGEST_TAG = 40;
export const MOST_TAGS = 20;

const INDEX = z.int().nonnegative();
const TEXTS = z.array(z.string());
const TEXTS_BY_NAME = z.record(z.string(), z.string());
/** Any cell is let through, since a study keeps what was typed into it, valid or not. */
const CELLS = z.record(z.string(), z.union([z.string(), z.number(), z.null()]));
const TABLES = z.record(z.string(), z.array(CELLS));
const RESOURCES = z.array(z.object({ name: z.string() }));

const DATASET = z.object({ tables: TABLES, units: TEXTS_BY_NAME, resources: RESOURCES.nullable() });

const PROGRESS = z.object({
  seconds: z.number(),
  objective: z.number().nullable(),
  bound: z.number().nullable(),
});

/** Whatever else a result holds is worked out again when the file is opened. */
const RESULT = PROGRESS.extend({
  status: z.enum(['optimal', 'feasible', 'partial', 'infeasible', 'unknown']),
  method: z.string(),
  seed: z.number(),
  warnings: TEXTS,
  rules: TEXTS.optional(),
  scope: z.string().optional(),
  // JSON writes a figure that is not finite as null.
  figures: z.record(z.string(), z.number().nullable()),
});

const PLAN = z.object({
  createdAt: z.iso.datetime(),
  appVersion: z.string(),
  state: z.enum(['finished', 'stopped', 'failed', 'interrupted']),
  error: z.string().nullable(),
  remark: z.string().optional(),
  options: z.object({
    method: z.string(),
    seconds: z.number().nonnegative(),
    seed: INDEX,
    threads: INDEX,
    work: INDEX.optional(),
  }),
  dataset: INDEX,
  settings: CELLS,
  result: RESULT.nullable(),
  trace: z.array(PROGRESS),
  tables: TABLES.nullable(),
});

export const STUDY_FILE = z
  .object({
    appVersion: z.string(),
    study: z.object({
      model: z.string(),
      name: z.string().trim().min(1),
      tags: z.array(z.string().trim().min(1).max(LONGEST_TAG)).max(MOST_TAGS),
      origin: z.object({ sources: TEXTS_BY_NAME, notes: TEXTS }),
      dataset: INDEX,
      settings: CELLS,
    }),
    datasets: z.array(DATASET),
    plans: z.array(PLAN),
  })
  .refine(
    ({ study, plans, datasets }) =>
      [study, ...plans].every(({ dataset }) => dataset < datasets.length),
    { path: ['datasets'], message: 'One is missing' },
  );

export type StudyFile = z.infer<typeof STUDY_FILE>;
export type FiledPlan = z.infer<typeof PLAN>;
export type FiledResult = z.infer<typeof RESULT>;
