// The engine's inner loops, in AssemblyScript. `npm run build` compiles them to WebAssembly. Memory is handed out in
// order, and given back all at once.

let free: usize = 0;

/** Gives back everything from this address on. */
export function release(address: usize): void {
  free = max(address, (__heap_base + 63) & ~63);
}

/** Reserves bytes, or returns 0 when the memory is exhausted. */
export function allocate(bytes: f64): usize {
  const end = (<u64>free + <u64>bytes + 15) & ~15;
  if (end >= 0xffff0000) return 0;
  const missingPages = <i32>(end >> 16) + 1 - memory.size();
  if (missingPages > 0 && memory.grow(missingPages + 64) < 0 && memory.grow(missingPages) < 0) return 0;
  const address = free;
  free = <usize>end;
  return address;
}
