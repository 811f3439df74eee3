import type { Expression } from '../syntax/ast';
import { walk } from '../syntax/walk';
import type { Located } from './facts';
import type { Field } from './fields';
import { SPREAD } from './inference';
import { isNumeric, isSpelledAlike, sourceOfKey, tableOfLoop } from './keys';
import type { Meaning } from './meaning';
import { isTable, type Table, UNKNOWN, type Value, type Values } from './values';

/** The ways in which a cart can get at a field without writing its name as code. */
export class Exposure {
  private readonly lost = new Set<Value>();
  private readonly indexed: Located<Expression>[] = [];
  private readonly listed: Located<Expression>[] = [];
  private readonly strings: Located<Expression & { kind: 'string' }>[] = [];
  private readonly joined = new Set<Expression>();

  constructor(private readonly meaning: Meaning) {
    const { code, facts } = meaning;
    const harmless = new Set<Expression>();
    for (const { unit, table, key, given } of facts.indexings) {
      if (!isNumeric(facts, unit, key)) this.indexed.push({ unit, node: table });
      const original = sourceOfKey(facts, unit, key);
      if (original && (given || isSpelledAlike(unit, original, table))) harmless.add(key);
    }
    for (const { unit, node } of facts.calls) {
      const isRaw = node.callee.kind === 'name' && ['rawget', 'rawset'].includes(node.callee.name);
      if (isRaw && node.args.length > 0) this.indexed.push({ unit, node: node.args[0] });
    }
    for (const { unit, node } of facts.loops) {
      const table = tableOfLoop(node);
      const uses = unit.scopes.variableOf.get(node.names[0])?.references ?? [];
      if (table && uses.some((use) => !harmless.has(use))) this.listed.push({ unit, node: table });
    }
    for (const unit of code.units) {
      walk(unit.syntax.chunk, (node) => {
        if (node.kind === 'string') this.strings.push({ unit, node });
        else if (node.kind === 'binary' && node.operator === '..') this.joined.add(node.left).add(node.right);
      });
    }
    this.findLost();
  }

  /** Whether one of its tables goes where inference cannot follow, and so may turn up anywhere. */
  isLost({ tables }: Field): boolean {
    return [...tables].some((table) => this.lost.has(table));
  }

  /** A place where one of its tables is indexed by a key that may be a string. */
  indexingOf(field: Field): Located<Expression> | undefined {
    return this.firstToReach(this.indexed, field);
  }

  /** A loop that gets its name as a string, and does more with that than copy. */
  listingOf(field: Field): Located<Expression> | undefined {
    return this.firstToReach(this.listed, field);
  }

  /** A string that has a name in it as a word, or that is joined to something and may begin or end the name. */
  stringWith(name: string): Located<Expression> | undefined {
    return this.strings.find(({ node }) => {
      const { value } = node;
      if (value && this.joined.has(node) && (name.startsWith(value) || name.endsWith(value))) return true;
      // Any letter of a text may be cut out of it, as for a font.
      return value.includes(name) && (name.length === 1 || value.split(/[^\w\x80-\xff]+/).includes(name));
    });
  }

  private firstToReach(receivers: readonly Located<Expression>[], field: Field): Located<Expression> | undefined {
    const { inference } = this.meaning;
    const family = new Set<Table>(inference.heap.lineage([...field.tables]));
    const isLost = this.isLost(field);
    return receivers.find(({ unit, node }) => {
      const values = inference.valuesOf(unit, node);
      if (isLost && (values.length === 0 || values.includes(UNKNOWN))) return true;
      if (values.some((value) => isTable(value) && family.has(value))) return true;
      return inference.heap.lineage(values).some((table) => field.tables.has(table));
    });
  }

  private findLost(): void {
    const { inference, facts } = this.meaning;
    const { flow, leaks } = inference.heap;
    // A value can only be seen to go astray once all that depends on it has been asked for.
    inference.findWrites();
    for (const sites of facts.members.values())
      for (const { unit, receiver } of sites) inference.valuesOf(unit, receiver);
    for (const { unit, node } of [...this.indexed, ...this.listed]) inference.valuesOf(unit, node);

    const lose = (cell: Values): void => flow.solve(cell).forEach((value) => this.lost.add(value));
    const followed = new Set<Value>();
    for (let done = 0, size = -1; done < leaks.length || size < this.lost.size;) {
      size = this.lost.size;
      while (done < leaks.length) lose(leaks[done++]());
      for (const value of flow.dropped) this.lost.add(value);
      for (const value of this.lost) {
        if (followed.has(value)) continue;
        followed.add(value);
        if (isTable(value)) [value.items, value.keys, value.named, value.parents, value.metatables].forEach(lose);
        else if (value.kind === 'closure') for (let i = 0; i < SPREAD; i++) lose(inference.returned(value, i));
      }
    }
  }
}
