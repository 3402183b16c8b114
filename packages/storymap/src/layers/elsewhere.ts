import { StorymapError } from '../base/errors.ts';

/** A layer has nothing in this city. That is a fault in a one-city story, and usual on a journey. */
export class Elsewhere extends StorymapError {}
