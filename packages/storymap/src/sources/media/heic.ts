// Only Safari shows HEIC, so it is decoded here, by libheif.
import decode from 'heic-decode';

const MAX_SIDE_PX = 2016;
const QUALITY = 0.85;

/** Upright, and no larger than a story needs. */
export async function heicToJpeg(bytes: Uint8Array): Promise<Uint8Array> {
  const { data, width, height } = shrunk(await decode({ buffer: bytes }));
  if (!('OffscreenCanvas' in globalThis)) {
    const { encode } = await import('jpeg-js');
    return new Uint8Array(encode({ data, width, height }, QUALITY * 100).data);
  }
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d')!.putImageData(new ImageData(data, width, height), 0, 0);
  return new Uint8Array(
    await (await canvas.convertToBlob({ type: 'image/jpeg', quality: QUALITY })).arrayBuffer(),
  );
}

/** By a whole factor, each pixel the mean of a square. */
function shrunk(full: Awaited<ReturnType<typeof decode>>): {
  width: number;
  height: number;
  data: Uint8ClampedArray<ArrayBuffer>;
} {
  const factor = Math.ceil(Math.max(full.width, full.height) / MAX_SIDE_PX);
  const [width, height] = [full.width, full.height].map((side) => Math.max(1, Math.floor(side / factor)));
  const data = new Uint8ClampedArray(width * height * 4);
  for (let i = 0; i < data.length; i++) {
    const corner = (Math.floor((i >> 2) / width) * full.width + ((i >> 2) % width)) * factor * 4 + (i & 3);
    let sum = 0;
    for (let y = 0; y < factor; y++)
      for (let x = 0; x < factor; x++) sum += full.data[corner + (y * full.width + x) * 4];
    data[i] = sum / factor ** 2;
  }
  return { width, height, data };
}
