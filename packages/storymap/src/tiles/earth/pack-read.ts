import { AREA_KINDS, GRID_KINDS, LINE_KINDS, type EarthTile, type TileGrid } from './format.ts';

/** Every file but the index is a zlib stream, since many hosts compress nothing. */
export async function inflate(bytes: Uint8Array): Promise<Uint8Array> {
  // A Blob would take the bytes through another process, which costs a busy page several frames.
  const stream = new Response(bytes as Uint8Array<ArrayBuffer>).body!;
  const reply = new Response(stream.pipeThrough(new DecompressionStream('deflate')));
  return new Uint8Array(await reply.arrayBuffer());
}

/** Decodes an inflated pack. docs/world.md gives the layout. */
export function readPack(bytes: Uint8Array): EarthTile[] {
  let at = 0;
  const count = (): number => {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = bytes[at++];
      value |= (byte & 127) << shift;
      if (!(byte > 127)) return value;
    }
  };
  const signed = (): number => {
    const value = count();
    return (value >>> 1) ^ -(value & 1);
  };
  const list = <T>(item: () => T): T[] => Array.from({ length: count() }, item);
  const byKind = <K extends string, T>(kinds: readonly K[], item: () => T): Partial<Record<K, T>> =>
    Object.fromEntries(list(() => [kinds[count()], item()])) as Partial<Record<K, T>>;

  const paths = (): Int16Array[] => {
    let [x, y] = [0, 0];
    return list(count).map((points) => {
      const path = new Int16Array(points * 2);
      for (let i = 0; i < path.length; i += 2) {
        path[i] = x += signed();
        path[i + 1] = y += signed();
      }
      return path;
    });
  };

  const grid = (): TileGrid => {
    const cells = count();
    const step = count() / 1000;
    const side = cells + 1;
    const values = new Float32Array(side * side);
    for (let i = 0; i < values.length; i++) values[i] = predict(values, i, side) + signed();
    for (let i = 0; i < values.length; i++) values[i] *= step;
    return { cells, values };
  };

  return list(() => ({
    areas: byKind(AREA_KINDS, paths),
    lines: byKind(LINE_KINDS, paths),
    grids: byKind(GRID_KINDS, grid),
    labels: (() => {
      const length = count();
      return JSON.parse(new TextDecoder().decode(bytes.subarray(at, (at += length))));
    })(),
  }));
}

/** What the corners to the west and north suggest for the next one. A grid stores how far off that is. */
export function predict(values: Float32Array, i: number, side: number): number {
  if (i < side) return i > 0 ? values[i - 1] : 0;
  return i % side > 0 ? values[i - 1] + values[i - side] - values[i - side - 1] : values[i - side];
}
