// A package's declarations as flat lines, one fact each, so that an addition never changes a line that is there.
import ts from 'typescript-5';

/**
 * `entries` maps entry points to their .d.ts files. A type whose name is in `named` (by default, any that is
 * exported) is referred to by that name; all other types of the package are spelt out where they are used.
 */
export function reportTypes(entries: Map<string, string>, named?: Set<string>) {
  const program = ts.createProgram([...entries.values()], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    types: [],
  });
  const checker = program.getTypeChecker();
  const exports = [...entries].flatMap(([entry, path]) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path))).map((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      return {
        entry,
        name: alias.name,
        symbol,
        isValue: symbol.flags & ts.SymbolFlags.Value,
        isType: symbol.flags & ts.SymbolFlags.Type,
      };
    }),
  );
  const names = new Map<ts.Type, string>();
  for (const { name, symbol, isType } of exports) {
    const type = isType && checker.getDeclaredTypeOfSymbol(symbol);
    if (type && (!named || named.has(name)) && !(type.flags & ts.TypeFlags.String)) names.set(type, name);
  }

  const lines = new Set<string>();
  const isForeign = (symbol?: ts.Symbol) =>
    !!symbol?.declarations?.length &&
    symbol.declarations.every((each) =>
      /\/node_modules\/(?!valibot\/)[^/.]/.test(
        each.getSourceFile().fileName.replace(/^.*(?=\/node_modules\/)/, ''),
      ),
    );

  function describe(path: string, type: ts.Type, outer: ts.Type[] = [], isDefinition = false) {
    const say = (text: string) => void lines.add(`${path}: ${text}`);
    const inner = (step: string, child: ts.Type) => describe(path + step, child, [...outer, type]);
    if (names.has(type) && !isDefinition) return say(names.get(type));
    if (outer.includes(type)) return say('(itself)');
    if (type.flags & ts.TypeFlags.Undefined && /\?\)?$/.test(path)) return;
    if (type.flags & ts.TypeFlags.Conditional) return say('(depends on its parameter)');
    if (type.isUnion() && !(type.flags & ts.TypeFlags.Boolean)) {
      const whole = checker.getNonNullableType(type);
      const members =
        whole !== type && names.has(whole)
          ? [whole, ...type.types.filter((each) => each.flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null))]
          : type.types;
      for (const member of members) {
        const tag =
          member.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) && member.getProperty('type');
        const kind = tag && checker.getTypeOfSymbol(tag);
        inner(kind && kind.isStringLiteral() ? `<${kind.value}>` : '', member);
      }
      return;
    }
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)))
      return say(checker.typeToString(type));
    const parameters = () =>
      (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference
        ? checker.getTypeArguments(type as ts.TypeReference)
        : [];
    if (checker.isTupleType(type)) {
      say(`tuple of ${parameters().length}`);
      return parameters().forEach((each, i) => inner(`[${i}]`, each));
    }
    if (isForeign(type.symbol) && !type.symbol.name.startsWith('__')) {
      say(type.symbol.name);
      const count = (type as ts.TypeReference).target?.typeParameters?.length ?? 0;
      return parameters()
        .slice(0, count)
        .forEach((each, i) => inner(checker.isArrayType(type) ? '[]' : `<${i}>`, each));
    }
    for (const [prefix, signatures] of [
      ['', type.getCallSignatures()],
      [' new', type.getConstructSignatures()],
    ] as const) {
      // Overloads that the DOM declares are not ours to promise.
      for (const signature of signatures.filter(
        ({ declaration }) => !declaration || !program.isSourceFileDefaultLibrary(declaration.getSourceFile()),
      )) {
        signature.parameters.forEach((parameter, i) => {
          const isOptional = checker.isOptionalParameter(
            parameter.valueDeclaration as ts.ParameterDeclaration,
          );
          inner(`${prefix}(${i}${isOptional ? '?' : ''})`, checker.getTypeOfSymbol(parameter));
        });
        inner(`${prefix}()`, signature.getReturnType());
      }
    }
    for (const property of type.getProperties()) {
      if (/^(#|__#|prototype$)/.test(property.name) || isForeign(property)) continue;
      inner(
        `.${property.name}${property.flags & ts.SymbolFlags.Optional ? '?' : ''}`,
        checker.getTypeOfSymbol(property),
      );
    }
    for (const index of checker.getIndexInfosOfType(type)) inner('[key]', index.type);
  }

  for (const { entry, name, symbol, isValue, isType } of exports) {
    if (isValue) lines.add(`export ${entry}: value ${name}`);
    if (isType) lines.add(`export ${entry}: type ${name}`);
    if (isValue) describe(`value ${name}`, checker.getTypeOfSymbol(symbol));
    if (isType) describe(`type ${name}`, checker.getDeclaredTypeOfSymbol(symbol), [], true);
  }
  return [...lines];
}
