export interface Problem {
  /** An error stops `storymap build`. A warning is worth a look before publishing. */
  severity: 'error' | 'warning';
  /** Complete by itself, and fit to show. */
  message: string;
  /** Where in `story.json` it lies: `chapters[2].media[0].alt`. */
  field?: string;
  /** The id of the chapter that it concerns. */
  chapter?: string;
}
