<script lang="ts">
  import { BarChart, LineChart } from 'echarts/charts';
  import { DataZoomInsideComponent, GridComponent, TooltipComponent } from 'echarts/components';
  import { init, use } from 'echarts/core';
  import type { EChartsCoreOption, EChartsType } from 'echarts/core';
  import { SVGRenderer } from 'echarts/renderers';
  import { format } from '../lib/locale.ts';
  import { isDark } from '../lib/theme.svelte.ts';
  import { DARK, LIGHT } from './style.ts';
  import type { ChartStyle } from './style.ts';

  use([BarChart, LineChart, DataZoomInsideComponent, GridComponent, TooltipComponent, SVGRenderer]);

  interface Props {
    /** What the chart shows, for those who cannot see it. */
    label: string;
    height: number;
    build: (style: ChartStyle) => EChartsCoreOption;
    /** Called with the index of the data point that was clicked. */
    onpick?: (index: number) => void;
  }
  let { label, height, build, onpick }: Props = $props();
  let chart = $state.raw<EChartsType>();

  function draw(element: HTMLElement): () => void {
    const instance = init(element, null, { renderer: 'svg' });
    instance.on('click', ({ dataIndex }) => onpick?.(dataIndex));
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
