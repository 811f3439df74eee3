import { findNodeAtLocation, type JSONPath } from 'jsonc-parser';
import { parseJson } from '../cart/json';
import { CartError } from '../cart/problem';
import { SourceFile } from '../cart/source';
import { decodeText } from '../cart/text';

export type JsonObject = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export interface JsonFile {
  readonly value: unknown;
  /** An error at the value that `path` leads to, or else at the nearest one that holds it. */
  fault(path: JSONPath, reason: string): CartError;
}

/** Throws `CartError` if the file is not JSON. */
export function readJsonFile(file: string, bytes: Uint8Array): JsonFile {
  const text = decodeText(bytes);
  const source = new SourceFile(file, text);
  const fault = (path: JSONPath, reason: string): CartError =>
    new CartError(source.placeAt(offsetOf(text, path)), reason);
  try {
    return { value: JSON.parse(text), fault };
  } catch {
    // The slower parser says where and why.
    const parsed = parseJson(text);
    const { fault: cause, offset } = 'fault' in parsed ? parsed : { fault: 'invalid character', offset: 0 };
    throw new CartError(source.placeAt(offset), `not valid JSON: ${text.trim() ? cause : 'it is empty'}`);
  }
}

function offsetOf(text: string, path: JSONPath): number {
  const parsed = parseJson(text);
  if ('fault' in parsed) return 0;
  const nodes = path.map((_, at) => findNodeAtLocation(parsed.root, path.slice(0, at + 1)));
  return (nodes.findLast((node) => node !== undefined) ?? parsed.root).offset;
}
