<script lang="ts">
  import { BarChart, LineChart, SankeyChart, ScatterChart } from 'echarts/charts';
  import {
    DataZoomInsideComponent,
    GridComponent,
    MarkAreaComponent,
    MarkLineComponent,
    TooltipComponent,
  } from 'echarts/components';
  import { init, use } from 'echarts/core';
  import type { EChartsCoreOption, EChartsType } from 'echarts/core';
  import { SVGRenderer } from 'echarts/renderers';
  import { format } from '../lib/locale.ts';
  import { isDark } from '../lib/theme.svelte.ts';
  import { DARK, LIGHT } from './style.ts';
  import type { ChartStyle } from './style.ts';

  use([BarChart, LineChart, SankeyChart, ScatterChart, SVGRenderer]);
  use([
    DataZoomInsideComponent,
    GridComponent,
    MarkAreaComponent,
    MarkLineComponent,
    TooltipComponent,
  ]);

  interface Props {
    /** What the chart shows, for those who cannot see it. */
    label: string;
    height: number;
    build: (style: ChartStyle) => EChartsCoreOption;
    /** Called with the index of the data point that was clicked, and whether it is a graph's edge. */
    onpick?: (index: number, isEdge: boolean) => void;
    /** Called with the x of a click anywhere in the plot, for marks that are too thin to hit. */
    onpickx?: (x: number) => void;
  }
  let { label, height, build, onpick, onpickx }: Props = $props();
  let chart = $state.raw<EChartsType>();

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
