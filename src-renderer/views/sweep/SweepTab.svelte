<script lang="ts">
  import type { ModelInfo } from '../../lib/plans.ts';
  import type { Study } from '../../../src-main/app/api.ts';

  let { model, study }: { model: ModelInfo; study: Study } = $props();
</script>
