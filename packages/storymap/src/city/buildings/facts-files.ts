import type { FileMap } from '../../files.ts';
import type { LocalFrame } from '../../geo/frame.ts';
import { contentHash } from '../../tiles/content-hash.ts';
import { factsOf, outlineOf } from './facts.ts';
import type { Building } from './types.ts';

/** Writes `TileFacts` files. Each building is encoded once, for its leaf, and copied into coarser tiles. */
export class FactsFiles {
  readonly #frame: LocalFrame;
  readonly #files: FileMap;
  readonly #encoder = new TextEncoder();
  /** Its JSON without the closing brace. */
  readonly #encoded = new Map<Building, Uint8Array>();
  #buffer = new Uint8Array(1 << 16);
  #length = 0;

  constructor(frame: LocalFrame, files: FileMap) {
    this.#frame = frame;
    this.#files = files;
  }

  /** `owners` has the building of each row, and a building's rows follow each other. Returns the path. */
  write(owners: Building[], leaf: boolean): string {
    const rows: number[] = [];
    const fresh: [Building, number, number][] = [];
    let count = 0;
    this.#length = 0;
    this.#addText('{"buildings":[');
    owners.forEach((building, row) => {
      if (building !== owners[row - 1]) {
        if (count++ > 0) this.#addByte(0x2c);
        const start = this.#length;
        const known = this.#encoded.get(building);
        if (known) this.#addBytes(known);
        else {
          this.#addText(JSON.stringify(factsOf(building, this.#frame)));
          fresh.push([building, start, --this.#length]);
        }
        if (leaf) this.#addText(`,"outline":${JSON.stringify(outlineOf(building))}`);
        this.#addByte(0x7d);
      }
      rows.push(count - 1);
    });
    this.#addText(`],"rows":[${rows.join()}]}`);

    const bytes = this.#buffer.slice(0, this.#length);
    for (const [building, start, end] of fresh) this.#encoded.set(building, bytes.subarray(start, end));
    const path = `facts/${this.#files.size.toString(36)}-${contentHash([bytes])}.json`;
    this.#files.set(path, bytes);
    return path;
  }

  #addText(text: string): void {
    this.#reserve(text.length * 3);
    this.#length += this.#encoder.encodeInto(text, this.#buffer.subarray(this.#length)).written;
  }

  #addBytes(bytes: Uint8Array): void {
    this.#reserve(bytes.length);
    this.#buffer.set(bytes, this.#length);
    this.#length += bytes.length;
  }

  #addByte(byte: number): void {
    this.#reserve(1);
    this.#buffer[this.#length++] = byte;
  }

  #reserve(byteCount: number): void {
    if (this.#length + byteCount <= this.#buffer.length) return;
    const larger = new Uint8Array((this.#length + byteCount) * 2);
    larger.set(this.#buffer);
    this.#buffer = larger;
  }
}
