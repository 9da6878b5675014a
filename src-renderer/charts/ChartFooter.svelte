<!-- @component The legend under a chart. -->
<script lang="ts">
  import type { Key } from '../../charts/keys.ts';
  import Legend from './Legend.svelte';

  let { keys }: { keys: readonly Key[] } = $props();
</script>

<footer><Legend {keys} /></footer>

<style>
  footer {
    margin-top: auto;
    padding: 0 14px 10px;
  }
</style>
