import type { Publishing } from '../publishing';
import { readText } from './formats/text';

export const PUBLISHING: Publishing = {
  creditsOf({ cart }) {
    const name: unknown = JSON.parse(readText(cart.file).bin.fields.get('display_name') ?? 'null');
    return { title: typeof name === 'string' ? name.trim() : '', byline: '' };
  },
};
