/** One entry of a chart's legend. */
export interface Key {
  readonly label: string;
  readonly mark: 'box' | 'shade' | 'line' | 'dashes' | 'ring' | 'triangle';
  /** The name of a colour that both the theme and `ChartStyle` have. */
  readonly colour: 'text' | 'muted' | 'accent' | 'spot' | 'warn' | 'bad';
}
