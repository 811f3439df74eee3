import type { TargetedKeyboardEvent, VNode } from 'preact';
import { wrap } from '../../core/editing/grid';
import type { ColorMode } from '../../core/editing/sprites';
import { ARROWS } from '../ui/arrows';
import { CommandButtons } from '../ui/editor/command-buttons';
import { cssColor } from '../ui/editor/grid-picture';
import { useKeys } from '../ui/editor/keys';
import { Checkbox, Dropdown, NumberField } from '../ui/toolkit';
import { describeColor, nameOfColor } from './color-names';
import { keysOf, Panel, type PartProps } from './panel';

const CHANNELS = [
  { label: 'R', title: 'Red', shift: 16 },
  { label: 'G', title: 'Green', shift: 8 },
  { label: 'B', title: 'Blue', shift: 0 },
];

/** Of a picture's colours that the palette lacks. The others can be picked from the picture. */
const MOST_STRAYS = 15;

export function PalettePanel(props: PartProps): VNode {
  const { desk } = props.studio;
  const { copyPalette, pastePalette } = props.commands;
  const { cartPalettes } = desk.sprites;
  const mode = desk.modeOf(desk.color);
  const controls = cartPalettes && (
    <>
      {cartPalettes.names.length > 1 && (
        <Dropdown
          label="Which palette"
          options={cartPalettes.names}
          selected={desk.settings.paletteIndex}
          onChange={(paletteIndex) => desk.set({ paletteIndex })}
        />
      )}
      <CommandButtons label="Palette clipboard" commands={[copyPalette, pastePalette]} />
    </>
  );
  return (
    <Panel title="Palette" controls={controls ?? <span class="sprite-note">{describeColor(desk, desk.color)}</span>}>
      <Swatches {...props} />
      {cartPalettes && <ColorFields {...props} />}
      {mode && <ModeFields {...props} mode={mode} />}
      {cartPalettes?.isSet(desk.data, desk.settings.bank, desk.settings.paletteIndex) === false && (
        <span class="sprite-note">The cart lacks this palette. Changing a colour adds it.</span>
      )}
    </Panel>
  );
}

/** The clear colour should not have a row to itself, nor a long palette take the canvas's room. */
function shapeOf(clearColor: number): string {
  if (clearColor <= 16) return 'one-wider';
  return clearColor > 32 && clearColor < Infinity ? 'dense' : '';
}

function Swatches({ studio: { desk }, commands }: PartProps): VNode {
  const { clearColor = Infinity } = desk.sprites;
  const [palette, current] = [desk.palette.slice(0, clearColor + 1 + MOST_STRAYS), desk.color];
  const step = (event: TargetedKeyboardEvent<HTMLElement>): void => {
    const arrow = ARROWS[event.key];
    if (!arrow || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const columns = getComputedStyle(event.currentTarget).gridTemplateColumns.split(' ').length;
    const color = wrap(desk.color + arrow.x + arrow.y * columns, palette.length);
    desk.set({ color });
    event.currentTarget.querySelectorAll('button')[color].focus();
  };
  const classOf = (color: number): string | undefined => {
    if (color >= clearColor) return color === clearColor ? 'clear' : 'stray';
    return desk.modeOf(color)?.isTransparent ? 'transparent' : undefined;
  };
  const titleOf = (color: number): string => {
    const { isTransparent, drawnAs = color } = desk.modeOf(color) ?? {};
    const mode = isTransparent ? ', transparent' : drawnAs === color ? '' : `, drawn as ${drawnAs}`;
    const keys = desk.sprites.colorKeys?.[color] ?? keysOf(commands.previousColor, commands.nextColor);
    return `${describeColor(desk, color)}${mode} (${keys})`;
  };
  return (
    <div class={`sprite-swatches ${shapeOf(clearColor)}`} role="radiogroup" aria-label="Colours" onKeyDown={step}>
      {palette.map((rgb, color) => (
        <button
          key={color}
          role="radio"
          aria-label={nameOfColor(desk, color)}
          aria-checked={color === current}
          tabIndex={color === Math.min(current, palette.length - 1) ? 0 : -1}
          title={titleOf(color)}
          class={classOf(color)}
          style={{ backgroundColor: cssColor(rgb) }}
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => desk.set({ color })}
        />
      ))}
    </div>
  );
}

/** All that is tried in the colour dialog shows at once, and becomes one step of undo when it closes. */
function ColorFields({ studio: { desk, edits } }: PartProps): VNode {
  const { color } = desk;
  const rgb = desk.palette[color];
  const setLevel = (shift: number, level: number): void => {
    edits.previewColors(color, [(rgb & ~(0xff << shift)) | (level << shift)]);
    edits.commit();
  };
  return (
    <div class="sprite-row sprite-color">
      <label title={`Change colour ${color}`}>
        <input
          type="color"
          aria-label={`Change colour ${color}`}
          value={cssColor(rgb)}
          onInput={({ currentTarget }) => edits.previewColors(color, [parseInt(currentTarget.value.slice(1), 16)])}
          onChange={() => edits.commit()}
          onBlur={() => edits.commit()}
        />
        <code>{cssColor(rgb)}</code>
      </label>
      {CHANNELS.map(({ label, title, shift }) => (
        <NumberField
          key={label}
          label={label}
          title={`${title} of colour ${color} (Up and Down)`}
          value={(rgb >> shift) & 0xff}
          min={0}
          max={0xff}
          onChange={(level) => setLevel(shift, level)}
        />
      ))}
    </div>
  );
}

function ModeFields({ studio: { desk, edits }, mode }: PartProps & { mode: ColorMode }): VNode {
  const { color, palette } = desk;
  const toggle = (): void => edits.changeMode({ isTransparent: !mode.isTransparent });
  useKeys({ 'Shift+T': toggle });
  return (
    <div class="sprite-row sprite-mode">
      <Checkbox
        label="Transparent"
        title={`The game leaves colour ${color} out of sprites and the map (Shift+T)`}
        checked={mode.isTransparent}
        onChange={(isTransparent) => edits.changeMode({ isTransparent })}
      />
      <NumberField
        label="Drawn as"
        title={`The colour that the game draws in place of ${color} (Up and Down)`}
        value={mode.drawnAs}
        min={0}
        max={palette.length - 1}
        onChange={(drawnAs) => edits.changeMode({ drawnAs })}
      />
    </div>
  );
}
