import { StorymapError } from '../../../base/errors.ts';

/** What an Overpass error page says, without its markup. */
export function errorPageText(html: string): string | undefined {
  const said = /Error<\/strong>:([^<]{1,400})/.exec(html)?.[1];
  return said?.replaceAll('&quot;', '"').trim();
}

/** Overpass reports a failure in mid-reply as a remark, after whatever it had already sent. */
export function remarkError(name: string, remark: string): StorymapError {
  return new StorymapError(
    `${name} is an incomplete Overpass reply. The server said: ${remark.trim().slice(0, 400)} Fetch it again, or ask for a smaller area.`,
  );
}
