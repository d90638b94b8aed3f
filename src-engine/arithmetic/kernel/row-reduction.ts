// Row reduction over GF(p), p < 2^31.
//
// Eight rows are reduced at once, so that a pivot row is read once for all of them. The memory holds:
//   multipliers  for each lane, the factor of the pivot row in hand; then p * 2^32, twice
//   lanes        for each column, eight 64-bit accumulators, each below p * 2^32
//   pivots       for each column, the address of the monic row that begins there, or 0
//   live         the columns without a pivot that the last sweep left nonzero
//   rows         each a header of three words: length, address of the columns, address of the values

import { allocate, release } from "./memory";

const LANES: usize = 8;
const COLUMN_BYTES: usize = 64;

let prime: i64 = 0;
let reciprocal: f64 = 0;
let width: usize = 0;
let multipliers: usize = 0;
let lanes: usize = 0;
let pivots: usize = 0;
let live: usize = 0;
let liveCount: usize = 0;
let firstColumn: usize = 0;
let products: f64 = 0;

/** Forgets the last matrix and starts one with no pivots. Returns false when the memory is exhausted. */
export function begin(characteristic: i32, columns: usize): bool {
  prime = characteristic;
  reciprocal = 1.0 / <f64>characteristic;
  width = columns;
  firstColumn = columns;
  products = 0;
  release(0);
  multipliers = allocate(<f64>COLUMN_BYTES + <f64>columns * <f64>(COLUMN_BYTES + 8));
  if (!multipliers) return false;
  lanes = multipliers + COLUMN_BYTES;
  pivots = lanes + columns * COLUMN_BYTES;
  live = pivots + columns * 4;
  v128.store(multipliers, i64x2.splat(prime << 32), 32);
  memory.fill(lanes, 0, live - lanes);
  return true;
}

/** The entries of pivot rows that have been applied since `begin`, plus the columns swept. */
export function workDone(): f64 {
  return products;
}

export function setPivot(row: usize): void {
  store<usize>(pivots + 4 * load<usize>(load<usize>(row, 4)), row);
}

/** Puts a row into an empty lane. */
export function loadLane(lane: usize, row: usize): void {
  const length = load<usize>(row);
  const columns = load<usize>(row, 4);
  const values = load<usize>(row, 8);
  if (length > 0) firstColumn = min(firstColumn, load<usize>(columns));
  for (let i: usize = 0; i < length; i++) {
    store<u64>(lanes + load<usize>(columns + 4 * i) * COLUMN_BYTES + 8 * lane, load<u32>(values + 4 * i));
  }
}

/** The quotient is below 2^32, so its floating-point estimate is off by at most 1. */
function residue(value: i64): i64 {
  const rest = value - <i64>(<f64>value * reciprocal) * prime;
  const lifted = rest + ((rest >> 63) & prime) - prime;
  return lifted + ((lifted >> 63) & prime);
}

/** Subtracts p * 2^32 where it fits: an unsigned minimum on the high words does that without a branch. */
function bounded(sum: v128, excess: v128): v128 {
  return i32x4.min_u(sum, i32x4.sub(sum, excess));
}

/** Clears the row's first column in every lane, by subtracting multiples of the monic row. */
function eliminate(row: usize): void {
  const length = load<usize>(row);
  let column = load<usize>(row, 4);
  let value = load<usize>(row, 8);
  const end = column + 4 * length;
  const base = lanes;
  const first = base + load<usize>(column) * COLUMN_BYTES;
  for (let lane: usize = 0; lane < LANES; lane++) {
    const entry = residue(load<i64>(first + 8 * lane));
    store<u32>(multipliers + 4 * lane, <u32>select<i64>(prime - entry, 0, entry != 0));
    store<i64>(first + 8 * lane, 0);
  }
  const low = v128.load(multipliers);
  const high = v128.load(multipliers, 16);
  if (!v128.any_true(v128.or(low, high))) return;
  // Read from memory, since the compiler would otherwise build this vector anew for every entry.
  const excess = v128.load(multipliers, 32);
  products += <f64>length;
  for (column += 4, value += 4; column < end; column += 4, value += 4) {
    const factor = v128.load32_splat(value);
    const at = base + load<usize>(column) * COLUMN_BYTES;
    v128.store(at, bounded(i64x2.add(v128.load(at), i64x2.extmul_low_i32x4_u(low, factor)), excess));
    v128.store(at, bounded(i64x2.add(v128.load(at, 16), i64x2.extmul_high_i32x4_u(low, factor)), excess), 16);
    v128.store(at, bounded(i64x2.add(v128.load(at, 32), i64x2.extmul_low_i32x4_u(high, factor)), excess), 32);
    v128.store(
      at,
      bounded(i64x2.add(v128.load(at, 48), i64x2.extmul_high_i32x4_u(high, factor)), excess),
      48,
    );
  }
}

/** Reduces all lanes by the pivots, from left to right. */
export function sweep(): void {
  liveCount = 0;
  products += <f64>(width - firstColumn) / 4;
  for (let column = firstColumn; column < width; column++) {
    const at = lanes + column * COLUMN_BYTES;
    const any = v128.or(
      v128.or(v128.load(at), v128.load(at, 16)),
      v128.or(v128.load(at, 32), v128.load(at, 48)),
    );
    if (!v128.any_true(any)) continue;
    const pivot = load<usize>(pivots + 4 * column);
    if (pivot) eliminate(pivot);
    else store<usize>(live + 4 * liveCount++, column);
  }
  firstColumn = width;
}

/** Empties a swept lane into a new row, and returns its address, or 0 when the memory is exhausted. */
export function takeLane(lane: usize): usize {
  const row = allocate(<f64>(12 + 8 * liveCount));
  if (!row) return 0;
  const columns = row + 12;
  const values = columns + 4 * liveCount;
  let length: usize = 0;
  for (let i: usize = 0; i < liveCount; i++) {
    const column = load<usize>(live + 4 * i);
    const at = lanes + column * COLUMN_BYTES + 8 * lane;
    const entry = residue(load<i64>(at));
    store<i64>(at, 0);
    if (entry == 0) continue;
    store<usize>(columns + 4 * length, column);
    store<u32>(values + 4 * length++, <u32>entry);
  }
  // The values move up to the columns, so that a short row gives back the room it does not need.
  memory.copy(columns + 4 * length, values, 4 * length);
  release((columns + 8 * length + 15) & ~15);
  store<usize>(row, length);
  store<usize>(row, columns, 4);
  store<usize>(row, columns + 4 * length, 8);
  return row;
}

/** Scales a row that was just taken to be monic, makes it a pivot, and reduces the other lanes by it. */
export function promote(row: usize, leadingInverse: i32): void {
  const values = load<usize>(row, 8);
  const end = values + 4 * load<usize>(row);
  for (let at = values; at < end; at += 4) {
    store<u32>(at, <u32>residue(<i64>load<u32>(at) * <i64>leadingInverse));
  }
  setPivot(row);
  eliminate(row);
}

/** Puts all of a row but its first entry into an empty lane. */
export function loadTail(lane: usize, row: usize): void {
  loadLane(lane, row);
  store<u64>(lanes + load<usize>(load<usize>(row, 4)) * COLUMN_BYTES + 8 * lane, 0);
}
