const SLAB_BYTES = 256 * 1024;

let slab = new ArrayBuffer(0);
let used = 0;

/** Zeroed room for typed arrays, cut from a shared buffer: a buffer of their own costs more than specialising does. */
export function room(bytes: number): [buffer: ArrayBuffer, offset: number] {
  const aligned = Math.ceil(bytes / 8) * 8;
  if (used + aligned > slab.byteLength) {
    slab = new ArrayBuffer(Math.max(SLAB_BYTES, aligned));
    used = 0;
  }
  used += aligned;
  return [slab, used - aligned];
}

export function packed(words: readonly number[]): Int32Array {
  const [buffer, offset] = room(words.length * 4);
  const array = new Int32Array(buffer, offset, words.length);
  for (let index = 0; index < words.length; index++) array[index] = words[index];
  return array;
}
