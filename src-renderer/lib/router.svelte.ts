export const STUDY_TABS = ['data', 'scenarios', 'plan', 'sweep', 'history'] as const;
export type StudyTab = (typeof STUDY_TABS)[number];

export type Route =
  | { readonly view: 'home' | 'import' }
  | { readonly view: 'set'; readonly setId: number }
  /** Without a `catalogId`, the list of them all. */
  | { readonly view: 'catalog'; readonly catalogId?: number }
  | { readonly view: 'help'; readonly page?: string; readonly section?: string }
  /** Without a `planId`, the Plan tab shows the newest. With two, the History tab compares them. */
  | {
      readonly view: 'study';
      readonly studyId: number;
      readonly tab: StudyTab;
      readonly planId?: number;
      readonly otherPlanId?: number;
    };

export const HOME = '#/';
export const IMPORT = '#/import';

export function studyLink(studyId: number, tab: StudyTab = 'plan', planId?: number): string {
  return `#/study/${studyId}/${tab}${planId ? `/${planId}` : ''}`;
}

export function setLink(setId: number): string {
  return `#/set/${setId}`;
}

export function comparisonLink(studyId: number, planId: number, otherPlanId: number): string {
  return `${studyLink(studyId, 'history', planId)}/${otherPlanId}`;
}

export function catalogLink(catalogId?: number): string {
  return `#/catalog/${catalogId ?? ''}`;
}

export function helpLink(page = '', section?: string): string {
  return `#/help/${page}${section ? `/${section}` : ''}`;
}

function optionalId(text: string | undefined): number | undefined {
  return Number(text) || undefined;
}

function parse(hash: string): Route {
  const [, view, id, tabName, ...plans] = hash.split('/');
  const tab = STUDY_TABS.find((name) => name === tabName);
  if (view === 'study' && tab) {
    const [planId, otherPlanId] = plans.map(optionalId);
    return { view, studyId: Number(id), tab, planId, otherPlanId };
  }
  if (view === 'catalog') return { view, catalogId: optionalId(id) };
  if (view === 'help') return { view, page: id || undefined, section: tabName };
  if (view === 'set') return { view, setId: Number(id) };
  return { view: view === 'import' ? view : 'home' };
}

let route = $state.raw(parse(location.hash));
addEventListener('hashchange', () => (route = parse(location.hash)));

export function currentRoute(): Route {
  return route;
}

export function go(link: string): void {
  location.hash = link;
  route = parse(link);
}
