import type { Field, Scalar } from "./field";

/** The nonzero entries of a row, by ascending column. Rows may share one array of values. */
export interface SparseRow<E extends Scalar = Scalar> {
  readonly columns: Int32Array;
  readonly values: readonly E[];
}

/** Collects a row from left to right. */
export class RowBuilder<E extends Scalar> {
  private readonly columns: number[] = [];
  private readonly values: E[] = [];

  push(column: number, value: E): void {
    this.columns.push(column);
    this.values.push(value);
  }

  finish(): SparseRow<E> {
    return { columns: new Int32Array(this.columns), values: this.values };
  }
}

export function withoutZeros<E extends Scalar>(
  field: Field<E>,
  values: readonly E[],
  columns?: Int32Array,
): SparseRow<E> {
  const row = new RowBuilder<E>();
  values.forEach((value, i) => {
    if (!field.isZero(value)) row.push(columns ? columns[i] : i, value);
  });
  return row.finish();
}

export function transpose<E extends Scalar>(rows: readonly SparseRow<E>[], width: number): SparseRow<E>[] {
  const builders = Array.from({ length: width }, () => new RowBuilder<E>());
  rows.forEach(({ columns, values }, index) => {
    for (let i = 0; i < columns.length; i++) builders[columns[i]].push(index, values[i]);
  });
  return builders.map((builder) => builder.finish());
}

export function entryCount(rows: readonly SparseRow[]): number {
  return rows.reduce((count, row) => count + row.columns.length, 0);
}
