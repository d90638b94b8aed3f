import { ExtensionField } from "./extension-field";
import { type Field, repeatedProduct, type Scalar } from "./field";

export function fieldOrder(field: Field): bigint {
  return field instanceof ExtensionField
    ? fieldOrder(field.base) ** BigInt(field.degree)
    : BigInt(field.characteristic);
}

/** Any element of a finite field; in characteristic 0, an integer of absolute value at most `spread`. */
export function randomElement(field: Field, random: () => number, spread: number = 1): Scalar {
  if (field.characteristic === 0) return field.fromInteger(BigInt((random() % (2 * spread + 1)) - spread));
  if (!(field instanceof ExtensionField)) return (random() >>> 1) % field.characteristic;
  return field.fromCoordinates(field.modulus.slice(1).map(() => randomElement(field.base, random)));
}

/** The inverse of Frobenius on a finite field. */
export function pthRoot(field: Field, value: Scalar): Scalar {
  return repeatedProduct(value, fieldOrder(field) / BigInt(field.characteristic), (a, b) =>
    field.multiply(a, b),
  );
}
