<script lang="ts">
  import type { ModelInfo } from '../../lib/plans.ts';
  import type { StudyListing } from '../../../src-main/app/api.ts';

  let {
    models,
    studies,
    onfiles,
  }: {
    models: readonly ModelInfo[];
    studies: readonly StudyListing[];
    onfiles: (files: File[]) => void;
  } = $props();
</script>
