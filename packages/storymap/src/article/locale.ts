// Firefox has no Intl.Locale#getTextInfo, so the direction is told from the script.
const RIGHT_TO_LEFT_SCRIPTS = /^(Adlm|Arab|Aran|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa|Yezi)$/;

/** A tag that `Intl` accepts, whatever the story holds. */
export function localeOf(lang: string): string {
  try {
    return new Intl.Locale(lang.trim().replaceAll('_', '-')).toString();
  } catch {
    return 'en';
  }
}

export function directionOf(lang: string): 'ltr' | 'rtl' {
  return RIGHT_TO_LEFT_SCRIPTS.test(new Intl.Locale(localeOf(lang)).maximize().script ?? '') ? 'rtl' : 'ltr';
}

/** Returns a formatter, as making one costs far more than using it. */
export function lengthFormatter(lang: string): (lengthM: number) => string {
  const format = (unit: string, maximumFractionDigits: number): Intl.NumberFormat =>
    new Intl.NumberFormat(localeOf(lang), { style: 'unit', unit, maximumFractionDigits });
  const metres = format('meter', 0);
  const kilometres = format('kilometer', 1);
  const wholeKilometres = format('kilometer', 0);
  return (lengthM) =>
    lengthM < 999.5
      ? metres.format(lengthM)
      : (lengthM < 100_000 ? kilometres : wholeKilometres).format(lengthM / 1000);
}
