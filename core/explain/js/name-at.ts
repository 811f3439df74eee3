import type { AnyNode } from 'acorn';
import { isDummy } from 'acorn-loose';
import type { Explanation } from '../../code/code';
import { commentAt } from '../../code/comments';
import { describeEntry, parameterList } from '../../consoles/api-text';
import type { ConsoleJavaScript } from '../../consoles/console';
import type { Site } from '../../js/analysis/fields';
import { isOwn, type JsCode } from '../../js/analysis/js-code';
import { constructorOf, isClass, parametersOf, valueGivenTo } from '../../js/analysis/nodes';
import type { Variable } from '../../js/analysis/scopes';
import { likelyMembers, type Standard, standardMember } from '../../js/analysis/standard';
import { definitionsOf, symbolOn } from '../../js/analysis/symbols';
import { isFunction } from '../../js/syntax/declarations';
import { abridged, codeBlock, listDefinitions, plainText } from '../markdown';

/** The built-in, or the cart's own function, class, variable or member, that is named at an offset. */
export function explainNameAt(code: JsCode, offset: number): Explanation | undefined {
  const symbol = symbolOn(code, offset);
  if (!symbol || symbol.kind === 'label') return undefined;
  const [span, text] =
    symbol.kind === 'member'
      ? [symbol.site.span, explainMember(code, symbol.site)]
      : [symbol.node, explainVariable(code, symbol.variable, symbol.node)];
  return text ? { span, text } : undefined;
}

export function describeStandard(platform: ConsoleJavaScript, { path, parameters, doc }: Standard): string {
  return `${codeBlock(platform.languageId, path + (parameters ? parameterList(parameters) : ''))}\n\n${doc}`;
}

function explainVariable(code: JsCode, variable: Variable, at: AnyNode): string {
  const { name, kind, scope } = variable;
  const builtIn = scope === code.scopes.top ? code.api.get(name) : undefined;
  const describeBuiltIn = (note?: string): string =>
    builtIn ? describeEntry(builtIn.name, builtIn.entry, code.platform.languageId, note) : '';
  if (builtIn?.entry.kind === 'callback') return describeBuiltIn();
  if (!isOwn(variable)) {
    const standard = standardMember('', name);
    if (builtIn) return describeBuiltIn(builtIn.name === name ? undefined : `*\`${name}\` is another name for it.*`);
    return standard && code.isGiven(name) ? describeStandard(code.platform, standard) : '';
  }
  const all: AnyNode[] = definitionsOf(code, variable);
  const lead = kind === 'parameter' || kind === 'global' ? `(${kind})` : kind;
  const own = listDefinitions(all.includes(at) ? [at] : all, (node) => describe(code, node, name, lead));
  if (!builtIn || kind !== 'global') return own;
  return `${own}\n\n---\n\n${describeBuiltIn(`*This cart sets \`${name}\` itself. The built-in is described below.*`)}`;
}

function explainMember(code: JsCode, site: Site): string {
  const { fields } = code;
  const { name, node } = site;
  const direct = node.type === 'MemberExpression' && standardMember(code.givenGlobal(node.object), name);
  if (direct) return describeStandard(code.platform, direct);
  const holders = fields.holdersOf(site);
  const standard = [...holders].flatMap(({ nature }) => standardMember(nature.owner, name) ?? []).at(0);
  if (standard) return describeStandard(code.platform, standard);
  const all = fields.definitionsOf(name, holders);
  if (all.length > 0)
    return listDefinitions(all.includes(site) ? [site] : all, (each) => describe(code, each.node, name, '(member)'));
  return fields.isUnsure(site)
    ? listDefinitions(likelyMembers(name), (each) => describeStandard(code.platform, each))
    : '';
}

function describe(code: JsCode, node: AnyNode, name: string, lead: string): string {
  const block = codeBlock(code.platform.languageId, headingOf(code, valueGivenTo(code.tree, node), name, lead));
  // The comment above a function is not about its parameters.
  const comment = lead === '(parameter)' ? undefined : commentAt(code.source, code.tree.comments, node);
  return comment ? `${block}\n\n${plainText(comment)}` : block;
}

function headingOf({ tree }: JsCode, value: AnyNode | undefined, name: string, lead: string): string {
  if (!value || isDummy(value)) return `${lead} ${name}`;
  if (isFunction(value)) return `function ${name}${parameterList(parametersOf(tree, value))}`;
  if (!isClass(value)) return `${lead} ${name} = ${abridged(tree.textOf(value))}`;
  const constructor = constructorOf(value);
  const heading = `class ${name}${value.superClass ? ` extends ${abridged(tree.textOf(value.superClass))}` : ''}`;
  return constructor ? `${heading}\nnew ${name}${parameterList(parametersOf(tree, constructor))}` : heading;
}
