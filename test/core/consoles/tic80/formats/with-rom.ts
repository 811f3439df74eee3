import { applyEdits } from '../../../../../core/cart/edits';
import { romEdits } from '../../../../../core/consoles/tic80/formats/rom-edits';

export const withRom = (text: string, rom: Uint8Array) => applyEdits(text, romEdits(text, rom));
