import type { AnyNode } from 'acorn';
import { isFunction } from '../syntax/declarations';
import { type Thing, withAncestors } from './heap';
import type { JsCode } from './js-code';
import { accessOf, type Key, keyOf, valueGivenTo } from './nodes';

/** A place where a member is named. */
export interface Site extends Key {
  readonly node: AnyNode;
  readonly isWrite: boolean;
  /** Whether it gives the member a value of its own, which `+=` does not. */
  readonly defines: boolean;
}

/** The members that a cart names, and which mentions mean the same one. */
export class Fields {
  readonly byName = new Map<string, Site[]>();
  readonly byNode = new Map<AnyNode, Site>();

  constructor(private readonly code: JsCode) {
    const { tree } = code;
    for (const node of tree.nodes) {
      const key = keyOf(node);
      if (!key) continue;
      const isPattern = tree.parentOf(node)?.type === 'ObjectPattern' && node.type === 'Property';
      const access = node.type === 'MemberExpression' ? accessOf(tree, node) : isPattern ? 'read' : 'write';
      const site = { ...key, node, isWrite: access !== 'read', defines: access === 'write' };
      this.byNode.set(node, site);
      if (!this.byName.get(key.name)?.push(site)) this.byName.set(key.name, [site]);
    }
  }

  /** The objects that a site may be about, with those that they inherit from. */
  holdersOf({ node }: Site): Set<Thing> {
    return withAncestors(this.code.inference.holdersOf(node));
  }

  /** Whether it may be about objects that were not followed there. */
  isUnsure(site: Site): boolean {
    const holders = this.holdersOf(site);
    return holders.size === 0 || holders.has(this.code.inference.heap.unknown);
  }

  /** The sites that share an object with this one, or with one that does. If any is unsure, all of that name. */
  sameAs(site: Site): Site[] {
    const namesakes = this.byName.get(site.name) ?? [];
    if (namesakes.some((each) => this.isUnsure(each))) return namesakes;
    const sitesOf = new Map<Thing, Site[]>();
    for (const each of namesakes)
      for (const holder of this.holdersOf(each)) if (!sitesOf.get(holder)?.push(each)) sitesOf.set(holder, [each]);
    const found = new Set([site]);
    for (const each of found) {
      for (const holder of this.holdersOf(each)) {
        for (const other of sitesOf.get(holder) ?? []) found.add(other);
        sitesOf.delete(holder);
      }
    }
    return namesakes.filter((each) => found.has(each));
  }

  /** Where these objects get a member; with none, where any object does. Declarations come before assignments. */
  definitionsOf(name: string, holders: ReadonlySet<Thing>): Site[] {
    const { tree, inference } = this.code;
    const known = [...holders].filter((thing) => thing !== inference.heap.unknown);
    const writes = (this.byName.get(name) ?? []).filter(({ defines }) => defines);
    const own = writes.filter(({ node }) => inference.holdersOf(node).some((holder) => known.includes(holder)));
    const sites = own.length > 0 || (known.length > 0 && known.length === holders.size) ? own : writes;
    const declared = sites.filter(({ node }) => {
      const value = valueGivenTo(tree, node);
      if (node.type !== 'MemberExpression' || (value && isFunction(value))) return true;
      const method = tree.parentOf(tree.closest(node, isFunction) ?? node);
      return method?.type === 'MethodDefinition' && method.kind === 'constructor';
    });
    return declared.length > 0 ? declared : sites;
  }
}
