import type { Budget } from '../console';
import { codeToBytes, MAX_CODE_SIZE } from './formats/stored-code';

export const BUDGETS: readonly Budget[] = [
  {
    id: 'chars',
    label: 'bytes of code',
    limit: MAX_CODE_SIZE,
    stopsRunning: true,
    // The console drops the carriage returns of a text cart as it loads it.
    measure: (code) => codeToBytes(code.replaceAll('\r\n', '\n')).length,
  },
];
