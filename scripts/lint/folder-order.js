// An oxlint rule: each folder of the package's source imports only from those before it.
import { dirname, relative, resolve, sep } from 'node:path';

const SOURCE = resolve(import.meta.dirname, '../../packages/storymap/src');

/** docs/architecture.md gives each one's job. */
export const FOLDER_ORDER = [
  'base',
  'geo',
  'story',
  'tiles',
  'themes',
  'sources',
  'bake',
  'path',
  'timeline',
  'article',
  'dom',
  'scene',
  'layers',
  'reader',
  'make',
  'check',
  'site',
  'cli',
  'entries',
  'index.ts',
];

/** @param {string} path */
const folderOf = (path) => relative(SOURCE, path).split(sep)[0];

export const folderOrder = {
  create(context) {
    const own = folderOf(context.filename);
    function check(node) {
      const address = node.source?.value;
      if (typeof address !== 'string') return;
      const isOwnEntry = /^storymap(\/|$)/.test(address);
      if (!isOwnEntry && !address.startsWith('.')) return;
      const other = isOwnEntry ? 'entries' : folderOf(resolve(dirname(context.filename), address));
      if (FOLDER_ORDER.indexOf(other) <= FOLDER_ORDER.indexOf(own)) return;
      context.report({ node, message: `${own} may not import from ${other}, which comes after it.` });
    }
    if (!FOLDER_ORDER.includes(own)) {
      const message = `Give ${own} a place in FOLDER_ORDER, in scripts/lint/folder-order.js.`;
      return { Program: (node) => context.report({ node, message }) };
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
