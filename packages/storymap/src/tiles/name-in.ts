/** A place's name in a language, or else in the language that that is a form of, or else its own. */
export function nameIn<Name extends string | undefined>(
  { name, names }: { name?: Name; names?: Record<string, string> },
  lang: string,
): Name | string {
  const key = [lang, lang.split('-')[0]].find((each) => names && Object.hasOwn(names, each));
  return key ? names![key] : name!;
}
