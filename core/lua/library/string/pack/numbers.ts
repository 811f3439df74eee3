// Numbers to and from the bytes of a field.
import { LuaError } from '../../../runtime/errors';
import { integer, type Integer } from '../../../runtime/lua53/representation';
import { reversed } from '../bytes';
import type { Field } from './layout';

const INTEGER_BITS = 64;
const scratch = new DataView(new ArrayBuffer(8));

function wrapped(value: bigint, bits: number, { kind }: Field): bigint {
  return kind === 'signed' ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

export function fits(value: Integer, field: Field): boolean {
  const bits = field.size * 8;
  return bits >= INTEGER_BITS || wrapped(BigInt(value), bits, field) === BigInt(value);
}

function bytesOf(bits: bigint, { size, isBigEndian }: Field): string {
  let bytes = '';
  for (let rest = bits; bytes.length < size; rest >>= 8n) bytes += String.fromCharCode(Number(rest & 0xffn));
  return isBigEndian ? reversed(bytes) : bytes;
}

function bitsOf(bytes: string, { size, isBigEndian }: Field): bigint {
  let bits = 0n;
  for (let i = 0; i < size; i++) bits = (bits << 8n) | BigInt(bytes.charCodeAt(isBigEndian ? i : size - 1 - i));
  return bits;
}

export function encodeInteger(value: Integer, field: Field): string {
  return bytesOf(wrapped(BigInt(value), INTEGER_BITS, field), field);
}

export function decodeInteger(bytes: string, field: Field): Integer {
  const value = wrapped(bitsOf(bytes, field), field.size * 8, field);
  if (value !== wrapped(value, INTEGER_BITS, field))
    throw new LuaError(`${field.size}-byte integer does not fit into Lua Integer`);
  return integer(value);
}

export function encodeFloat(value: number, field: Field): string {
  const isSingle = field.size === 4;
  // The bits of a NaN are up to the JS engine, so they are set here: those that a PC's arithmetic gives.
  if (Number.isNaN(value)) return bytesOf(isSingle ? 0xffc0n << 16n : 0xfff8n << 48n, field);
  if (isSingle) scratch.setFloat32(4, value);
  else scratch.setFloat64(0, value);
  return bytesOf(scratch.getBigUint64(0), field);
}

export function decodeFloat(bytes: string, field: Field): number {
  scratch.setBigUint64(0, bitsOf(bytes, field));
  return field.size === 4 ? scratch.getFloat32(4) : scratch.getFloat64(0);
}
