import type { Media } from '../../story/schema.ts';
import { withoutPosition } from './strip-position.ts';

/** Patterns for a file's first bytes, read as Latin-1. */
const KINDS: [RegExp, extension: string, Media['type']][] = [
  [/^\xff\xd8\xff/, 'jpg', 'image'],
  [/^\x89PNG/, 'png', 'image'],
  [/^GIF8/, 'gif', 'image'],
  [/^RIFF.{4}WEBP/s, 'webp', 'image'],
  [/^.{4}ftypavi[fs]/s, 'avif', 'image'],
  [/^(ID3|\xff[\xe3\xf2\xf3\xfa\xfb])/, 'mp3', 'audio'],
  [/^.{4}ftypM4[AB]/s, 'm4a', 'audio'],
  [/^RIFF.{4}WAVE/s, 'wav', 'audio'],
  [/^OggS/, 'ogg', 'audio'],
  [/^fLaC/, 'flac', 'audio'],
  [/^.{4}ftypqt/s, 'mov', 'video'],
  [/^.{4}ftyp/s, 'mp4', 'video'],
  [/^.E\xdf\xa3/s, 'webm', 'video'],
];

export function isHeic(bytes: Uint8Array): boolean {
  return /^.{4}ftyp(hei[cx]|mif1)/s.test(String.fromCharCode(...bytes.subarray(0, 12)));
}

/** A picture, sound or video in a form that browsers play, typed by its content. Nothing for any other file. */
export async function playableFile(
  given: Uint8Array,
): Promise<{ bytes: Uint8Array; extension: string; type: Media['type'] } | undefined> {
  const bytes = isHeic(given)
    ? await (await import('./heic.ts')).heicToJpeg(given).catch(() => undefined)
    : given;
  const start = String.fromCharCode(...(bytes?.subarray(0, 12) ?? []));
  const [, extension, type] = KINDS.find(([pattern]) => pattern.test(start)) ?? [];
  return type && { bytes: withoutPosition(bytes!), extension: extension!, type };
}
