import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import { declarationOf } from '../../solver/core/model.ts';
import type { ModelDeclaration } from '../../solver/core/model.ts';
import type { RunOptions } from '../../solver/core/result.ts';
import { findModel, MODELS } from '../../solver/registry.ts';
import { templateWorkbook } from '../export/template.ts';
import { VERSION } from '../installation.ts';
import { defaultOptions } from '../runs/run.ts';
import { COMMANDS, OPENABLE_EXTENSIONS } from './commands.ts';
import type { Command } from './commands.ts';
import { handler, NOTHING } from './handler.ts';
import type { Download, Handler, Services } from './handler.ts';

const THEME = z.enum(['system', 'light', 'dark']);
export type Theme = z.infer<typeof THEME>;

export interface AppInfo {
  readonly version: string;
  readonly theme: Theme;
  readonly models: readonly (ModelDeclaration & { readonly defaults: RunOptions })[];
}

/** A view, as the fragment of its address. */
const VIEW = z.string().startsWith('#/').max(500);

/** What a window needs before it shows anything. */
export interface WindowSetup {
  readonly version: string;
  readonly commands: readonly Command[];
  readonly extensions: readonly string[];
  /** Only a launch's first window gets it. A further tab, or a page that crashed, starts at Home. */
  readonly lastView: string | null;
}

export interface GeneralApi {
  'app.openWindow': Handler<Record<string, never>, WindowSetup>;
  'app.rememberView': Handler<{ view: string }, void>;
  'app.info': Handler<Record<string, never>, AppInfo>;
  'app.setTheme': Handler<{ theme: Theme }, void>;
  'app.template': Handler<{ model: string }, Download>;
  /** The licences of all that Stowage includes from others, as text. */
  'app.notices': Handler<Record<string, never>, string>;
}

export function generalApi({ store, installation }: Services): GeneralApi {
  let viewToResume = store.preference('view') ?? null;

  return {
    'app.openWindow': handler(NOTHING, () => {
      const lastView = viewToResume;
      viewToResume = null;
      return { version: VERSION, commands: COMMANDS, extensions: OPENABLE_EXTENSIONS, lastView };
    }),

    'app.rememberView': handler(z.strictObject({ view: VIEW }), ({ view }) => {
      store.setPreference('view', view);
    }),

    'app.info': handler(NOTHING, () => ({
      version: VERSION,
      theme: THEME.catch('system').parse(store.preference('theme')),
      models: MODELS.map((model) => ({ ...declarationOf(model), defaults: defaultOptions(model) })),
    })),

    'app.setTheme': handler(z.strictObject({ theme: THEME }), ({ theme }) => {
      store.setPreference('theme', theme);
    }),

    'app.notices': handler(NOTHING, () => readFile(installation.notices, 'utf8')),

    'app.template': handler(z.strictObject({ model: z.string() }), async ({ model }) => {
      const workbook = await templateWorkbook(findModel(model));
      return { name: `${model} template.xlsx`, base64: workbook.toString('base64') };
    }),
  };
}
