/** Sorts part of an array in place. A short part is sorted by insertion, since making a view would cost more. */
export function sortSlice(values: Int32Array, start: number, end: number): void {
  if (end - start > 32) return void values.subarray(start, end).sort();
  for (let next = start + 1; next < end; next++) {
    const value = values[next];
    let slot = next;
    for (; slot > start && values[slot - 1] > value; slot--) values[slot] = values[slot - 1];
    values[slot] = value;
  }
}
