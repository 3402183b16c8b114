// A module of its own, so that it can be loaded without the baker.
export { createPlaceSearch } from 'storymap/city';
