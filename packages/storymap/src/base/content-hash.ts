/** Eight hex digits that change with the content, for file names that no cache can serve stale. */
export function contentHash(contents: Iterable<Uint8Array>): string {
  let hash = 0x811c9dc5;
  for (const bytes of contents) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let at = 0;
    for (; at + 4 <= bytes.length; at += 4) hash = mix(hash, view.getInt32(at, true));
    for (; at < bytes.length; at++) hash = mix(hash, bytes[at]);
  }
  return (hash >>> 0).toString(16).padStart(8, '0');
}

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}
