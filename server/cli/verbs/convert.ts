import { SourceFile } from '../../../core/cart/source';
import { sectionsLeftOut } from '../../../core/check/sections-left-out';
import { openCartText, requireKind } from '../../../core/consoles/registry';
import { corePath, readFromDisk, replaceFile, requireFile } from '../disk';
import { Refusal, reportProblems, seriousProblems } from '../status';
import type { Terminal } from '../terminal';
import type { Verb } from '../verb';

export const convert: Verb = (cartwright, { terminal }) => {
  cartwright
    .command('convert')
    .description("write a cart in another of its console's formats, chosen by extension")
    .argument('<in>')
    .argument('<out>')
    .action((input: string, output: string) => convertCart(corePath(input), corePath(output), terminal));
};

function convertCart(input: string, output: string, terminal: Terminal): void {
  const [from, to] = [requireKind(input), requireKind(output)];
  if (from.console !== to.console) {
    throw new Refusal(output, `a ${from.console.name} cart cannot become a ${to.console.name} cart`);
  }
  const bytes = requireFile(input);
  const { program } = openCartText(new SourceFile(input, from.format.toText(bytes, input)), readFromDisk);
  const isCopy = from.format === to.format;
  replaceFile(output, isCopy ? bytes : to.format.fromProgram(program));

  // Whatever did not stop the conversion is only worth a warning here.
  const problems = [...seriousProblems(program.problems), ...sectionsLeftOut(to.format, program.cart)];
  reportProblems(
    problems.map((problem) => ({ ...problem, severity: 'warning' })),
    terminal,
  );
}
