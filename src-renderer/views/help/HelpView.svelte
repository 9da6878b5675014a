<!-- @component The help, whose pages are loaded only now so that they do not slow the start. -->
<script lang="ts">
  import Loaded from '../../components/Loaded.svelte';
  import type { ModelInfo } from '../../lib/plans.ts';
  import { Query } from '../../lib/query.svelte.ts';
  import Manual from './Manual.svelte';

  interface Props {
    models: readonly ModelInfo[];
    page: string | undefined;
    section: string | undefined;
  }
  let { models, page, section }: Props = $props();

  const library = new Query(
    async () => (await import('./library.ts')).shelvesFor(models),
    () => false,
  );
</script>

<Loaded query={library}>
  {#snippet children(shelves)}<Manual {shelves} pageId={page} {section} />{/snippet}
</Loaded>
