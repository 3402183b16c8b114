/** A name in two lines of about equal length, or in one if it has no space. */
export function splitNearMiddle(text: string): string[] {
  const offMiddle = (index: number): number => Math.abs(index - text.length / 2);
  const [space] = [...text.matchAll(/ /g)]
    .map(({ index }) => index)
    .sort((a, b) => offMiddle(a) - offMiddle(b));
  return space ? [text.slice(0, space), text.slice(space + 1)] : [text];
}
