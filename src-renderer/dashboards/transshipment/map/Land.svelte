<!-- @component The countries that are in view. -->
<script lang="ts">
  import type { Outline } from '../../../../charts/transshipment/map/outlines.ts';
  import { overlap, TURN } from '../../../../charts/transshipment/map/projection.ts';
  import type { Box } from '../../../../charts/transshipment/map/projection.ts';

  let { visible, scale }: { visible: Box; scale: number } = $props();

  const loading = import('../../../../charts/transshipment/map/outlines.ts');

  function inView(outlines: readonly Outline[], shift: number): Outline[] {
    const shifted = { ...visible, left: visible.left - shift, right: visible.right - shift };
    return outlines.filter(({ box }) => overlap(box, shifted));
  }
</script>

{#await loading then { OUTLINES }}
  <!-- The world repeats on both sides of the date line. -->
  {#each [-TURN, 0, TURN] as shift (shift)}
    <g class="land" transform="scale({scale}) translate({shift})" stroke-width={0.6 / scale}>
      {#each inView(OUTLINES, shift) as outline (outline)}<path d={outline.path} />{/each}
    </g>
  {/each}
{/await}

<style>
  .land {
    fill: light-dark(#fcfcfb, #222b35);
    stroke: var(--line-strong);
    stroke-linejoin: round;
  }
</style>
