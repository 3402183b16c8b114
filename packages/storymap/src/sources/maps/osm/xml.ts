import { SaxesParser } from 'saxes';
import { StorymapError } from '../../../base/errors.ts';
import type { InputFile } from '../../../base/files.ts';
import { emptyTags, type Tags } from '../../../base/tags.ts';
import { decodeChunks } from '../../../base/text.ts';
import type { LonLat } from '../../../geo/types.ts';
import { numberOf } from '../../files/json.ts';
import { remarkError } from './overpass-error.ts';
import { positionOf, type OsmMember, type OsmStore, type Positions } from './store.ts';

interface OpenElement {
  attributes: Record<string, string>;
  tags?: Tags;
  refs: number[];
  positions: Positions;
  members: OsmMember[];
  centre?: LonLat;
}

const ELEMENTS: ReadonlySet<string> = new Set(['node', 'way', 'relation']);

/** Reads OSM XML, Overpass's and JOSM's included, yielding the fraction done now and then. */
export function* readOsmXml({ name, bytes }: InputFile, store: OsmStore): Generator<number> {
  const parser = new SaxesParser();
  let open: OpenElement | undefined;
  let ended = false;
  parser.on('doctype', (text) => {
    if (text.includes('<!ENTITY'))
      throw new StorymapError(`${name} defines XML entities, which OSM data never does.`);
  });
  parser.on('error', (error) => {
    if (ended) throw new StorymapError(`${name} is cut short: its XML does not end. Get a new copy of it.`);
    throw new StorymapError(
      `${name} is not valid XML at line ${parser.line}: ${error.message.replace(/^[\d:]+ /, '')}`,
    );
  });
  parser.on('opentag', ({ name: tag, attributes }) => {
    if (ELEMENTS.has(tag)) open = { attributes, refs: [], positions: [], members: [] };
    else if (open) addChild(open, tag, attributes);
    else if (tag === 'bounds') store.addBounds(attributes);
    else if (tag === 'remark') {
      parser.on('text', (text) => {
        throw remarkError(name, text);
      });
    }
  });
  parser.on('closetag', ({ name: tag }) => {
    if (!open || !ELEMENTS.has(tag)) return;
    addElement(store, tag, open);
    open = undefined;
  });
  let done = 0;
  for (const chunk of decodeChunks(bytes, name)) {
    // Blank lines above the declaration are an error in XML, and harmless.
    parser.write(done === 0 ? chunk.trimStart() : chunk);
    yield Math.min(1, (done += chunk.length) / bytes.length);
  }
  ended = true;
  parser.close();
}

function addChild(open: OpenElement, tag: string, attributes: Record<string, string>): void {
  if (tag === 'tag' && attributes.k && attributes.v) (open.tags ??= emptyTags())[attributes.k] = attributes.v;
  else if (tag === 'member')
    open.members.push({
      type: attributes.type,
      ref: numberOf(attributes.ref),
      role: attributes.role ?? '',
    });
  else if (tag === 'center') open.centre = positionOf(numberOf(attributes.lon), numberOf(attributes.lat));
  else if (tag === 'nd') {
    const position = positionOf(numberOf(attributes.lon), numberOf(attributes.lat));
    const member = open.members.at(-1);
    (member ? (member.positions ??= []) : open.positions).push(position);
    if (attributes.ref) open.refs.push(numberOf(attributes.ref));
  }
}

function addElement(
  store: OsmStore,
  tag: string,
  { attributes, tags, refs, positions, members, centre }: OpenElement,
): void {
  const id = numberOf(attributes.id);
  // JOSM keeps what its user deleted until that is uploaded.
  if (Number.isNaN(id) || attributes.action === 'delete' || attributes.visible === 'false') return;
  if (tag === 'node') store.addNode(id, numberOf(attributes.lon), numberOf(attributes.lat), tags);
  else if (tag === 'way')
    store.addWay({ id, refs, tags, positions: positions.some(Boolean) ? positions : undefined, centre });
  else store.addRelation({ id, members, tags: tags ?? {}, centre });
}
