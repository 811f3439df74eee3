// What comes in and goes out by the clipboard and by files. Each may fail, with a message for the user.
import { CONSOLES } from '../../core/consoles/registry';
import { readBlock } from '../../core/editing/grid';
import { readClip, readPalette, writeClip, writePalette } from '../../core/editing/sprite-clipboard';
import { exportPng, importPng } from '../../core/editing/sprite-files';
import { trueColorForm } from '../../core/editing/true-color-clipboard';
import type { Studio } from './use-studio';

const PNG = { label: 'PNG picture', extensions: ['png'] };

export function copy({ cart, desk, edits }: Studio): Promise<void> {
  const { clearColor, clipForm } = desk.sprites;
  const form = clearColor === undefined ? clipForm : trueColorForm(desk.palette, clearColor);
  return cart.host.call('writeClipboard', writeClip(edits.copy(), form));
}

export function cut(studio: Studio): Promise<void> {
  const copied = copy(studio);
  studio.edits.clear();
  return copied;
}

export async function paste({ cart, desk, edits }: Studio): Promise<void> {
  const forms = [
    trueColorForm(desk.palette, desk.blank),
    ...CONSOLES.flatMap(({ editing }) => editing.sprites.clipForm ?? []),
  ];
  edits.paste(readClip(await cart.host.call('readClipboard'), forms));
}

export function copyPalette({ cart, desk }: Studio): Promise<void> {
  return cart.host.call('writeClipboard', writePalette(desk.wholePalette.slice(0, desk.sprites.clearColor)));
}

export async function pastePalette({ cart, desk, edits }: Studio): Promise<void> {
  edits.previewColors(0, readPalette(await cart.host.call('readClipboard'), desk.wholePalette.length));
  edits.commit();
}

export async function importPicture({ cart, desk, edits }: Studio): Promise<void> {
  const file = await cart.host.call('pickFile', PNG);
  if (file) edits.paste({ block: importPng(file.bytes, file.name, desk.palette, desk.grid, desk.blank) });
}

/** The whole sheet or label, or only what is selected. */
export function exportPicture({ cart, desk, edits }: Studio, isWhole: boolean): Promise<void> {
  const { isLabel, bank } = desk.settings;
  const name = isLabel
    ? desk.pictures[desk.pictureIndex].toLowerCase()
    : isWhole
      ? 'sprites'
      : `sprite-${desk.numbers[0]}`;
  return cart.host.call('saveFile', {
    suffix: `${bank > 0 ? `-bank${bank}` : ''}-${name}.png`,
    filter: PNG,
    bytes: exportPng(isWhole ? readBlock(desk.grid) : edits.copy().block, desk.palette, desk.transparent),
  });
}
