// Keeps only the declarations that the package's exports reach. The rest are private, and many of them name
// Node's types, which a user's project need not have.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';

const declarationFile = (from, specifier) =>
  specifier.startsWith('.') ? resolve(dirname(from), specifier).replace(/\.js$/, '.d.ts') : undefined;

/** A file as pieces: each gives one name, by declaring it or by taking it `from` another file. */
function piecesOf(file) {
  const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true);
  return source.statements.flatMap((node) => {
    if (!ts.isImportDeclaration(node) && !ts.isExportDeclaration(node)) {
      const names = ts.isVariableStatement(node) ? node.declarationList.declarations : [node];
      return names.map(({ name }) => ({ name: name?.text, node, text: node.getFullText() }));
    }
    const bindings = node.importClause?.namedBindings ?? node.exportClause;
    if (!bindings?.elements) {
      const name = (bindings ?? node.importClause)?.name?.text;
      return { name, from: declarationFile(file, node.moduleSpecifier.text), text: node.getFullText() };
    }
    const keyword = ts.isImportDeclaration(node) ? 'import' : 'export';
    const type = (node.importClause ?? node).isTypeOnly ? 'type ' : '';
    const origin = node.moduleSpecifier ? ` from ${node.moduleSpecifier.getText()}` : '';
    return bindings.elements.map((element) => ({
      name: element.name.text,
      from: node.moduleSpecifier ? declarationFile(file, node.moduleSpecifier.text) : file,
      original: (element.propertyName ?? element.name).text,
      text: `\n${keyword} ${type}{ ${element.getText()} }${origin};`,
    }));
  });
}

export function pruneDeclarations(entries, allFiles) {
  const files = new Map();
  const kept = new Set();

  /** Without a name, keeps the whole file. */
  function keep(file, name) {
    if (!files.has(file)) files.set(file, piecesOf(file));
    for (const piece of files.get(file)) {
      if (kept.has(piece) || (name !== undefined && piece.name !== name)) continue;
      kept.add(piece);
      if (piece.from) keep(piece.from, piece.original);
      if (piece.node) keepMentioned(file, piece.node);
    }
  }

  function keepMentioned(file, node) {
    if (ts.isImportTypeNode(node)) {
      const target = declarationFile(file, node.argument.literal.text);
      if (target) keep(target, node.qualifier?.getText().split('.')[0]);
    }
    // A member's or a parameter's own name refers to nothing.
    if (ts.isIdentifier(node) && node.parent.name !== node) keep(file, node.text);
    ts.forEachChild(node, (child) => void keepMentioned(file, child));
  }

  for (const entry of entries) keep(resolve(entry));
  for (const file of allFiles.map((each) => resolve(each))) {
    const texts = files.get(file)?.flatMap((piece) => (kept.has(piece) ? piece.text : []));
    if (texts) writeFileSync(file, `${[...new Set(texts)].join('').trim()}\nexport {};\n`);
    else rmSync(file);
  }
}
