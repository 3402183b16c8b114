import type { Chapter, Media, Story } from '../story/schema.ts';
import { stopNumbers } from '../story/stop-numbers.ts';
import { encodePart } from './addresses.ts';
import { renderFigures, type RouteFigures } from './figures.ts';
import { safe, type Html } from './html.ts';
import { directionOf, localeOf } from './locale.ts';
import { renderMarkdown, type FileAddress } from './markdown.ts';
import { stringsOf, type Strings } from './strings.ts';
import { MAX_ROOM_HALVES, PATH_SCREENS } from './styles.ts';

export interface ArticleOptions extends RouteFigures {
  fileAddress: FileAddress;
  /** Put before a chapter's id in its link, to tell two stories on a page apart. */
  linkPrefix?: string;
  /** One for the cover, each chapter and the closing overview. */
  flatMaps?: Html[];
  /** For the same: screens of scrolling that the way to each deserves. */
  screens?: number[];
  attribution?: string[];
  gpxAddress?: string;
}

/** What the head has between two cards anyway. */
const USUAL_SCREENS = 0.7;

/** A story's text as one `<article>`: the same markup in a built page and in the element. */
export function renderArticle(story: Story, options: ArticleOptions): Html {
  const strings = stringsOf(story);
  const numbers = new Intl.NumberFormat(localeOf(story.lang));
  const flat = (index: number): Html => safe`<div class="sm-flat">${options.flatMaps?.[index]}</div>`;
  // An attribute, as a strict Content-Security-Policy allows no inline style.
  const room = (index: number, givenScreens = USUAL_SCREENS): Html | false => {
    const halves = Math.min(
      MAX_ROOM_HALVES,
      Math.round(2 * ((options.screens?.[index] ?? 0) - givenScreens)),
    );
    return halves > 0 && safe` data-room="${halves}"`;
  };
  const counted = stopNumbers(story.chapters);
  const chapters = story.chapters.map((chapter, index) => {
    const number = counted[index] ? numbers.format(counted[index]) : '';
    const href = `#${options.linkPrefix ?? ''}${encodePart(chapter.id)}`;
    return safe`<div class="sm-step"${room(index + 1)}>
      <section class="sm-card" part="chapter" data-chapter="${chapter.id}" id="${chapter.id}" tabindex="-1">
        <a class="sm-number" href="${href}" aria-label="${number && `${number}. `}${strings.chapterLink}">${number}</a>
        ${renderChapter(chapter, options)}${flat(index + 1)}
      </section>
    </div>`;
  });
  return safe`<article
    class="sm-article"
    lang="${localeOf(story.lang)}"
    dir="${directionOf(story.lang)}"
    data-layout="${story.layout ?? 'side'}"
  >
    <div class="sm-step sm-cover">
      <div class="sm-card" part="cover" tabindex="-1">
        ${story.title && safe`<h1 part="title">${story.title}</h1>`}
        ${story.subtitle && safe`<p class="sm-subtitle">${story.subtitle}</p>`}
        ${story.byline && safe`<p class="sm-byline">${story.byline}</p>`}
        <p class="sm-cue">${strings.scroll}</p>
        ${flat(0)}
      </div>
    </div>
    ${chapters.length ? chapters : story.path.waypoints.length > 1 && safe`<div class="sm-journey"></div>`}
    <div class="sm-step sm-closing"${room(chapters.length + 1, chapters.length ? USUAL_SCREENS : PATH_SCREENS)}>
      <div class="sm-card" part="closing" tabindex="-1">
        ${renderClosing(story, strings, options)}${flat(chapters.length + 1)}
      </div>
    </div>
  </article>`;
}

function renderChapter(chapter: Chapter, { fileAddress }: ArticleOptions): Html {
  const [lead, ...others] = (chapter.media ?? []).map((media) => renderMedia(media, fileAddress));
  return safe`<div class="sm-content">
    ${chapter.title && safe`<h2 part="heading">${chapter.title}</h2>`}${lead}
    <div class="sm-text" part="text">${renderMarkdown(chapter.text, fileAddress)}</div>
    ${others}
  </div>`;
}

function renderMedia(media: Media, fileAddress: FileAddress): Html | undefined {
  const src = fileAddress(media.src);
  if (!src) return undefined;
  const size = media.width && media.height ? safe` width="${media.width}" height="${media.height}"` : '';
  const name = media.alt || media.caption;
  const label = name && safe` aria-label="${name}"`;
  const player = {
    image: safe`<img loading="lazy" decoding="async" src="${src}" alt="${media.alt}" ${size} />`,
    video: safe`<video controls playsinline preload="metadata" src="${src}" ${size}${label}></video>`,
    audio: safe`<audio controls preload="none" src="${src}" ${label}></audio>`,
  }[media.type];
  const credit = media.credit && safe` <small>${media.credit}</small>`;
  const caption = (media.caption || credit) && safe`<figcaption>${media.caption}${credit}</figcaption>`;
  return safe`<figure part="media">${player}${caption}</figure>`;
}

function renderClosing(story: Story, strings: Strings, options: ArticleOptions): Html {
  const hasPath = story.path.waypoints.length > 1;
  const { gpxAddress = '#' } = options;
  return safe`<h2 part="heading">${(!hasPath && story.title) || strings.closing}</h2>
    <dl class="sm-figures">${renderFigures(story, options)}</dl>
    <p class="sm-actions">
      ${hasPath && safe`<a class="sm-gpx" dir="auto" href="${gpxAddress}" download>${strings.downloadGpx}</a>`}
      <a class="sm-restart" href="#">${strings.backToStart}</a>
    </p>
    <div class="sm-credits" part="credits">${renderCredits(story, options.attribution)}</div>`;
}

export function renderCredits(story: Story, attribution: string[] = []): Html {
  const strings = stringsOf(story);
  const others = new Set([
    ...(story.layers ?? []).map((layer) => layer.attribution),
    ...story.chapters.flatMap((chapter) => chapter.media ?? []).map((media) => media.credit),
  ]);
  const mapData = attribution.length > 0 && `${strings.mapData}: ${attribution.join('; ')}`;
  const lines = [story.byline, [...others].filter(Boolean).join('; '), mapData].filter(Boolean);
  return safe`${lines.length > 0 && safe`<h3>${strings.credits}</h3>`}
  ${lines.map((line) => safe`<p><bdi>${line}</bdi></p>`)}`;
}
