import type { VNode } from 'preact';
import { useId, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { clamp } from '../../core/editing/grid';
import { clearItems, type Shelf, type ShelfRange } from '../../core/editing/shelf';
import type { Lane } from '../../core/editing/sounds';
import type { CartStore } from '../ui/editor/cart-store';
import { type KeyBindings, takeKey } from '../ui/editor/keys';
import { copyWhole } from './actions';
import { Thumbnail } from './plot';
import './shelf-picker.css';

interface ShelfPickerProps {
  readonly cart: CartStore;
  readonly label: string;
  readonly title: string;
  readonly shelf: Shelf;
  readonly range: ShelfRange;
  /** One of the range's ends. */
  readonly current: number;
  /** What to draw for an item; nothing if it is empty. */
  laneOf(index: number): Lane | undefined;
  remarkOn?(index: number): string | undefined;
  onPick(index: number, anchor: number): void;
  onActivate?(): void;
}

/** Thumbnails of all sounds or all waveforms, to choose from, and to copy or clear whole. */
export function ShelfPicker(props: ShelfPickerProps): VNode {
  const { cart, label, title, shelf, range, current, onPick, onActivate } = props;
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const anchor = current === range.first ? range.last : range.first;
  useLayoutEffect(() => list.current?.children[current].scrollIntoView({ block: 'nearest' }), [current]);

  function keys(): KeyBindings {
    const across = list.current ? getComputedStyle(list.current).gridTemplateColumns.split(' ').length : 1;
    const moves = { Left: -1, Right: 1, Up: -across, Down: across, Home: -current, End: shelf.count };
    const moving = Object.entries(moves).flatMap(([key, by]): [string, () => void][] => {
      const to = clamp(current + by, 0, shelf.count - 1);
      return [
        [key, () => onPick(to, to)],
        [`Shift+${key}`, () => onPick(to, anchor)],
      ];
    });
    return {
      ...Object.fromEntries(moving),
      Enter: onActivate,
      'Ctrl+C': () => copyWhole(cart, shelf, range),
      'Ctrl+X': () => copyWhole(cart, shelf, range, true),
      Delete: () => cart.edit((data) => clearItems(shelf, data, range)),
    };
  }

  return (
    <div
      ref={list}
      class={`shelf-picker of-${shelf.noun}s`}
      role="listbox"
      tabIndex={0}
      aria-label={label}
      aria-multiselectable
      aria-activedescendant={`${id}-${current}`}
      title={title}
      onKeyDown={(event) => takeKey(event, keys())}
      onDblClick={onActivate}
    >
      {Array.from({ length: shelf.count }, (_, index) => (
        <div
          id={`${id}-${index}`}
          role="option"
          class={index === current ? 'current' : undefined}
          aria-selected={index >= range.first && index <= range.last}
          onPointerDown={({ shiftKey }) => onPick(index, shiftKey ? anchor : index)}
        >
          <Face picker={props} index={index} />
        </div>
      ))}
    </div>
  );
}

/** Drawn again only when the item's bytes change. */
function Face({ picker, index }: { picker: ShelfPickerProps; index: number }): VNode {
  const { cart, shelf, range, laneOf, remarkOn } = picker;
  return useMemo(() => {
    const [lane, remark] = [laneOf(index), remarkOn?.(index)];
    return (
      <>
        {lane && !remark && <Thumbnail data={cart.data} lane={lane} />}
        <span class={lane ? 'number' : 'number empty'}>{index}</span>
        {remark && <span class="remark">{remark}</span>}
      </>
    );
  }, [String.fromCharCode(...shelf.bytesOf(cart.data, range.bank, index))]);
}
