<script lang="ts">
  import { ArrowLeft } from '@lucide/svelte';
  import { studyLink } from '../../lib/router.svelte.ts';

  let { studyId }: { studyId: number } = $props();
</script>

<a class="button quiet" href={studyLink(studyId, 'history')}><ArrowLeft size={14} /> All plans</a>
