import type { VNode } from 'preact';
import { play } from './actions';
import type { Desk } from './desk';
import { ShelfPicker } from './shelf-picker';

export function Overview({ desk }: { desk: Desk }): VNode {
  const { cart, sounds, bank, index, range } = desk;
  return (
    <ShelfPicker
      cart={cart}
      label="Sounds"
      title="Sounds (arrow keys; Shift selects several; Enter or a double click plays)"
      shelf={sounds}
      range={range}
      current={index}
      laneOf={(each) =>
        sounds.isEmpty(cart.data, bank, each) ? undefined : sounds.sound(cart.data, bank, each).lanes[0]
      }
      onPick={desk.open}
      onActivate={() => play(desk, false)}
    />
  );
}
