import type { JsonObject } from '../files/json.ts';
import type { RouteDraft } from '../routes/draft.ts';

/** Notes the names of those values that say anything. */
export function leaveOut(draft: RouteDraft, kind: string, values: JsonObject): void {
  for (const [name, value] of Object.entries(values)) {
    const isEmpty =
      value === '' ||
      value === false ||
      value === null ||
      (typeof value === 'object' && Object.keys(value).length === 0);
    if (!isEmpty) draft.leaveOut(kind, name);
  }
}
