<!-- @component Follows the view: names it in the title, takes the focus to it, and remembers it. -->
<script lang="ts">
  import type { StudyListing } from '../../../src-main/app/api.ts';
  import { call } from '../../lib/api.ts';
  import { focusMain } from '../../lib/focus.ts';
  import { currentRoute, HOME } from '../../lib/router.svelte.ts';
  import type { Route } from '../../lib/router.svelte.ts';

  let { studies }: { studies: readonly StudyListing[] } = $props();

  const NAMES = {
    home: 'Home',
    import: 'Import',
    set: 'Scenario set',
    catalog: 'Bin catalogs',
    help: 'Help',
  };
  const route = $derived(currentRoute());
  /** One change of view can set the route twice, and the second time must not move the focus. */
  const place = $derived(JSON.stringify(route));
  const title = $derived(titleOf(route));

  function titleOf(shown: Route): string {
    if (shown.view !== 'study') return NAMES[shown.view];
    const name = studies.find(({ id }) => id === shown.studyId)?.name ?? 'Study';
    return `${name}: ${shown.tab[0].toUpperCase()}${shown.tab.slice(1)}`;
  }

  // After a link in the sidebar, the next Tab should be in the view and not on the next link.
  $effect(() => {
    void place;
    if (!document.activeElement?.closest('main, dialog')) focusMain();
  });

  $effect(() => {
    // An import that was not confirmed does not outlive the window.
    if (route.view === 'import') return;
    // Failing to remember a view is not worth interrupting the user for.
    call('app.rememberView', { view: location.hash || HOME }).catch(() => undefined);
  });
</script>

<svelte:head><title>{title} – Stowage</title></svelte:head>

<button class="button primary" onclick={focusMain}>Skip to the content</button>

<style>
  button {
    position: fixed;
    top: 10px;
    left: 10px;
    z-index: 50;
  }
  button:not(:focus) {
    translate: 0 -60px;
  }
</style>
