import type { Component, Snippet } from 'svelte';
import type { RowSelection } from '../../charts/selection.ts';
import type { Input } from '../../solver/core/model.ts';
import type { Result } from '../../solver/core/result.ts';
import type { PlanSummary } from '../../src-main/app/api.ts';
import type { Figure } from '../components/Figures.svelte';

export type { RowSelection };

export interface DashboardProps {
  readonly result: Result;
  /** The run, with the settings that it had. */
  readonly plan: PlanSummary;
  /** The study's data as it is now. */
  readonly input: Input;
  /** Every model has these. */
  readonly commonFigures: { readonly cost: Figure; readonly gap: Figure };
  /** The chart of cost and bound, for the dashboard to place. */
  readonly progress: Snippet;
  readonly showRows: (selection: RowSelection) => void;
}

const DASHBOARDS = import.meta.glob<Component<DashboardProps>>('./*/Dashboard.svelte', {
  eager: true,
  import: 'default',
});

/** A model's dashboard is the Dashboard.svelte in the folder of its name. */
export function dashboardOf(model: string): Component<DashboardProps> {
  return DASHBOARDS[`./${model}/Dashboard.svelte`];
}
