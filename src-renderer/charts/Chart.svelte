<script lang="ts">
  import type { EChartsCoreOption, EChartsType } from 'echarts/core';
  import { init } from '../../charts/echarts.ts';
  import type { PictureKey } from '../../charts/spec.ts';
  import { format } from '../lib/locale.ts';
  import { isDark } from '../lib/theme.svelte.ts';
  import { DARK, LIGHT } from '../../charts/style.ts';
  import type { ChartStyle } from '../../charts/style.ts';
  import { addToPicture } from './saving.svelte.ts';

  const LEAST_SAVED_HEIGHT = 200;

  interface Props {
    /** What the chart shows, for those who cannot see it. */
    label: string;
    height: number;
    build: (style: ChartStyle) => EChartsCoreOption;
    /** For the saved picture: its name among several in one card, and a legend that the card lacks. */
    caption?: string;
    keys?: readonly PictureKey[];
    /** Called with the index of the data point that was clicked, and whether it is a graph's edge. */
    onpick?: (index: number, isEdge: boolean) => void;
    /** Called with the x of a click anywhere in the plot, for marks that are too thin to hit. */
    onpickx?: (x: number) => void;
  }
  let { label, height, build, caption, keys, onpick, onpickx }: Props = $props();
  let chart = $state.raw<EChartsType>();

  addToPicture(() => ({
    plots: [{ height: Math.max(height, LEAST_SAVED_HEIGHT), build, caption }],
    keys,
  }));

  function draw(element: HTMLElement): () => void {
    const instance = init(element, null, { renderer: 'svg' });
    instance.on('click', ({ dataIndex, dataType }) => onpick?.(dataIndex, dataType === 'edge'));
    instance.getZr().on('click', ({ offsetX, offsetY }) => {
      if (!onpickx || !instance.containPixel('grid', [offsetX, offsetY])) return;
      onpickx(instance.convertFromPixel({ xAxisIndex: 0 }, offsetX));
    });
    const observer = new ResizeObserver(() => instance.resize());
    observer.observe(element);
    chart = instance;
    return () => {
      observer.disconnect();
      instance.dispose();
    };
  }

  $effect(() => {
    const font = getComputedStyle(document.body).fontFamily;
    chart?.setOption(build({ ...(isDark() ? DARK : LIGHT), font, format }), {
      replaceMerge: 'series',
    });
  });
</script>

<div role="img" aria-label={label} style:height="{height}px" {@attach draw}></div>

<style>
  div {
    overflow: hidden;
  }
</style>
