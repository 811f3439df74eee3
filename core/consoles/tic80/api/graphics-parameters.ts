import { optional, required } from '../../api-parameters';

export const COLOR = required('color', '0 to 15.', 'color');
export const POINT = [required('x', 'Pixels from the left.'), required('y', 'Pixels from the top.')];
export const BOX = [
  required('x', 'The left edge.'),
  required('y', 'The top edge.'),
  required('width', 'In pixels.'),
  required('height', 'In pixels.'),
];
export const PLACE = [
  optional('x', 'Where its left edge goes; 0 if left out.'),
  optional('y', 'Where its top edge goes; 0 if left out.'),
];
export const KEY = optional(
  'transparent',
  'A colour that is not drawn, or a list of them. -1, the default, draws all; `nil` counts as 0.',
  'color',
);
export const SCALE = optional('scale', 'A whole number that enlarges it; 1 if left out.');
