// Prints what the real TypeScript parser finds in each file under the given folders, one JSON array a line: the path, then the outline.
// Outline.cs describes the same things for ngwire's parser.
'use strict';
const fs = require('node:fs');
const path = require('node:path');
const ts = require('typescript');

const isOnlyType = (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)
  || (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node))
  || node.modifiers?.some((modifier) => modifier.kind === ts.SyntaxKind.DeclareKeyword);

const nameOf = (parameter) => (parameter.dotDotDotToken || !ts.isIdentifier(parameter.name) ? '?' : parameter.name.text);

function describe(node) {
  if (ts.isFunctionLike(node) && node.body) {
    const start = ts.isArrowFunction(node) || ts.isFunctionExpression(node) ? node.getStart() : '';
    return `function ${start}..${node.end} (${node.parameters.map(nameOf).filter((name) => name !== 'this')})`;
  }
  if (ts.isClassLike(node)) return `class ..${node.end}`;
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return `call ..${node.end} with ${node.arguments?.length ?? 0}`;
  return ts.isExternalModuleReference(node) && !node.parent.isTypeOnly ? `call ..${node.end} with 1` : null;
}

function outline(source) {
  const found = [];
  for (const pending = [source]; pending.length > 0;) {
    const node = pending.pop();
    if (isOnlyType(node)) continue;
    found.push(describe(node));
    ts.forEachChild(node, (child) => { pending.push(child); });
  }
  return found.filter(Boolean);
}

for (const folder of process.argv.slice(2)) {
  for (const file of fs.readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name))) {
    if (!/\.([cm]?ts|[jt]sx)$/.test(file) || !fs.statSync(file).isFile()) continue;
    const source = ts.createSourceFile(file, fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, ''), ts.ScriptTarget.Latest, true);
    if (source.parseDiagnostics.length === 0) console.log(JSON.stringify([file, ...outline(source)]));
  }
}
