import type { ApiParameter } from './api';

export function required(name: string, doc: string, role?: ApiParameter['role']): ApiParameter {
  return { name, doc, ...(role && { role }) };
}

export function optional(name: string, doc: string, role?: ApiParameter['role']): ApiParameter {
  return { ...required(name, doc, role), optional: true };
}
