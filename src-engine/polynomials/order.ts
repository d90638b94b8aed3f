/**
 * The variables fall into consecutive blocks, compared one after another, each by weighted degree and
 * then reverse lexicographically. The components of a free module are compared just before the block
 * with the index `position`; a lower component is the larger one.
 */
export interface MonomialOrder {
  readonly blocks: readonly number[];
  readonly position: number;
}

/** On a module, this is term over position. */
export function blockOrder(...sizes: number[]): MonomialOrder {
  const blocks = sizes.filter((size) => size > 0);
  return { blocks, position: blocks.length };
}

export function lexicographicOrder(variableCount: number): MonomialOrder {
  return blockOrder(...new Array<number>(variableCount).fill(1));
}

export function positionOverTerm({ blocks }: MonomialOrder): MonomialOrder {
  return { blocks, position: 0 };
}
