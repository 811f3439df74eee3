import type { VNode } from 'preact';
import type { Setting } from '../../core/editing/music';
import { Dropdown, NumberField } from '../ui/toolkit';
import type { Desk } from './desk';

interface SettingFieldProps {
  readonly desk: Desk;
  readonly setting: Setting;
  /** The track or the part that has it. */
  readonly owner: number;
}

export function SettingField({ desk: { cart, place }, setting, owner }: SettingFieldProps): VNode {
  const { label, title, min, max, names } = setting;
  const value = setting.read(cart.data, place.bank, owner);
  const set = (next: number): void => cart.edit((data) => setting.write(data, place.bank, owner, next));
  return names ? (
    <Dropdown
      label={label}
      title={`${label}: ${names.at(value - min) ?? value}\n${title}`}
      // A cart may hold a number that has no name.
      options={value > max ? [...names, String(value)] : names}
      selected={Math.min(value - min, names.length)}
      onChange={(index) => index < names.length && set(min + index)}
    />
  ) : (
    <NumberField label={label} title={`${title} (Up, Down)`} min={min} max={max} value={value} onChange={set} />
  );
}
