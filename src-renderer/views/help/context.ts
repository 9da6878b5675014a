import { helpLink } from '../../lib/router.svelte.ts';
import type { Route, StudyTab } from '../../lib/router.svelte.ts';

type View = Exclude<Route['view'] | StudyTab, 'study' | 'plan'>;

/** Where each view is explained. A plan's page is named after its model. */
const PLACES: Readonly<Record<View, [page: string, section?: string]>> = {
  home: ['getting-started'],
  help: ['getting-started'],
  import: ['files'],
  catalog: ['data', 'bin-catalogs'],
  set: ['scenarios'],
  data: ['data'],
  scenarios: ['scenarios'],
  sweep: ['what-ifs', 'sweeps'],
  history: ['studies', 'history'],
};

/** Where F1 leads. A study's view that has no page leads to the reference for its model. */
export async function helpLinkFor(route: Route, model: string | undefined): Promise<string> {
  const { DOCS, referenceId } = await import('./library.ts');
  const view = route.view === 'study' ? route.tab : route.view;
  const [page, section]: (string | undefined)[] = view === 'plan' ? [model] : PLACES[view];
  if (DOCS.some(({ id }) => id === page)) return helpLink(page, section);
  return helpLink(model && referenceId(model));
}
