import type { Media } from 'storymap';
import { isHeic, withoutPosition } from 'storymap/internal';
import { runJob } from '../../jobs/run-job.ts';
import { formatBytes } from '../../ui/format.ts';

const LONGEST_SIDE_PX = 2000;
const MAX_RECORDING_BYTES = 200e6;
const RECORDING_EXTENSIONS = /\.(mp3|m4a|aac|wav|ogg|oga|opus|flac|mp4|m4v|mov|webm|ogv)$/i;

export interface PreparedMedia {
  name: string;
  facts: Pick<Media, 'type' | 'width' | 'height'>;
  bytes: Uint8Array;
}

/** Makes a chosen file fit to publish. */
export async function prepareMedia(given: File): Promise<PreparedMedia> {
  const file = await withoutHeic(given);
  const address = URL.createObjectURL(file);
  try {
    const extension = RECORDING_EXTENSIONS.exec(file.name)?.[1].toLowerCase();
    return await (extension ? prepareRecording(file, address, extension) : prepareImage(file, address));
  } finally {
    URL.revokeObjectURL(address);
  }
}

/** Only Safari shows HEIC. */
async function withoutHeic(file: File): Promise<File> {
  if (!isHeic(new Uint8Array(await file.slice(0, 12).arrayBuffer()))) return file;
  const jpeg = await runJob('heicToJpeg', file);
  if (!jpeg) throw new Error(`${file.name} is a HEIC photo that is damaged or cut short. Export it again.`);
  return new File([jpeg as BlobPart], file.name, { type: 'image/jpeg' });
}

/** Drawing applies the EXIF orientation, and what a canvas encodes has no place, time or camera. */
async function prepareImage(file: File, address: string): Promise<PreparedMedia> {
  const image = Object.assign(new Image(), { src: address });
  await image.decode().catch(() => {
    throw new Error(
      `${file.name} is not a picture, sound or video that this browser can read. Use JPEG, PNG, MP3 or MP4.`,
    );
  });
  const longestPx = Math.max(image.naturalWidth, image.naturalHeight);
  const scale =
    file.type === 'image/svg+xml' ? LONGEST_SIDE_PX / longestPx : Math.min(1, LONGEST_SIDE_PX / longestPx);
  const width = Math.max(1, Math.round(image.naturalWidth * scale));
  const height = Math.max(1, Math.round(image.naturalHeight * scale));
  // A GIF has no EXIF, and would lose its motion.
  if (scale === 1 && (await file.slice(0, 4).text()) === 'GIF8')
    return named(file, file, 'gif', { type: 'image', width, height });

  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, width, height);
  const isPhoto = file.type === 'image/jpeg';
  // Charts and cut-outs need sharp edges or transparency. Safari cannot write WebP and gives PNG.
  const blob = await canvas.convertToBlob({
    type: isPhoto ? 'image/jpeg' : 'image/webp',
    quality: isPhoto ? 0.85 : 0.9,
  });
  return named(file, blob, isPhoto ? 'jpg' : blob.type.replace('image/', ''), {
    type: 'image',
    width,
    height,
  });
}

async function prepareRecording(file: File, address: string, extension: string): Promise<PreparedMedia> {
  if (file.size > MAX_RECORDING_BYTES) {
    throw new Error(
      `${file.name} is ${formatBytes(file.size)}. Shorten or compress it to under ${formatBytes(MAX_RECORDING_BYTES)}.`,
    );
  }
  const player = Object.assign(document.createElement('video'), { preload: 'metadata', src: address });
  await new Promise((resolve, reject) => {
    player.addEventListener('loadedmetadata', resolve);
    player.addEventListener('error', () =>
      reject(new Error(`This browser cannot play ${file.name}. Convert it to MP4 or MP3 and add that.`)),
    );
  });
  const { videoWidth: width, videoHeight: height } = player;
  const bare = new Blob([withoutPosition(new Uint8Array(await file.arrayBuffer())) as BlobPart]);
  return named(file, bare, extension, width ? { type: 'video', width, height } : { type: 'audio' });
}

async function named(
  original: File,
  content: Blob,
  extension: string,
  facts: PreparedMedia['facts'],
): Promise<PreparedMedia> {
  const name = `${original.name.replace(/\.\w+$/, '').replaceAll('.', ' ')}.${extension}`;
  return { name, facts, bytes: new Uint8Array(await content.arrayBuffer()) };
}
