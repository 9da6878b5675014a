<script lang="ts">
  import type { ModelInfo } from '../../lib/plans.ts';
  import type { StudyListing } from '../../../src-main/app/api.ts';

  let {
    models,
    page,
    section,
  }: { models: readonly ModelInfo[]; page: string | undefined; section: string | undefined } =
    $props();
</script>
