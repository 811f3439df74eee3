import { Fragment, type VNode } from 'preact';
import type { Setting } from '../../core/editing/sounds';
import type { CartStore } from '../ui/editor/cart-store';
import { Checkbox, Dropdown, NumberField } from '../ui/toolkit';
import { Choices } from './choices';
import type { Desk } from './desk';
import { ShapeButtons } from './wave-panel';

/** More choices than this, unless they have icons, go into a list. */
const FEW = 4;

export function SettingControl({ cart, setting }: { cart: CartStore; setting: Setting }): VNode {
  const { kind, label, doc, min, max, names = [], icons, colors } = setting;
  const value = setting.read(cart.data);
  const set = (next: number): void => cart.edit((data) => setting.write(data, next));
  if (kind === 'number') {
    return <NumberField label={label} title={`${doc} (Up, Down)`} value={value} min={min} max={max} onChange={set} />;
  }
  if (kind === 'switch') {
    // If a click took the focus, Space would flip the switch back instead of playing the result.
    return (
      <span class="switch" onMouseDown={(event) => event.preventDefault()}>
        <Checkbox label={label} title={doc} checked={value > 0} onChange={(isOn) => set(Number(isOn))} />
      </span>
    );
  }
  if (icons || names.length <= FEW) {
    const choices = names.map((text, index) => ({
      text,
      title: `${label} ${text}\n${doc}`,
      icon: icons?.[index],
      color: colors?.[index],
    }));
    return <Choices label={label} choices={choices} chosen={value - min} onChoose={(index) => set(min + index)} />;
  }
  return (
    <span class="number-field" title={doc}>
      <span aria-hidden="true">{label}</span>
      <Dropdown label={label} options={names} selected={value - min} onChange={(index) => set(min + index)} />
    </span>
  );
}

export function SettingsBar({ desk: { cart, sound } }: { desk: Desk }): VNode {
  const wave = sound.lanes.find(({ look }) => look === 'wave');
  return (
    <div class="toolbar" role="group" aria-label="Settings">
      {wave && <ShapeButtons cart={cart} lane={wave} />}
      {sound.settings.map((group) => (
        <div class="setting-group">
          {group.map((setting) => (
            <Fragment key={setting.label}>
              <SettingControl cart={cart} setting={setting} />
              {setting.explain && <span class="explained">{setting.explain(setting.read(cart.data))}</span>}
            </Fragment>
          ))}
        </div>
      ))}
    </div>
  );
}
