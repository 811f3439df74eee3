import { ArgumentError } from '../../../runtime/errors';
import { float } from '../../../runtime/lua53/representation';
import type { Native, Value } from '../../../runtime/values';
import type { Vm } from '../../../runtime/vm';
import { checkInteger, checkNumber, checkString, optionalIndex } from '../../arguments';
import { MAX_LENGTH, placeIn } from '../bytes';
import { aligned, type Field, fieldsOf } from './layout';
import { decodeFloat, decodeInteger, encodeFloat, encodeInteger, fits } from './numbers';

function encode(value: Value, field: Field, position: number): string {
  const { kind, size } = field;
  if (kind === 'float') return encodeFloat(checkNumber(value, position), field);
  if (kind === 'signed' || kind === 'unsigned') {
    const number = checkInteger(value, position);
    if (fits(number, field)) return encodeInteger(number, field);
    throw new ArgumentError(position, kind === 'signed' ? 'integer overflow' : 'unsigned overflow');
  }
  const text = checkString(value, position);
  if (kind === 'fixed') {
    if (text.length <= size) return text.padEnd(size, '\0');
    throw new ArgumentError(position, 'string longer than given size');
  }
  if (kind === 'counted') {
    if (fits(text.length, field)) return encodeInteger(text.length, field) + text;
    throw new ArgumentError(position, 'string length does not fit in given size');
  }
  if (text.includes('\0')) throw new ArgumentError(position, 'string contains zeros');
  return `${text}\0`;
}

function bytesAt(data: string, offset: number, count: number): string {
  if (count < 0 || offset + count > data.length) throw new ArgumentError(2, 'data string too short');
  return data.slice(offset, offset + count);
}

/** A field's value, which is nil only for a filler, and the offset after it. */
function decode(data: string, offset: number, field: Field): [Value, number] {
  const bytes = bytesAt(data, offset, field.size);
  const end = offset + field.size;
  switch (field.kind) {
    case 'signed':
    case 'unsigned':
      return [decodeInteger(bytes, field), end];
    case 'float':
      return [float(decodeFloat(bytes, field)), end];
    case 'fixed':
      return [bytes, end];
    case 'counted': {
      const text = bytesAt(data, end, Number(decodeInteger(bytes, field)));
      return [text, end + text.length];
    }
    case 'terminated': {
      // The end of the data serves as a zero byte.
      const zero = data.indexOf('\0', end);
      const stop = zero < 0 ? data.length : zero;
      return [data.slice(end, stop), stop + 1];
    }
    case 'filler':
      return [undefined, end];
  }
}

export function packFunctions(vm: Vm): Record<'pack' | 'packsize' | 'unpack', Native> {
  const fieldsIn = (value: Value): Iterable<Field> => {
    const layout = checkString(value, 1);
    vm.budget -= layout.length;
    return fieldsOf(layout);
  };

  return {
    pack(layout, ...values) {
      let data = '';
      let used = 0;
      for (const field of fieldsIn(layout)) {
        vm.reserve(field.size);
        const bytes = field.kind === 'filler' ? '\0'.repeat(field.size) : encode(values[used++], field, used + 1);
        data = data.padEnd(aligned(data.length, field), '\0') + bytes;
      }
      vm.reserve(data.length);
      return data;
    },

    packsize(layout) {
      let size = 0;
      for (const field of fieldsIn(layout)) {
        size = aligned(size, field) + field.size;
        if (size > MAX_LENGTH) throw new ArgumentError(1, 'format result too large');
        if (field.kind === 'counted' || field.kind === 'terminated')
          throw new ArgumentError(1, 'variable-length format');
      }
      return size;
    },

    unpack(layout, bytes, start) {
      const fields = fieldsIn(layout);
      const data = checkString(bytes, 2);
      let offset = placeIn(data, optionalIndex(start, 3, 1)) - 1;
      if (offset < 0 || offset > data.length) throw new ArgumentError(3, 'initial position out of string');
      const values: Value[] = [];
      for (const field of fields) {
        const [value, end] = decode(data, aligned(offset, field), field);
        if (value !== undefined) values.push(value);
        offset = end;
      }
      values.push(offset + 1);
      return values;
    },
  };
}
