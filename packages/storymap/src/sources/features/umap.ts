import { listOf, objectOf, type JsonObject } from '../files/json.ts';

/** A backup's layers, one after another. Its own geometry is only the middle of the map. */
export function uMapFeatures(backup: JsonObject): JsonObject {
  const featuresOf = (layer: unknown): unknown[] => [
    ...listOf(objectOf(layer).features),
    ...listOf(objectOf(layer).layers).flatMap(featuresOf),
  ];
  return { name: objectOf(backup.properties).name, features: featuresOf(backup) };
}

/** uMap's own marks for pictures, frames and links, which its GeoJSON keeps too, as HTML. */
export function withoutUMapMarkup(properties: JsonObject): JsonObject {
  const { description } = properties;
  if (typeof description !== 'string' || !/(\{\{|\[\[)https?:/.test(description)) return properties;
  const quoted = (address: string): string => `"${address.replaceAll('"', '%22')}"`;
  const html = description
    .replace(
      /\{\{\{(https?:[^|{}]+)[^{}]*\}\}\}/g,
      (_, src: string) => `<iframe src=${quoted(src)}></iframe>`,
    )
    .replace(/\{\{(https?:[^|{}]+)[^{}]*\}\}/g, (_, src: string) => `<img src=${quoted(src)}>`)
    .replace(
      /\[\[(https?:[^|[\]]+)(?:\|([^[\]]*))?\]\]/g,
      (_, href: string, text = href) => `<a href=${quoted(href)}>${text}</a>`,
    )
    .replace(/\*\*([^*\n]+)\*\*/g, '<b>$1</b>')
    .replace(/\*([^*\n]+)\*/g, '<i>$1</i>')
    .replace(/^#{1,3} (.*)$/gm, '<h3>$1</h3>');
  return { ...properties, description: html };
}
