<script lang="ts">
  import type { ModelInfo } from '../../lib/plans.ts';
  import type { StudyListing } from '../../../src-main/app/api.ts';

  let { models, id }: { models: readonly ModelInfo[]; id: number | undefined } = $props();
</script>
