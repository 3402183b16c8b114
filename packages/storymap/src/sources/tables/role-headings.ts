// What people head their columns with. The words of other languages than English were chosen by a model.
import { headingKey } from './columns.ts';

export interface Headings {
  /** Settle the matter, whatever the cells hold. The earlier wins. */
  sure: string[];
  /** Count if the cells suit the role, also as one word of a longer heading. */
  likely: string[];
}

const headings = (sure: string, likely = ''): Headings => ({
  sure: sure.split(' ').map(headingKey).filter(Boolean),
  likely: `${sure} ${likely}`.split(' ').map(headingKey).filter(Boolean),
});

/** In the order in which columns are dealt out: "image credit" is a credit before it can be an image. */
export const HEADINGS = {
  alt: headings('alt alttext imagealt', 'alternativtext'),
  credit: headings(
    'credit imagecredit photocredit mediacredit',
    'credits copyright attribution photographer bildnachweis crédit crédito',
  ),
  caption: headings(
    'imagecaption mediacaption photocaption caption',
    'bildunterschrift légende didascalia legenda',
  ),
  media: headings(
    'image imageurl imagelink photo photourl picurl picture img media medialink bild foto imagen immagine imagem afbeelding',
    'images photos pic audio sound video film фото 写真 画像 图片 사진 صورة',
  ),
  title: headings(
    'title name headline titel titre nom naam título nombre titolo nome namn navn nimi nazwa název название назва ' +
      '名称 名前 标题 タイトル 이름 제목 الاسم stopname stoptitle placename',
    'bezeichnung chapter kapitel heading label stop station site place poi ort lieu lugar',
  ),
  text: headings(
    'text description desc body story content beschreibung texte tekst beschrijving descripción texto descrizione ' +
      'testo descrição beskrivning kuvaus opis popis описание 説明 描述 说明 설명 الوصف notes note details comment summary',
    'history about info information narrative remarks',
  ),
  address: headings(
    'address adresse anschrift adres dirección indirizzo endereço morada osoite адрес 住所 地址 주소',
    'location street strasse straße',
  ),
  link: headings('', 'link url website web homepage source'),
  order: headings(
    '',
    'order sequence seq stopnumber stopno stop reihenfolge ordre orden ordine ordem volgorde порядок 順番 顺序',
  ),
  mode: headings('', 'travelmode mode transport travel by'),
  zoom: headings('', 'zoom zoomlevel'),
};

/** Columns that complete a street address. */
export const ADDRESS_PARTS = headings(
  '',
  'city town stadt ville ciudad zip postcode plz state country land pays',
).likely;

/** Machines' columns, which are nobody's title or text. */
export const TECHNICAL = headings(
  '',
  'id uid guid uuid fid objectid key code ref index date time timestamp created updated modified color colour icon marker ' +
    'symbol style styleurl stroke fill type class category status thumb thumbnail overlay geojson options user email',
).likely;
