import type { VNode } from 'preact';
import { drawShape, WAVE_SHAPES } from '../../core/editing/lanes';
import type { Lane, Waves } from '../../core/editing/sounds';
import type { CartStore } from '../ui/editor/cart-store';
import { TrackerCommands } from '../ui/editor/tracker/commands';
import { useTracker } from '../ui/editor/tracker/state';
import { IconButton } from '../ui/toolkit';
import { copyWhole } from './actions';
import type { Desk } from './desk';
import { LaneView } from './lane-view';
import { ShelfPicker } from './shelf-picker';

const ICON_POINTS = 56;

function iconOf(heightAt: (phase: number) => number): string {
  const phases = Array.from({ length: ICON_POINTS }, (_, point) => (point + 0.5) / ICON_POINTS);
  return `M${phases.map((phase) => `${1 + 14 * phase} ${12 - 8 * heightAt(phase)}`).join(' ')}`;
}

const SHAPES = WAVE_SHAPES.map((shape) => ({ ...shape, icon: { path: iconOf(shape.heightAt) } }));

export function ShapeButtons({ cart, lane }: { cart: CartStore; lane: Lane }): VNode {
  return (
    <div class="tool-group" role="group" aria-label="Shapes">
      {SHAPES.map(({ name, icon, heightAt }) => (
        <IconButton
          icon={icon}
          label={`Draw a ${name.toLowerCase()} wave`}
          onClick={() => cart.edit((data) => drawShape(data, lane, heightAt))}
        />
      ))}
    </div>
  );
}

/** The waveforms that the bank's sounds share, and the one being drawn. */
export function WavePanel({ desk, waves }: { desk: Desk; waves: Waves }): VNode {
  const { cart, bank, wave, sound } = desk;
  const lane = waves.lane(bank, wave);
  const commands = new TrackerCommands({ cart, parts: [lane.part], state: useTracker() });
  const range = { bank, first: wave, last: wave };
  const remark = waves.remark(cart.data, bank, wave);
  const giveToSound = (): void =>
    cart.edit((data) => {
      for (const { column, picksWaves } of sound.lanes) {
        if (picksWaves) for (let row = 0; row < sound.part.rows; row++) column.write(data, row, wave);
      }
    });
  return (
    <section class="wave-panel" aria-label="Shared waveforms">
      <header>
        <h2 class="heading">
          {lane.label}
          {remark && `: ${remark}`}
        </h2>
        <ShapeButtons cart={cart} lane={lane} />
        <IconButton
          icon="check-all"
          label="Use it for the whole sound"
          shortcut="Enter in the list"
          onClick={giveToSound}
        />
      </header>
      <LaneView
        desk={desk}
        lane={lane}
        commands={commands}
        copyAll={(andClear) => copyWhole(cart, waves, range, andClear)}
      />
      <ShelfPicker
        cart={cart}
        label="Waveforms"
        title="Waveforms (arrow keys; Enter or a double click gives one to the whole sound)"
        shelf={waves}
        range={range}
        current={wave}
        laneOf={(each) => waves.lane(bank, each)}
        remarkOn={(each) => waves.remark(cart.data, bank, each)}
        onPick={(each) => desk.setWave(each)}
        onActivate={giveToSound}
      />
    </section>
  );
}
