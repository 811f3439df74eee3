import { optional, required } from '../../api-parameters';

export const PEN = optional('color', 'Becomes the pen colour; the current one if left out.', 'pen');
export const POINT = [required('x', 'Pixels from the left.'), required('y', 'Pixels from the top.')];
export const ENDS = [
  required('x0', 'Where it starts, from the left.'),
  required('y0', 'Where it starts, from the top.'),
  required('x1', 'Where it ends, from the left.'),
  required('y1', 'Where it ends, from the top.'),
];
