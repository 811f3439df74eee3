import { ArgumentError, LuaError } from '../../../runtime/errors';
import type { Continuation } from '../../../runtime/thread';
import { first, type Native, type Result, SUSPENDED, type Value } from '../../../runtime/values';
import type { Vm } from '../../../runtime/vm';
import { checkInteger, checkNumber, checkString } from '../../arguments';
import { withText } from '../../text-of';
import { literalOf } from './literal';
import { formatFloat, formatInteger, padded } from './numbers';
import { type Directive, parseTemplate, type Template } from './template';

interface Formatting {
  readonly template: Template;
  readonly values: readonly Value[];
  /** How many directives are filled in. */
  done: number;
  text: string;
}

/** The values come after the template, which is argument 1. */
const FIRST_POSITION = 2;

function formatText(text: string, { template, done }: Formatting): string {
  const directive = template.directives[done];
  if (directive.isBare) return text;
  if (text.includes('\0')) throw new ArgumentError(done + FIRST_POSITION, 'string contains zeros');
  return padded(text.slice(0, directive.precision), directive);
}

function formatValue(value: Value, directive: Directive, position: number): string {
  switch (directive.letter) {
    case 'd':
    case 'i':
    case 'u':
    case 'o':
    case 'x':
    case 'X':
      return formatInteger(checkInteger(value, position), directive);
    case 'c':
      return padded(String.fromCharCode(Number(BigInt.asUintN(8, BigInt(checkInteger(value, position))))), directive);
    case 'q':
      return literalOf(value, position);
    default:
      return formatFloat(checkNumber(value, position), directive);
  }
}

export function formatFunction(vm: Vm): Native {
  const add = (job: Formatting, field: Result): void => {
    job.text += job.template.directives[job.done++].before + String(first(field));
  };

  const goOn = (job: Formatting): Result => {
    const { template, values } = job;
    while (job.done < template.directives.length) {
      const directive = template.directives[job.done];
      const position = job.done + FIRST_POSITION;
      if (job.done >= values.length) throw new ArgumentError(position, 'no value');
      if (directive.fault) throw new LuaError(directive.fault);
      const value = values[job.done];
      const field =
        directive.letter === 's' ? withText(vm, value, formatText, job) : formatValue(value, directive, position);
      if (field === SUSPENDED) return vm.hold(addAndGoOn, job);
      add(job, field);
    }
    vm.reserve(job.text.length + template.after.length);
    return job.text + template.after;
  };

  const addAndGoOn: Continuation<Formatting> = (field, job) => {
    add(job, field);
    return goOn(job);
  };

  return (source, ...values) => goOn({ template: parseTemplate(checkString(source, 1)), values, done: 0, text: '' });
}
