// What the editor shows of subjects, and offers in their place.
import type { Local, LonLat } from '../../geo/types.ts';
import type { Chapter, Story } from '../../story/schema.ts';
import { areasAt, type Area } from '../../tiles/areas.ts';
import { nameIn } from '../../tiles/name-in.ts';
import type { City } from '../../tiles/open-city.ts';
import { gapM } from '../route.ts';
import { briefsOf } from './brief.ts';
import { chooseSubject, namesOf, type Choice } from './choose.ts';
import { Survey, isArea, type Thing } from './survey.ts';

export interface SubjectOption {
  id: string;
  kind: 'building' | Area['kind'];
  /** Its name, or else its address. */
  name?: string;
}

export interface SubjectReport {
  /** Absent where the chapter has no subject. */
  reason?: Choice['reason'];
  /** None for a spot. */
  current: SubjectOption[];
  /** The like-named place that was found. */
  placeName?: string;
  /** The best-known others near the stop. */
  nearby: SubjectOption[];
}

const NEARBY_M = 160;
const MAX_NEARBY = 4;

/** Keeps what it has read of its city, so that it can be asked at every edit. */
export class SubjectFinder {
  readonly #survey: Survey;

  constructor(city: City) {
    this.#survey = new Survey(city);
  }

  async report(story: Story, chapter: Chapter): Promise<SubjectReport> {
    const { lang } = story;
    const brief = briefsOf({
      ...story,
      chapters: [{ ...chapter, subject: chapter.subject || undefined }],
    }).get(chapter.id);
    const choice = brief && chapter.subject !== false ? await chooseSubject(brief, this.#survey) : undefined;
    const current = (choice?.things ?? []).map((thing) => optionOf(thing, lang));
    const near = brief?.at ? await this.#thingsNear(this.#survey.city.frame.toLocal(brief.at)) : [];
    const others = near.map((thing) => optionOf(thing, lang));
    return {
      reason: choice?.reason,
      current,
      placeName: choice?.place && nameIn(choice.place, lang),
      nearby: others.filter(({ id }) => !current.some((each) => each.id === id)).slice(0, MAX_NEARBY),
    };
  }

  /** Those of the ids that the city has. */
  async options(ids: string[], near: LonLat | undefined, lang: string): Promise<SubjectOption[]> {
    const things = await this.#survey.things(ids, near && this.#survey.city.frame.toLocal(near));
    return things.map((thing) => optionOf(thing, lang));
  }

  /** The id of the bridge, square, park or water at a position. */
  async areaAt(at: LonLat): Promise<string | undefined> {
    return areasAt(await this.#survey.areas(), this.#survey.city.frame.toLocal(at))[0]?.id;
  }

  async #thingsNear(at: Local): Promise<Thing[]> {
    const survey = this.#survey;
    const [places, areas, buildings] = await Promise.all([
      survey.places(),
      survey.areas(),
      survey.buildingsNear(at, NEARBY_M),
    ]);
    const byId = new Map<string, Thing>([...areas, ...buildings].map((thing) => [thing.id, thing]));
    const ranked = places
      .filter((each) => gapM(each, at) < NEARBY_M)
      .map((each) => ({
        id: each.place.id,
        worth: each.place.importance - (0.3 * gapM(each, at)) / NEARBY_M,
      }))
      .sort((a, b) => b.worth - a.worth);
    return ranked.flatMap(({ id }) => byId.get(id) ?? []);
  }
}

function optionOf(thing: Thing, lang: string): SubjectOption {
  const name = nameIn<string | undefined>(namesOf(thing), lang);
  if (isArea(thing)) return { id: thing.id, kind: thing.kind, name };
  const address = [thing.properties['addr:street'], thing.properties['addr:housenumber']].filter(Boolean);
  return { id: thing.id, kind: 'building', name: name ?? (address.join(' ') || undefined) };
}
