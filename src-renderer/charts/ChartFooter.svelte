<!-- @component The legend under a chart. -->
<script lang="ts">
  import type { PictureKey } from '../../charts/spec.ts';
  import Legend from './Legend.svelte';

  let { keys }: { keys: readonly PictureKey[] } = $props();
</script>

<footer><Legend {keys} /></footer>

<style>
  footer {
    margin-top: auto;
    padding: 0 14px 10px;
  }
</style>
