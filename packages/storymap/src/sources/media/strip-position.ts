// Takes out the metadata in which cameras and phones record where they were. Pixels and sound stay as they are.
import { blankBoxMetadata } from './strip-boxes.ts';

const PNG_METADATA = ['eXIf', 'iTXt', 'tEXt', 'zTXt'];

/** Any other kind of file comes back unchanged. */
export function withoutPosition(bytes: Uint8Array): Uint8Array {
  const start = latin1(bytes, 0, 12);
  if (start.startsWith('\xff\xd8\xff')) return bareJpeg(bytes);
  if (start.startsWith('\x89PNG')) return barePng(bytes);
  if (/^RIFF.{4}WEBP/s.test(start)) return bareWebp(bytes);
  if (/^.{4}(ftyp|moov|wide|mdat)/s.test(start)) return blankBoxMetadata(bytes);
  return start.startsWith('\x1aE\xdf\xa3') ? bareWebm(bytes) : bytes;
}

function bareJpeg(bytes: Uint8Array): Uint8Array {
  const kept = [bytes.subarray(0, 2)];
  let at = 2;
  while (at < bytes.length) {
    const marker = bytes[at + 1];
    // Between segments lies picture data, in which 0xFF is only ever followed by padding or a restart.
    if (bytes[at] !== 0xff || marker === 0 || marker === 0xff || (marker >= 0xd0 && marker <= 0xd7)) {
      let end = at;
      do end = bytes.indexOf(0xff, end + 1);
      while (end >= 0 && (bytes[end + 1] === 0 || (bytes[end + 1] >= 0xd0 && bytes[end + 1] <= 0xd7)));
      kept.push(bytes.subarray(at, (at = end < 0 ? bytes.length : end)));
      continue;
    }
    // After the end, phones append a video or more pictures, with positions of their own.
    if (marker === 0xd9) return joined([...kept, bytes.subarray(at, at + 2)]);
    const segment = bytes.subarray(at, (at += 2 + ((bytes[at + 2] << 8) | bytes[at + 3])));
    const name = latin1(segment, 4, 8);
    // JFIF, the colour profile and Adobe's colour transform decide how it looks.
    const isNeeded = (marker < 0xe0 || ['JFIF', 'ICC_', 'Adob'].includes(name)) && marker !== 0xfe;
    if (isNeeded) kept.push(segment);
    else if (name === 'Exif') kept.push(orientationSegment(segment.subarray(10)));
  }
  return joined(kept);
}

/** An Exif segment that only says which way up the picture is; empty if it is upright. */
function orientationSegment(tiff: Uint8Array): Uint8Array {
  const read = (at: number): number =>
    tiff[0] === 0x49 ? tiff[at] | (tiff[at + 1] << 8) : (tiff[at] << 8) | tiff[at + 1];
  const directory = read(tiff[0] === 0x49 ? 4 : 6);
  const entry = Array.from({ length: read(directory) }, (_, i) => directory + 2 + i * 12).find(
    (at) => read(at) === 0x0112,
  );
  const turn = entry ? read(entry + 8) : 1;
  if (!(turn > 1 && turn <= 8)) return new Uint8Array();
  const text = `\xff\xe1\0\x22Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0${String.fromCharCode(turn)}\0\0\0\0\0\0`;
  return Uint8Array.from(text, (char) => char.charCodeAt(0));
}

function barePng(bytes: Uint8Array): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const kept = [bytes.subarray(0, 8)];
  let at = 8;
  while (at + 12 <= bytes.length) {
    const chunk = bytes.subarray(at, (at += 12 + view.getUint32(at)));
    if (!PNG_METADATA.includes(latin1(chunk, 4, 8))) kept.push(chunk);
  }
  return joined([...kept, bytes.subarray(at)]);
}

function bareWebp(bytes: Uint8Array): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const kept = [bytes.subarray(0, 12)];
  for (let at = 12; at + 8 <= bytes.length;) {
    const chunk = bytes.subarray(at, (at += 8 + 2 * Math.ceil(view.getUint32(at + 4, true) / 2)));
    if (!['EXIF', 'XMP '].includes(latin1(chunk, 0, 4))) kept.push(chunk);
  }
  const bare = joined(kept);
  new DataView(bare.buffer).setUint32(4, bare.length - 8, true);
  // The flags that announce those two chunks.
  if (latin1(bare, 12, 16) === 'VP8X') bare[20] &= ~0b1100;
  return bare;
}

/** A converter carries a phone's position over as a tag such as LOCATION +51.2082+003.2248/. */
function bareWebm(bytes: Uint8Array): Uint8Array {
  const bare = new Uint8Array(bytes);
  for (let at = bare.indexOf(0x4c); at >= 0; at = bare.indexOf(0x4c, at + 1)) {
    if (bare[at + 1] !== 0x4f) continue;
    const found = /^(LOCATION.{0,40}?)([-+]\d+\.\d+[-+][-+\d.]+\/?)/s.exec(latin1(bare, at, at + 100));
    if (found) bare.fill(0x20, at + found[1].length, at + found[0].length);
  }
  return bare;
}

function latin1(bytes: Uint8Array, from: number, to: number): string {
  return String.fromCharCode(...bytes.subarray(from, to));
}

function joined(parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}
