import type { Budget } from '../console';
import { codeToBytes, MAX_CODE_SIZE } from './formats/stored-code';

export const BUDGETS: readonly Budget[] = [
  {
    id: 'chars',
    label: 'bytes of code',
    limit: MAX_CODE_SIZE,
    stopsRunning: true,
    measure: (code) => codeToBytes(code).length,
  },
];
