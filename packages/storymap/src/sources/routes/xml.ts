import { Parser } from 'htmlparser2';
import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { decodeChunks } from '../../base/text.ts';

const MAX_DEPTH = 200;
/** Elements in which people leave HTML unescaped. It stays in their text, as markup. */
const RICH = new Set(['description', 'desc', 'cmt']);

/** Names are in lower case and without their namespace prefix, those of attributes too. */
export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  /** Empty for an element that holds other elements. */
  text: string;
  parent?: XmlElement;
}

/** Visits each element as it closes, and builds no tree. Entities that a file declares are never expanded. */
export function walkXml(file: InputFile, visit: (element: XmlElement) => void): void {
  let current: XmlElement | undefined;
  let isLeaf = false;
  let depth = 0;
  let markupDepth = 0;
  const fail = (cause: string): never => {
    throw new StorymapError(`${file.name} ${cause}`);
  };

  const parser = new Parser(
    {
      onprocessinginstruction(_name, content) {
        if (/!ENTITY/i.test(content)) fail('declares XML entities, which are not accepted. Export it again.');
      },
      onopentag(tag, found) {
        if (++depth > MAX_DEPTH) fail(`is damaged: its elements nest more than ${MAX_DEPTH} deep.`);
        if (current && RICH.has(current.name)) {
          const pairs = Object.entries(found).map(
            ([key, value]) => ` ${key}="${value.replaceAll('"', '&quot;')}"`,
          );
          current.text += `<${tag}${pairs.join('')}>`;
          markupDepth++;
          return;
        }
        const attributes: Record<string, string> = {};
        for (const key in found) attributes[localName(key)] = found[key];
        if (current) current.text = '';
        current = { name: localName(tag), attributes, text: '', parent: current };
        isLeaf = true;
      },
      ontext(text) {
        if (current && isLeaf) current.text += text;
      },
      onclosetag(tag, implied) {
        depth--;
        if (markupDepth > 0) {
          markupDepth--;
          if (!implied) current!.text += `</${tag}>`;
          return;
        }
        const element = current!;
        // The parser calls the end of <empty/> implied too.
        if (implied && (!isLeaf || element.text.trim()))
          fail(`is damaged: a <${tag.slice(0, 40)}> is never closed.`);
        current = element.parent;
        isLeaf = false;
        visit(element);
      },
    },
    { xmlMode: true },
  );
  for (const chunk of decodeChunks(file.bytes, file.name)) parser.write(chunk);
  if (current) fail(`is cut short: it ends inside <${current.name.slice(0, 40)}>. Get a new copy of it.`);
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1).toLowerCase();
}
