import { z } from 'zod';
import { declarationOf } from '../../solver/core/model.ts';
import type { ModelDeclaration } from '../../solver/core/model.ts';
import type { RunOptions } from '../../solver/core/result.ts';
import { findModel, MODELS } from '../../solver/registry.ts';
import { templateWorkbook } from '../export/template.ts';
import { VERSION } from '../installation.ts';
import { defaultOptions } from '../runs/run.ts';
import { handler, NOTHING } from './handler.ts';
import type { Download, Handler, Services } from './handler.ts';

const THEME = z.enum(['system', 'light', 'dark']);
export type Theme = z.infer<typeof THEME>;

export interface AppInfo {
  readonly version: string;
  readonly theme: Theme;
  readonly models: readonly (ModelDeclaration & { readonly defaults: RunOptions })[];
}

export interface GeneralApi {
  'app.info': Handler<Record<string, never>, AppInfo>;
  'app.setTheme': Handler<{ theme: Theme }, void>;
  'app.template': Handler<{ model: string }, Download>;
}

export function generalApi({ store }: Services): GeneralApi {
  return {
    'app.info': handler(NOTHING, () => ({
      version: VERSION,
      theme: THEME.catch('system').parse(store.preference('theme')),
      models: MODELS.map((model) => ({ ...declarationOf(model), defaults: defaultOptions(model) })),
    })),

    'app.setTheme': handler(z.strictObject({ theme: THEME }), ({ theme }) => {
      store.setPreference('theme', theme);
    }),

    'app.template': handler(z.strictObject({ model: z.string() }), async ({ model }) => {
      const workbook = await templateWorkbook(findModel(model));
      return { name: `${model} template.xlsx`, base64: workbook.toString('base64') };
    }),
  };
}
