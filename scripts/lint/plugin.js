// The project's own lint rules. They are JavaScript because oxlint cannot load TypeScript on Node 20.
import { browserFloor } from './browser-floor.js';
import { folderOrder } from './folder-order.js';

export default {
  meta: { name: 'storymap' },
  rules: { 'browser-floor': browserFloor, 'folder-order': folderOrder },
};
