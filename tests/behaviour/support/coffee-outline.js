// Reduces the trees of ngwire and of the CoffeeScript compilers to one notation, so that they can be compared as text.
// It keeps every node, operator and name. It drops what the versions spell differently: wrappers, the text of strings, comments.
'use strict';

const list = (head, ...parts) => `(${[head, ...parts.map((part) => part ?? '_')].filter((part) => part !== '').join(' ')})`;
const flag = (isSet, word) => (isSet ? `${word}-` : '');
const chain = (base, steps) => (steps.length ? list('Value', base, ...steps) : base);

function literal(text) {
  if (/^["']/.test(text)) return 'string';
  if (text.startsWith('/')) return 'regex';
  return /^\.?\d/.test(text) ? String(Number(text.replace(/_|n$/g, ''))) : text;
}

/** For a node of `ngwire ast --json`. */
function ofNgwire(node) {
  if (!node) return null;
  const one = (...keys) => keys.map((key) => ofNgwire(node[key]));
  const all = (key) => (node[key] ?? []).filter((item) => item.type !== 'Comment').map(ofNgwire);
  const head = flag(node.form, node.form) + node.type;
  switch (node.type) {
    case 'Literal': return node.value.startsWith('`') ? 'js' : literal(node.value);
    case 'Bool': return node.value;
    case 'Null': case 'Undefined': return node.type.toLowerCase();
    case 'Value': return chain(ofNgwire(node.base), all('properties'));
    case 'Block': return list(head, ...all('expressions'));
    case 'Obj': return list(head, ...all('properties'));
    case 'Arr': return list(head, ...all('objects'));
    case 'Parens': return node.form ? list('String', ...interpolations(node.body.expressions[0])) : list(head, ...one('body'));
    case 'Call':
      if (node.variable?.value === 'RegExp' && node.variable.start === node.variable.end) return list('Regex', ofNgwire(node.args[0]));
      return list(head, ...one('variable'), ...all('args'));
    case 'Code': return list(head, ...all('params'), ...one('body'));
    case 'Assign': return list(node.operator ?? node.operatorToken?.value ?? '=', ...one('variable', 'value'));
    case 'Op':
      if (node.operator === 'new') return list('new-Call', ...one('first'));
      return list(flag(node.form, node.form) + node.operator, ...one('first', 'second'));
    case 'If': case 'While': return branch(node.type, node.form, ofNgwire(node.condition), one(...CHILDREN[node.type].slice(1)));
    case 'Switch': return list(head, ...one('subject'), ...all('cases'), ...one('otherwise'));
    case 'SwitchWhen': return list(head, ...all('conditions'), ...one('block'));
    case 'ImportDeclaration': case 'ExportDeclaration': return list(head, ...one('clause', 'source'), ...all('specifiers'));
    case 'JSXElement': return list(`<${node.name}>`, ...all('attributes'), ...(node.content ?? []).filter(isCode).map(ofNgwire));
    case 'JSXAttribute': return list(node.name, ...one('value'));
    default: return list(head, ...one(...CHILDREN[node.type]));
  }
}

const CHILDREN = {
  Access: ['name'], Index: ['index'], Slice: ['range'], Range: ['from', 'to'], Class: ['variable', 'parent', 'body'],
  Param: ['name', 'value'], Splat: ['name'], Expansion: [], Elision: [], Return: ['expression'], Throw: ['expression'],
  Existence: ['expression'], Extends: ['child', 'parent'], In: ['object', 'array'], If: ['condition', 'body', 'elseBody'],
  While: ['condition', 'guard', 'body'], For: ['name', 'index', 'source', 'guard', 'step', 'body'],
  Try: ['attempt', 'errorVariable', 'recovery', 'ensure'], ModuleSpecifier: ['original', 'alias'],
};

const isCode = (node) => node.type === 'JSXElement' || node.expressions?.length > 0;

function interpolations(node) {
  if (node.type === 'Op') return [...interpolations(node.first), ...interpolations(node.second)];
  return node.base.type === 'Parens' ? [ofNgwire(node.base.body)] : [];
}

// CoffeeScript 1 rewrites `unless`, `not in`, `do` and `new` as it parses. These patches make it keep what was written.
function keepingSource(nodes, parse) {
  function invert() {
    return Object.assign(new nodes.Parens(this), { isInversion: true });
  }
  const patches = [nodes.Base, nodes.Op, nodes.In, nodes.Existence].map(({ prototype }) => [prototype, 'invert', invert]);
  patches.push([nodes.Op.prototype, 'generateDo', (callee) => Object.assign(new nodes.Call(callee, []), { do: true })]);
  const originals = patches.map(([owner, key]) => [owner, key, owner[key]]);
  const apply = (values) => values.forEach(([owner, key, value]) => { owner[key] = value; });
  apply(patches);
  try {
    return parse();
  } finally {
    apply(originals);
  }
}

const typeOf = (node) => node.constructor.name;
const isComment = (node) => typeOf(node) === 'Comment' || (node.base?.generated && node.base.value === '');

function ofCompilerNode(node) {
  if (!node) return null;
  const of = ofCompilerNode;
  const all = (nodes) => nodes.filter((item) => !isComment(item)).map(of);
  const type = typeOf(node);
  const soaked = flag(node.soak, 'soaked');
  switch (type) {
    case 'Root': return of(node.body);
    case 'PassthroughLiteral': return 'js';
    case 'StringLiteral': return 'string';
    case 'RegexLiteral': return 'regex';
    case 'InfinityLiteral': return 'Infinity';
    case 'ComputedPropertyName': return list('Arr', of(node.value));
    case 'DynamicImport': return 'import';
    case 'MetaProperty': return chain(of(node.meta), [of(node.property)]);
    case 'Super': return chain('super', [of(node.accessor)]);
    case 'Value': return flatten(of(node.base), all(node.properties).map((step) => step.replace(/^\(Arr /, '(Index ')));
    case 'Block': return list(type, ...all(node.expressions));
    case 'Obj': return list(type, ...all(node.properties));
    case 'Arr': return list(type, ...all(node.objects));
    case 'Access': case 'Slice': case 'Index': return list(soaked + type, ...CHILDREN[type].map((key) => of(node[key])));
    case 'Range': return list(flag(node.exclusive, 'exclusive') + type, of(node.from), of(node.to));
    case 'StringWithInterpolations': return list('String', ...piecesOf(node.body).map(of));
    case 'RegexWithInterpolations': return list('Regex', of((node.call ?? node).args[0]));
    case 'SuperCall':
      if (node.variable?.accessor) return list('Call', of(node.variable), ...all(node.args));
      return list(node.isNew ? 'new-Call' : 'super-Call', null, ...all(node.args));
    case 'Call': case 'TaggedTemplateCall': case 'DynamicImportCall':
      return list(`${flag(node.isNew, 'new') || flag(node.do, 'do') || soaked}Call`, of(node.variable), ...all(node.args));
    case 'Code': return list(flag(node.bound, 'bound') + type, ...all(node.params), of(node.body));
    case 'Param': return list(flag(node.splat, 'splat') + type, of(node.name), of(node.value));
    case 'Assign': return list(node.context === 'object' ? ':' : node.context ?? '=', of(node.variable), of(node.value));
    case 'Op': return operation(node);
    case 'YieldReturn': case 'AwaitReturn': return list(type.slice(0, 5).toLowerCase(), list('Return', of(node.expression)), null);
    case 'If': case 'While': return conditional(node);
    case 'For': return list(`${node.own ? 'own ' : node.await ? 'await ' : ''}${node.object ? 'of' : node.from ? 'from' : 'in'}-For`,
      ...CHILDREN.For.map((key) => of(node[key])));
    case 'Switch': return list(type, of(node.subject), ...node.cases.map((item) => (
      list('SwitchWhen', ...all([item.conditions ?? item[0]].flat()), of(item.block ?? item[1])))), of(node.otherwise));
    case 'Try': return list(type, of(node.attempt), of((node.catch ?? node).errorVariable), of((node.catch ?? node).recovery), of(node.ensure));
    case 'Parens': return node.isInversion ? of(node.body).replace('(', '(negated-') : list(type, of(node.body));
    case 'JSXElement': return list(`<${tagOf(node.tagName)}>`, ...all(node.attributes.attributes), ...jsxContentOf(node.content));
    case 'JSXAttribute': return list(tagOf(node.name), of(node.value));
    case 'JSXExpressionContainer': return of(node.expression.base?.body ?? node.expression.body ?? node.expression);
    default:
      if (type.endsWith('Declaration')) return declaration(node);
      return CHILDREN[type] ? list(type, ...CHILDREN[type].map((key) => of(node[key]))) : literal(String(node.value));
  }
}

// `unless a in b` and `if a not in b` are one tree in CoffeeScript 1, so a negated condition always negates its statement.
function conditional(node) {
  const { condition } = node;
  const negated = node.type === 'unless' || node.invert === true || node.inverted || condition.isInversion;
  const rest = CHILDREN[typeOf(node)].slice(1).map((key) => ofCompilerNode(node[key]));
  return branch(typeOf(node), negated, ofCompilerNode(condition.isInversion ? condition.body : condition), rest);
}

function branch(type, negated, condition, rest) {
  const plain = condition.replace(/^\(negated-(?!If|While)/, '(');
  return list(flag(Boolean(negated) !== (plain !== condition), 'negated') + type, plain, ...rest);
}

function flatten(base, steps) {
  return steps.length && base.startsWith('(Value ') ? `${base.slice(0, -1)} ${steps.join(' ')})` : chain(base, steps);
}

function operation({ operator, originalOperator, invertOperator, first, second, flip }) {
  const negated = flag(invertOperator, 'negated');
  if (operator === 'do') return list('do-Call', ofCompilerNode(first));
  if (originalOperator === 'in') return list(`${negated}In`, ofCompilerNode(first), ofCompilerNode(second));
  if (invertOperator && typeOf(first) === 'In') return ofCompilerNode(first).replace('(', `(${negated}`);
  if (operator === 'new' && typeOf(first.base ?? first) === 'Call' && first.properties && !first.base.isNew) {
    first.base.newInstance();
    return ofCompilerNode(first);
  }
  if (operator === 'new') return list('new-Call', ofCompilerNode(first));
  const bare = operator === 'yield' && first.base?.value === '';
  return list(negated + flag(flip, 'postfix') + operator, bare ? null : ofCompilerNode(first), ofCompilerNode(second));
}

function piecesOf(node) {
  switch (typeOf(node)) {
    case 'Block': return node.expressions.flatMap(piecesOf);
    case 'Op': return [node.first, node.second].flatMap(piecesOf);
    case 'Value': return piecesOf(node.base);
    case 'Parens': return [node.body];
    case 'Interpolation': return node.expression?.expressions.some((item) => !isComment(item)) ? [node.expression] : [];
    default: return [];
  }
}

const tagOf = (node) => (node.namespace ? `${node.namespace.value}:${node.name.value}`
  : node.base ? [node.base, ...node.properties.map((step) => step.name)].map(tagOf).join('.') : node.value);

const jsxContentOf = (content) => (content?.base?.body ? piecesOf(content.base.body) : [])
  .map((block) => ofCompilerNode(typeOf(block.unwrapAll()) === 'JSXElement' ? block.unwrapAll() : block));

function declaration(node) {
  const type = typeOf(node);
  const { clause } = node;
  const specifier = (original, alias) => list('ModuleSpecifier', original, alias);
  const specifiersOf = (item) => (item?.specifiers ?? (item?.original ? [item] : []))
    .map(({ original, alias }) => specifier(original.value, alias?.value));
  const source = ofCompilerNode(node.source);
  if (type === 'ImportDeclaration') {
    const first = clause?.defaultBinding ? [specifier('default', clause.defaultBinding.original.value)] : [];
    return list(type, null, source, ...first, ...specifiersOf(clause?.namedImports));
  }
  if (type === 'ExportAllDeclaration') return list('ExportDeclaration', null, source, specifier('*', null));
  return list(`${flag(type === 'ExportDefaultDeclaration', 'default')}ExportDeclaration`,
    clause.specifiers ? null : ofCompilerNode(clause), source, ...specifiersOf(clause));
}

/** For source text, as version 1 or 2 of the compiler reads it; null if that refuses it. */
function ofCompiler(version, text, options) {
  const name = version === 1 ? 'coffee-script' : 'coffeescript';
  const parse = () => require(name).nodes(text, options);
  let root;
  try {
    root = version === 1 ? keepingSource(require(`${name}/lib/${name}/nodes`), parse) : parse();
  } catch {
    return null;
  }
  return ofCompilerNode(root);
}

module.exports = { ofNgwire, ofCompiler };
