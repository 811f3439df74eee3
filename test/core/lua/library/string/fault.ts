import { lua } from '../run';

/** The error that an expression raises, without its position. */
export const fault = (expression: string) =>
  lua(`print(select(2, pcall(function() local _ = ${expression} end)))`).replace(/^\[string .*"\]:1: /, '');
