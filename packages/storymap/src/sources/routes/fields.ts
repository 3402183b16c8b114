import { findColumn } from '../tables/columns.ts';
import type { StopFields } from './draft.ts';

const HEADINGS = {
  title:
    'title name headline heading titel titre nom naam título nombre titolo nome название stopname stoptitle placename stop place label chapter',
  text: 'text description desc body story content beschreibung texte tekst beschrijving descripción texto descrizione testo descrição описание notes note details comment summary',
  image:
    'image imageurl imagelink photo photourl picture img media medialink bild foto imagen immagine afbeelding',
  alt: 'alt alttext imagealt',
  caption: 'caption imagecaption mediacaption',
  credit: 'credit imagecredit photocredit mediacredit',
};

/** Given a table's headings, what takes a stop's words out of a row. */
export function fieldsFrom(columns: string[]): (row: string[]) => StopFields {
  const [title, text, image, alt, caption, credit] = Object.values(HEADINGS).map((headings) =>
    findColumn({ columns }, headings.split(' ')),
  );
  return (row) => ({
    title: row[title],
    text: row[text],
    images: row[image] ? [row[image]] : [],
    alt: row[alt],
    caption: row[caption],
    credit: row[credit],
  });
}

/** The same for features, which each name their own properties, but mostly the same ones. */
export function propertyReader(): (properties: Map<string, string>) => StopFields {
  const readers = new Map<string, (row: string[]) => StopFields>();
  return (properties) => {
    const names = [...properties.keys()];
    const key = JSON.stringify(names);
    if (!readers.has(key)) readers.set(key, fieldsFrom(names));
    return readers.get(key)!([...properties.values()]);
  };
}
