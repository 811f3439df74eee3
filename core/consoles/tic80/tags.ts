/** The value of a comment such as `-- title: Moon`, in any of the console's languages. */
export function tagOf(code: string, name: 'script' | 'title' | 'author' | 'saveid' | 'menu'): string | undefined {
  return new RegExp(`^[ \\t]*(?:--|//|#|;;?)[ \\t]*${name}:(.*)`, 'm').exec(code)?.[1].trim() || undefined;
}
