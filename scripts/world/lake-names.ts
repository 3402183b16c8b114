// This edition of Natural Earth has lost every letter beyond ASCII. A model restored these words.
const WORDS = `Pääjärvi Päijänne Inarijärvi Pyhäjärvi Vänern Vättern Mälaren Hjälmaren Storsjön Torneträsk Åsnen Müritz
  Võrtsjärv Snåsavatnet Røssvatnet Khövsgöl Köl Köli Sasyqköl Marqaköl Qozhaköl Bögeni Höh Chërnoye Chërtovo Olër
  Shüreksor Ngangzê Réservoir Lac-à-l'Eau-Claire Île-à-la-Crosse Plétipi Saumâtre Débo Onangué
  Colhué Martín Huapí Iberá Poopó Nezahualcóyotl Ávila Tucuruí Entrepeñas Buendía Guárico São Simão`;

const RESTORED = new Map(WORDS.split(/\s+/).map((word) => [word.replace(/[^ -~]/g, ''), word]));
const BEYOND_REPAIR = /\?|Zhbolat|Mingevir|Conceptin|Cara$|^Yke |^Reg |Chil$|Mhisa/;

/** A lake's name as it is spelt; nothing for one that is damaged beyond that. */
export function lakeName(stored: string | null): string | undefined {
  if (!stored || BEYOND_REPAIR.test(stored)) return undefined;
  return stored
    .split(/ +/)
    .map((word) => RESTORED.get(word) ?? word)
    .join(' ');
}
