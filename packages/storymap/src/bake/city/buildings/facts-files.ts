import { contentHash } from '../../../base/content-hash.ts';
import type { FileMap } from '../../../base/files.ts';
import type { LocalFrame } from '../../../geo/frame.ts';
import { JsonWriter } from '../../writers/json-write.ts';
import { writeFacts, writeOutline } from './facts.ts';
import type { Building } from './types.ts';

export interface FactsFile {
  path: string;
  bytes: Uint8Array;
  buildings: Building[];
  /** Where in `bytes` each building's JSON starts, and where it ends but for its outline and closing brace. */
  spans: number[];
}

/** Writes `TileFacts` files. Each building is encoded once, for its leaf, and copied into coarser tiles. */
export class FactsFiles {
  readonly #frame: LocalFrame;
  readonly #files: FileMap;
  readonly #json = new JsonWriter();

  constructor(frame: LocalFrame, files: FileMap) {
    this.#frame = frame;
    this.#files = files;
  }

  /** `owners` has the building of each row, and a building's rows follow each other. */
  writeLeaf(owners: Building[]): FactsFile {
    return this.#write(owners, (building) => {
      writeFacts(this.#json, building, this.#frame);
      const end = this.#json.length;
      writeOutline(this.#json, building);
      return end;
    });
  }

  /** The same for some of the buildings of `children`, in their order. */
  writeCoarse(owners: Building[], children: FactsFile[]): FactsFile {
    let child = 0;
    let at = -1;
    return this.#write(owners, (building) => {
      while ((at = children[child].buildings.indexOf(building, at + 1)) < 0) child++;
      const { bytes, spans } = children[child];
      this.#json.bytes(bytes.subarray(spans[at * 2], spans[at * 2 + 1]));
      return this.#json.length;
    });
  }

  /** `addBuilding` returns the end of its span. */
  #write(owners: Building[], addBuilding: (building: Building) => number): FactsFile {
    const json = this.#json;
    const buildings: Building[] = [];
    const spans: number[] = [];
    const rows: number[] = [];
    json.syntax('{"buildings":[');
    for (const building of owners) {
      if (building !== buildings.at(-1)) {
        if (buildings.push(building) > 1) json.syntax(',');
        spans.push(json.length, addBuilding(building));
        json.syntax('}');
      }
      rows.push(buildings.length - 1);
    }
    json.syntax('],"rows":');
    json.value(rows);
    json.syntax('}');

    const bytes = json.take();
    const path = `facts/${this.#files.size.toString(36)}-${contentHash([bytes])}.json`;
    this.#files.set(path, bytes);
    return { path, bytes, buildings, spans };
  }
}
