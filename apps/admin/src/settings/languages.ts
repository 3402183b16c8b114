/** Every language with a two-letter code that the browser can name, and the story's own. */
export function languageChoices(present: string): { value: string; label: string }[] {
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  const letters = 'abcdefghijklmnopqrstuvwxyz'.split('');
  const codes = letters
    .flatMap((first) => letters.map((second) => first + second))
    // Withdrawn codes, such as "iw" for Hebrew, would list a language twice.
    .filter((code) => names.of(code) && Intl.getCanonicalLocales(code)[0] === code);
  return Array.from(new Set([present, ...codes, 'fil', 'pt-BR', 'zh-Hant']), (value) => {
    try {
      return { value, label: names.of(value) ?? value };
    } catch {
      return { value, label: value };
    }
  }).toSorted((a, b) => a.label.localeCompare(b.label));
}
