// An oxlint rule: no web API that is newer than the oldest browsers in browsers.json, by MDN's data.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
/** @type {Record<string, string>} */
const FLOOR = require('../../browsers.json');

/** The first browser of the floor that lacks a feature. */
function lackedBy(feature) {
  const support = feature?.__compat?.support;
  if (!support) return undefined;
  const has = (browser) =>
    [support[browser]].flat().some((entry) => {
      const since = parseFloat(String(entry.version_added).replace('≤', ''));
      return since <= parseFloat(FLOOR[browser]) && !entry.flags && !entry.prefix;
    });
  const browser = Object.keys(FLOOR).find((each) => !has(each));
  return browser && `${browser} ${FLOOR[browser]}`;
}

/** `statics` are keyed "URL.canParse"; `methods` by a name that is too new on everything that has it. */
function readTables() {
  const { api, javascript } = require('@mdn/browser-compat-data');
  const [classes, statics, methods] = [new Map(), new Map(), new Map()];
  const safeMethods = new Set();
  for (const [owner, members] of [...Object.entries(api), ...Object.entries(javascript.builtins)]) {
    classes.set(owner, lackedBy(members));
    for (const [key, member] of Object.entries(members)) {
      const name = key.replace(/_static$/, '');
      const lacking = lackedBy(member);
      statics.set(`${owner}.${name}`, statics.get(`${owner}.${name}`) ?? lacking);
      if (!lacking) safeMethods.add(name);
      // Without types, only the members of old classes with names of several words are telling.
      else if (!lackedBy(members) && /^[a-z]+[A-Z]/.test(name)) methods.set(name, lacking);
    }
  }
  // Iterators share names with three's vectors; the type checker, set to ES2023, refuses theirs.
  for (const name of [...safeMethods, ...Object.keys(javascript.builtins.Iterator)]) methods.delete(name);
  return { classes, statics, methods };
}

let tables;

export const browserFloor = {
  create(context) {
    const { classes, statics, methods } = (tables ??= readTables());
    const imported = new Set();
    function report(node, name, lacking) {
      if (lacking) context.report({ node, message: `${name} is missing in ${lacking}, which we support.` });
    }
    return {
      ImportDeclaration: ({ specifiers }) => specifiers.forEach(({ local }) => imported.add(local.name)),
      ClassDeclaration: ({ id }) => imported.add(id?.name),
      NewExpression(node) {
        if (!imported.has(node.callee.name)) report(node, node.callee.name, classes.get(node.callee.name));
      },
      CallExpression(node) {
        const { object, property, optional } = node.callee;
        // A call such as `a.b?.()` copes with a missing method.
        if (!property?.name || node.optional || optional) return;
        const name = `${object.name}.${property.name}`;
        if (statics.has(name) && !imported.has(object.name)) report(node, name, statics.get(name));
        else report(node, property.name, methods.get(property.name));
      },
    };
  },
};
