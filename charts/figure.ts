/** A headline figure, ready to show. */
export interface Figure {
  readonly label: string;
  readonly value: string;
  readonly detail?: string;
  readonly alarming?: boolean;
}
