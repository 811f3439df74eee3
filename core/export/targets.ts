import type { CartFormat } from '../cart/cart';
import type { Console } from '../consoles/console';
import { isRead, kindOf } from '../consoles/registry';

/** Something that a cart can be exported as. Without a `format`, it is a web page. */
export interface Target {
  readonly extension: string;
  readonly description: string;
  readonly format?: CartFormat;
}

const PAGES: readonly Target[] = [
  { extension: '.html', description: 'A web page that plays offline' },
  { extension: '.zip', description: 'The page as index.html, for itch.io' },
];

function targetOf(console: Console, format: CartFormat): Target {
  return {
    extension: format.extension,
    description: `A cart for ${console.name}${format.isText ? ', as text' : ''}`,
    format,
  };
}

/** What to offer for a cart in `language`, or else in any language that we read. */
export function targetsOf(console: Console, language?: string): Target[] {
  const formats = console.formats.filter(({ language: own }) => !own || (language ? own === language : isRead(own)));
  return [...PAGES, ...formats.map((format) => targetOf(console, format))];
}

/** What a file's name asks for, if the console's carts can be that. */
export function targetNamed(path: string, console: Console): Target | undefined {
  const kind = kindOf(path);
  if (kind?.console === console) return targetOf(console, kind.format);
  return PAGES.find(({ extension }) =>
    path
      .toLowerCase()
      .replace(/\.htm$/, '.html')
      .endsWith(extension),
  );
}

export function unknownTarget(console: Console): string {
  const extensions = targetsOf(console).map(({ extension }) => extension);
  return `to export a ${console.name} cart, the name must end in ${extensions.join(', ')}`;
}
