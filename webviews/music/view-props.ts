import type { Desk } from './desk';
import type { Transport } from './transport';

export interface ViewProps {
  readonly desk: Desk;
  readonly transport: Transport;
}
