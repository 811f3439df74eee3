import type { Block, Goto, Label, Statement } from '../syntax/ast';
import { walk } from '../syntax/walk';
import type { Builder } from './builder';

/**
 * Lowers a block that has labels. Each label is the end of a JS block that opens where the Lua block does, so a jump
 * forward is a `break`. For jumps back, the whole lies in a loop that begins by breaking to the label last asked for.
 */
export function lowerLabelled(b: Builder, block: Block, lower: (statement: Statement) => void): void {
  const labels = block.statements.filter((statement) => statement.kind === 'label');
  const targets = backwardTargets(block, labels);
  let next = 0;
  const lowerUpTo = (label?: Label): void => {
    for (; next < block.statements.length && block.statements[next] !== label; next++) lower(block.statements[next]);
  };

  const nest = (count: number, enter: () => void, back: (label: Label) => string): void => {
    if (count === 0) return enter();
    const label = labels[count - 1];
    b.block((name) => {
      b.jumps.set(label, { code: `break ${name};`, isBackward: false });
      nest(count - 1, enter, back);
      lowerUpTo(label);
    });
    b.jumps.set(label, { code: back(label), isBackward: true });
  };

  if (targets.length === 0) {
    nest(labels.length, () => undefined, String);
    return lowerUpTo();
  }
  const wanted = b.place({ code: '-1' }).code;
  const dispatch = (): void => targets.forEach((label, i) => b.emit(`if(${wanted}===${i})${b.jumps.get(label)?.code}`));
  b.block((done) =>
    b.loop(() =>
      b.block((again) => {
        nest(labels.length, dispatch, (label) => `${wanted}=${targets.indexOf(label)};break ${again};`);
        lowerUpTo();
        b.jump(done);
      }),
    ),
  );
}

export function lowerGoto(b: Builder, node: Goto): void {
  const jump = node.target && b.jumps.get(node.target);
  if (!jump) throw new Error(`the label ${node.label.name} is not in sight`);
  b.charge();
  if (jump.isBackward) b.checkBudget(node.start);
  b.pay();
  b.emit(jump.code);
}

function backwardTargets(block: Block, labels: readonly Label[]): Label[] {
  const targets = new Set<Label>();
  walk(block, (node) => {
    if (node.kind === 'goto' && node.target && node.target.start < node.start) targets.add(node.target);
    return node.kind !== 'function';
  });
  return labels.filter((label) => targets.has(label));
}
