import type { VNode } from 'preact';
import type { Setting } from '../../core/editing/music';
import { NumberField } from '../ui/toolkit';
import type { Desk } from './desk';

interface SettingFieldProps {
  readonly desk: Desk;
  readonly setting: Setting;
  /** The track or the part that has it. */
  readonly owner: number;
}

export function SettingField({ desk: { cart, place }, setting, owner }: SettingFieldProps): VNode {
  return (
    <NumberField
      label={setting.label}
      title={`${setting.title} (Up, Down)`}
      min={setting.min}
      max={setting.max}
      value={setting.read(cart.data, place.bank, owner)}
      onChange={(value) => cart.edit((data) => setting.write(data, place.bank, owner, value))}
    />
  );
}
