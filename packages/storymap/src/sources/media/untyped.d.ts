declare module 'heic-decode' {
  export default function decode(input: {
    buffer: Uint8Array;
  }): Promise<{ width: number; height: number; data: Uint8ClampedArray }>;
}

// The build that reads JPEG and HEIC and asks for none of Node's modules.
declare module 'exifr/dist/lite.esm.mjs' {
  export { default } from 'exifr';
}
