import type { Media } from '../../story/schema.ts';
import { linkIn } from '../tables/columns.ts';

const EXTENSIONS: [RegExp, Media['type']][] = [
  [/\.(jpe?g|jfif|png|gif|webp|avif|svg|hei[cf])$/i, 'image'],
  [/\.(mp3|m4a|aac|wav|og[ga]|opus|flac)$/i, 'audio'],
  [/\.(mp4|m4v|mov|webm|ogv)$/i, 'video'],
];
/** Hosts that serve pictures under names with no ending, and queries that ask for one. */
const PICTURES =
  /^https?:\/\/[^/]*(googleusercontent\.com|usercontent\.google\.com|ggpht\.com|images\.unsplash\.com|pbs\.twimg\.com|picsum\.photos)\/|[?&](format|fm)=(jpe?g|png|webp)\b/i;
/** Pages about a file, which end like the file itself. */
const PAGES =
  /\/wiki\/(?!Special:)[^/]+:|^https?:\/\/(www\.)?(github\.com\/.*\/blob\/(?!.*raw=true)|dropbox\.com\/(?!.*(raw|dl)=1))/i;

/** What an address plays as, by its look alone. Nothing for a page, and for whatever cannot be told. */
export function mediaTypeOfAddress(src: string): Media['type'] | undefined {
  const inline = /^data:(image|audio|video)\//.exec(src)?.[1];
  if (inline) return inline as Media['type'];
  if (PAGES.test(src)) return undefined;
  const path = src.includes('://') ? src.split(/[?#]/, 1)[0] : src;
  return (
    EXTENSIONS.find(([pattern]) => pattern.test(path))?.[1] ?? (PICTURES.test(src) ? 'image' : undefined)
  );
}

/** The addresses in a cell, which may list several. A comma or a space inside one is left alone. */
export function addressesIn(cell: string): string[] {
  if (cell.startsWith('data:')) return [cell];
  const parts = (linkIn(cell)?.href ?? cell).split(
    /[|\n]|[,;\s](?=https?:\/\/)|(?<=\.(?:jpe?g|png|gif|webp|avif|heic|mp[34]|m4a|mov|wav))[,; ]/i,
  );
  return parts.flatMap((part) => part.trim().replace(/[,;]$/, '').replace(/^\/\//, 'https://') || []);
}
