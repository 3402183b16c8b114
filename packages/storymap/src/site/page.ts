import { addressOf, encodePath } from '../article/addresses.ts';
import { safe, type Html } from '../article/html.ts';
import { directionOf, localeOf } from '../article/locale.ts';
import { plainText } from '../article/markdown.ts';
import { paletteOf } from '../article/palette.ts';
import { ARTICLE_STYLES } from '../article/styles.ts';
import { contentHash } from '../base/content-hash.ts';
import { StorymapError } from '../base/errors.ts';
import { isWebAddress, parseUrl, type FileMap } from '../base/files.ts';
import type { Story } from '../story/schema.ts';
// oxlint-disable-next-line no-restricted-imports -- Themes are plain data.
import { resolveTheme } from '../themes/themes.ts';
import { scriptsFor } from './scripts.ts';

/** A file that the script will ask for, to be fetched while the script itself is. */
export interface Preload {
  path: string;
  /** For a tile: the screens whose first view shows it. */
  media?: string;
}

interface Page {
  story: Story;
  article: Html;
  preloads: Preload[];
  url?: string;
}

const SUMMARY_LETTERS = 200;
const PLACES = /<html[^>]*>|<title>.*?<\/title>|<\/head>|<story-map[^>]*><\/story-map>/gs;

/** The reader app's files, with the story written into its page and a style sheet for that text. */
export function fillPage(template: FileMap, { story, article, preloads, url }: Page): FileMap {
  const page = new TextDecoder().decode(template.get('index.html'));
  if (page.match(PLACES)?.length !== 4) {
    throw new StorymapError('The reader app is missing or damaged. Build or install Storymap again.');
  }
  const encoder = new TextEncoder();
  const palette = paletteOf(story.theme).map((declaration) => declaration.join(': '));
  const pageStyles = `:root { ${palette.join('; ')} }
body { margin: 0; }
story-map { display: block; }
@page { margin: 18mm; }
@media screen { :root { background: var(--sm-background); } }`;
  const styles = encoder.encode(pageStyles + ARTICLE_STYLES);
  const stylesPath = `assets/story-${contentHash([styles])}.css`;

  const { wanted, unwanted } = scriptsFor(story, template);
  const scripts = wanted
    .filter((path) => !page.includes(path))
    .map((path) => safe`<link rel="modulepreload" crossorigin href="${path}">`);
  const fetches = preloads.map(({ path, media }) => {
    const tile = media && safe`media="${media}" fetchpriority="low"`;
    return safe`<link rel="preload" as="fetch" crossorigin href="${encodePath(path)}" ${tile}>`;
  });
  const fillings: Record<string, Html> = {
    '<ht': safe`<html lang="${localeOf(story.lang)}" dir="${directionOf(story.lang)}">`,
    '<ti': safe`${describePage(story, url)}<link rel="stylesheet" href="${stylesPath}" />`,
    '</h': safe`${scripts}${fetches}</head>`,
    '<st': safe`<story-map src="story.json">${article}</story-map>`,
  };
  // In one pass, so that nothing a story says is ever taken for a place to fill.
  const filled = page.replace(PLACES, (found) => fillings[found.slice(0, 3)].markup);
  const kept = [...template].filter(([path]) => !unwanted.includes(path));
  return new Map([...kept, ['index.html', encoder.encode(filled)], [stylesPath, styles]]);
}

function describePage(story: Story, url?: string): Html {
  const title = story.title || 'Storymap';
  const summary = shorten(
    story.subtitle || plainText(story.chapters.find(({ text }) => text.trim())?.text ?? ''),
  );
  const picture = story.chapters.flatMap(({ media }) => media ?? []).find(({ type }) => type === 'image');
  const home = url && homeOf(url);
  const image = picture && addressOf(picture.src, (path) => (home ?? '') + encodePath(path));
  const named = {
    description: summary,
    author: story.byline,
    'theme-color': resolveTheme(story.theme).page.background,
    'twitter:card': image ? 'summary_large_image' : 'summary',
  };
  const social = {
    type: 'article',
    title,
    description: summary,
    url: home,
    image,
    'image:alt': picture?.alt,
  };
  return safe`<title>${title}</title>${[
    ...Object.entries(named).map(([name, text]) => text && safe`<meta name="${name}" content="${text}" />`),
    ...Object.entries(social).map(
      ([name, text]) => text && safe`<meta property="og:${name}" content="${text}" />`,
    ),
  ]}`;
}

function homeOf(url: string): string {
  if (isWebAddress(url) && parseUrl(url)) return url.replace(/(\/index\.html|\/)?([?#].*)?$/, '/');
  throw new StorymapError(`Expected the site's address, such as https://example.org/tour/, found "${url}".`);
}

function shorten(text: string): string {
  if (text.length <= SUMMARY_LETTERS) return text;
  return `${[...text]
    .slice(0, SUMMARY_LETTERS)
    .join('')
    .replace(/\s+\S*$/, '')}…`;
}
