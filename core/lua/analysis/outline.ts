import type { Span } from '../../cart/source';
import type { OutlineItem } from '../../code/outline';
import type { Expression, Identifier, Node, TableConstructor } from '../syntax/ast';
import { walk } from '../syntax/walk';
import type { Unit } from './unit';
import { Attached } from '../../code/attached';

const outlines = new Attached<Unit, readonly OutlineItem[]>();

/** Named functions at any depth, the tables that hold them, global tables, and the variables of the top level. */
export function outlineOf(unit: Unit): readonly OutlineItem[] {
  return outlines.of(unit, () => new Outliner(unit).itemsIn(unit.syntax.chunk.body));
}

class Outliner {
  private readonly topLevel: ReadonlySet<Node>;
  /** Only the first assignment to a variable declares it. */
  private readonly declared = new Set<string>();

  constructor(private readonly unit: Unit) {
    this.topLevel = new Set(unit.syntax.chunk.body.statements);
  }

  itemsIn(root: Node): OutlineItem[] {
    const items: OutlineItem[] = [];
    walk(root, (node) => {
      const own = this.declaredBy(node);
      for (const item of own ?? []) items.push(item);
      return own === undefined;
    });
    return items;
  }

  private declaredBy(node: Node): OutlineItem[] | undefined {
    switch (node.kind) {
      case 'functionDeclaration':
        return this.binding(node, node.target, node.value);
      case 'localFunction':
        return this.binding(node, node.name, node.value);
      case 'table':
        return this.fields(node);
      case 'local':
      case 'assignment': {
        const targets = node.kind === 'local' ? node.names : node.targets;
        const bound = targets.flatMap((target, index) => {
          const value = node.values.at(index);
          const span = targets.length === 1 ? node : target;
          // In `a, b = f, g` the two would overlap, so a function there spans its own text.
          const whole = targets.length > 1 && value?.kind === 'function' ? value : span;
          return this.binding(whole, target, value, () => this.isWorthListing(node, target, value), whole === value);
        });
        return [...bound, ...node.values.slice(targets.length).flatMap((value) => this.itemsIn(value))];
      }
      default:
        return undefined;
    }
  }

  private fields({ fields }: TableConstructor): OutlineItem[] {
    return fields.flatMap((field) => {
      if (field.kind === 'item') return this.itemsIn(field.value);
      return this.binding(field, field.key, field.value);
    });
  }

  private isWorthListing(statement: Node, target: Identifier | Expression, value?: Expression): boolean {
    const isTopLevel = this.topLevel.has(statement);
    if (!isTopLevel && value?.kind !== 'table') return false;
    if (!('kind' in target)) return isTopLevel;
    const isGlobal = target.kind === 'name' && this.unit.scopes.environmentOf.has(target);
    const isTableMember = isTopLevel && target.kind === 'member' && value?.kind === 'table';
    const name = this.textOf(target);
    if (!(isGlobal || isTableMember) || this.declared.has(name)) return false;
    this.declared.add(name);
    return true;
  }

  /** The item for `target = value`, or, if that is not one to list, the items inside the value. */
  private binding(
    { start, end }: Span,
    target: Span,
    value: Expression | undefined,
    isWorthListing = (): boolean => false,
    isApartFromName = false,
  ): OutlineItem[] {
    const isListed = isWorthListing();
    const children = value ? this.itemsIn(value) : [];
    if (!isListed && value?.kind !== 'function' && children.length === 0) return children;
    const name = this.textOf(target);
    if (name === '') return children;
    const nameSpan = isApartFromName ? { start, end: start } : { start: target.start, end: target.end };
    const item = { name, start, end, nameSpan, children };
    if (value?.kind !== 'function') {
      return [{ ...item, kind: value?.kind === 'table' || children.length > 0 ? 'table' : 'variable' }];
    }
    const written = value.parameters.map((parameter) => this.textOf(parameter)).filter(Boolean);
    const detail = `(${[...written, ...(value.isVararg ? ['...'] : [])].join(', ')})`;
    return [{ ...item, kind: value.parameters.at(0)?.name === 'self' ? 'method' : 'function', detail }];
  }

  private textOf({ start, end }: Span): string {
    return this.unit.source.text.slice(start, end).replace(/\s+/g, ' ').trim();
  }
}
