// What programs may rely on, as flat lists of facts. A later release must still have every fact of an earlier one.
// To pin a release, build it and run: node --import tsx test-support/public-surface.ts FOLDER SUBPATH… > surface.json
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import ts from 'typescript';

function targetOf(root, subpath, condition) {
  const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const named = exports[subpath]?.[condition];
  return join(root, named ?? exports['./*'][condition].replace('*', subpath.slice(2)));
}

/** The names that each subpath exports at run time. */
export async function exportFacts(root, subpaths) {
  const facts = [];
  for (const subpath of subpaths) {
    const module = await import(pathToFileURL(targetOf(root, subpath, 'default')).href);
    facts.push(...Object.entries(module).map(([name, value]) => `${subpath} ${name}: ${typeof value}`));
  }
  return facts;
}

/** Each command, with its flags and the values that they take. */
export function commandFacts(root, commands = undefined) {
  const help = (...args) =>
    spawnSync(process.execPath, [join(root, 'tools/cli/bin/lexmill.js'), ...args, '--help'], {
      encoding: 'utf8',
    }).stdout;
  const names = commands ?? help().match(/(?<=^ {2})[a-z]+(?= \[options\])/gm);
  return names.flatMap((command) => {
    const options = help(command).split(/\n {2}(?=-)/);
    return options.slice(1).flatMap((option) => {
      const [head] = option.split(/ {2}|\n/);
      const takesValue = /[<[]/.test(head) ? ' VALUE' : '';
      const flags = head.match(/(?<=^| )--?[\w-]+/g);
      const choices = /\(choices:([^)]*?)(?:default:|\))/.exec(option)?.[1].match(/"[^"]*"/g) ?? [];
      return [
        ...flags.map((flag) => `${command} ${flag}${takesValue}`),
        ...choices.map((choice) => `${command} ${flags.at(-1)} ${choice}`),
      ];
    });
  });
}

const isHidden = (symbol) =>
  /^(#|prototype$|__#)/.test(symbol.name) ||
  symbol.getJsDocTags().some(({ name }) => name === 'internal') ||
  symbol.declarations?.some(
    (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier,
  );

const MOST_DEPTH = 5;

/**
 * `offers` are paths through the declared types, such as `./speller Speller.check(0): string`; none may go.
 * `demands` are what a caller must supply, and none may be added to a path that was released.
 */
export function declarationFacts(root, subpaths) {
  const files = subpaths.map((subpath) =>
    targetOf(root, subpath, 'types')
      .replace('/dist/types/', '/')
      .replace(/\.d\.ts$/, '.ts'),
  );
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
  const program = ts.createProgram(
    files,
    ts.convertCompilerOptionsFromJson(config.compilerOptions, root).options,
  );
  const checker = program.getTypeChecker();
  const exported = files.flatMap((file, at) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map((alias) => ({
      path: `${subpaths[at]} ${alias.name}`,
      symbol: alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias,
    })),
  );
  const isOurs = (symbol) =>
    symbol?.declarations?.some((node) => !node.getSourceFile().fileName.includes('/node_modules/'));
  const [offers, demands] = [new Set(), new Set()];

  function describeCalls(signatures, path, isInput, trail) {
    for (const { parameters, minArgumentCount, declaration } of signatures) {
      parameters.forEach((parameter, at) => {
        if (!isInput && at < minArgumentCount) demands.add(`${path}\t(${at})`);
        describe(checker.getTypeOfSymbol(parameter), `${path}(${at})`, !isInput, trail);
      });
      const signature = declaration && checker.getSignatureFromDeclaration(declaration);
      if (signature && !ts.isConstructorDeclaration(declaration))
        describe(signature.getReturnType(), `${path}()`, isInput, trail);
    }
  }

  function describe(type, path, isInput, trail) {
    if (type.isUnion() && !(type.flags & ts.TypeFlags.Boolean)) {
      for (const member of type.types) describe(member, path, isInput, trail);
      return;
    }
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) {
      offers.add(
        `${path}: ${type.flags & ts.TypeFlags.BooleanLiteral ? 'boolean' : checker.typeToString(type)}`,
      );
      return;
    }
    const { symbol } = type;
    const isClass = trail.length > 0 && symbol?.flags & ts.SymbolFlags.Class;
    const isForeign = symbol && !isOurs(symbol) && !symbol.name.startsWith('__');
    if (isClass || isForeign || checker.isTupleType(type)) {
      offers.add(`${path}: ${symbol?.name ?? 'tuple'}`);
      if (!(type.objectFlags & ts.ObjectFlags.Reference) || isClass) return;
      const inner = checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0);
      inner.forEach((argument, at) => describe(argument, `${path}<${at}>`, isInput, trail));
      return;
    }
    offers.add(path);
    if (trail.includes(type) || trail.length >= MOST_DEPTH) return;
    const deeper = [...trail, type];
    describeCalls(type.getCallSignatures(), path, isInput, deeper);
    describeCalls(type.getConstructSignatures(), `${path} new`, isInput, deeper);
    for (const { type: value } of checker.getIndexInfosOfType(type))
      describe(value, `${path}[]`, isInput, deeper);
    for (const property of type.getProperties().filter((each) => !isHidden(each))) {
      const name = property.name.replace(/@\d+$/, '');
      if (isInput && !(property.flags & ts.SymbolFlags.Optional)) demands.add(`${path}\t.${name}`);
      describe(checker.getTypeOfSymbol(property), `${path}.${name}`, isInput, deeper);
    }
  }

  for (const { path, symbol } of exported) {
    if (symbol.flags & ts.SymbolFlags.Value) describe(checker.getTypeOfSymbol(symbol), `${path}=`, false, []);
    if (symbol.flags & ts.SymbolFlags.Type)
      describe(checker.getDeclaredTypeOfSymbol(symbol), path, false, []);
  }
  return { offers: [...offers].sort(), demands: [...demands].sort() };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [root, subpaths] = [resolve(process.argv[2]), process.argv.slice(3)];
  const exports = await exportFacts(root, subpaths);
  const surface = { subpaths, exports, commands: commandFacts(root), ...declarationFacts(root, subpaths) };
  console.log(JSON.stringify(surface, undefined, 0).replaceAll('","', '",\n"'));
}
