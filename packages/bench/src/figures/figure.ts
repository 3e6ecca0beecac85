/** A measurement other than the query comparison. */
export interface Figure {
  readonly name: string;
  readonly result: string;
  readonly target: string;
  readonly isMet: boolean;
}

export const ratioText = (ratio: number): string => `${ratio.toFixed(ratio < 20 ? 2 : 0)}x`;
