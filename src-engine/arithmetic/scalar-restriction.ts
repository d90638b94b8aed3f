import type { Coordinates, ExtensionField } from "./extension-field";
import type { Scalar } from "./field";
import { RowBuilder, type SparseRow } from "./sparse-row";

// A row space over K = k[w]/(m) is a row space over k with deg m columns for each old one. Its pivots
// fill whole groups of columns, so echelon forms and remainders over k give those over K.

export function restrictRow(field: ExtensionField, { columns, values }: SparseRow): SparseRow {
  const row = new RowBuilder<Scalar>();
  columns.forEach((column, i) => {
    (values[i] as Coordinates).forEach((coordinate, power) => {
      if (!field.base.isZero(coordinate)) row.push(column * field.degree + power, coordinate);
    });
  });
  return row.finish();
}

/** Rows over k that span what the rows span over K. Monic rows give monic rows. */
export function restrictSpan(field: ExtensionField, rows: readonly SparseRow[]): SparseRow[] {
  return rows.flatMap(({ columns, values }) => {
    let multiple = values as readonly Coordinates[];
    return Array.from({ length: field.degree }, (_, power) => {
      if (power > 0) multiple = multiple.map((value) => field.multiply(value, field.generator));
      return restrictRow(field, { columns, values: multiple });
    });
  });
}

export function extendRow(field: ExtensionField, { columns, values }: SparseRow): SparseRow {
  const row = new RowBuilder<Scalar>();
  for (let i = 0; i < columns.length;) {
    const column = Math.floor(columns[i] / field.degree);
    const coordinates = new Array<Scalar>(field.degree).fill(field.base.zero);
    for (; i < columns.length && columns[i] < (column + 1) * field.degree; i++) {
      coordinates[columns[i] % field.degree] = values[i];
    }
    row.push(column, field.fromCoordinates(coordinates));
  }
  return row.finish();
}
