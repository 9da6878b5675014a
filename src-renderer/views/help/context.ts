import { helpLink } from '../../lib/router.svelte.ts';
import type { Route, StudyTab } from '../../lib/router.svelte.ts';

/** The pages that explain each view, the best first. The plan's is named after its model. */
const PAGES: Readonly<Record<Exclude<Route['view'] | StudyTab, 'study' | 'plan'>, string[]>> = {
  home: ['window'],
  help: ['window'],
  import: ['files'],
  catalog: ['catalogs', 'data'],
  set: ['scenarios'],
  data: ['data'],
  scenarios: ['scenarios'],
  sweep: ['what-ifs'],
  history: ['history', 'what-ifs', 'studies'],
};

/** Where F1 leads. A study's view that has no page leads to the reference for its model. */
export async function helpLinkFor(route: Route, model: string | undefined): Promise<string> {
  const { DOCS, referenceId } = await import('./library.ts');
  const view = route.view === 'study' ? route.tab : route.view;
  const wanted = view === 'plan' ? [model] : PAGES[view];
  const written = wanted.find((id) => DOCS.some((page) => page.id === id));
  return helpLink(written ?? (model && referenceId(model)));
}
