export const STUDY_TABS = ['data', 'scenarios', 'plan', 'history'] as const;
export type StudyTab = (typeof STUDY_TABS)[number];

export type Route =
  | { readonly view: 'home' | 'import' }
  | { readonly view: 'set'; readonly setId: number }
  /** Without a `planId`, the Plan tab shows the newest. */
  | {
      readonly view: 'study';
      readonly studyId: number;
      readonly tab: StudyTab;
      readonly planId?: number;
    };

export const HOME = '#/';
export const IMPORT = '#/import';

export function studyLink(studyId: number, tab: StudyTab = 'plan', planId?: number): string {
  return `#/study/${studyId}/${tab}${planId ? `/${planId}` : ''}`;
}

export function setLink(setId: number): string {
  return `#/set/${setId}`;
}

function parse(hash: string): Route {
  const [, view, id, tabName, plan] = hash.split('/');
  const tab = STUDY_TABS.find((name) => name === tabName);
  if (view === 'study' && tab)
    return { view, studyId: Number(id), tab, planId: Number(plan) || undefined };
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
