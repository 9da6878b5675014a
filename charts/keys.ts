/** One entry of a chart's legend. */
export interface Key {
  readonly label: string;
  readonly mark: 'box' | 'shade' | 'line' | 'dashes' | 'dot' | 'ring' | 'diamond' | 'triangle';
  /** The name of a colour that both the theme and `ChartStyle` have. */
  readonly colour: 'text' | 'muted' | 'accent' | 'tint' | 'spot' | 'warn' | 'bad';
}
