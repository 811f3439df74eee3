import type ts from 'typescript';

/**
 * Pixelbox replaces the browser's `print()`, but a declaration can only add to it as an overload. So wherever the
 * service would show the browser's, which comes first, this shows Pixelbox's.
 */
export function withoutBrowserPrint(
  typescript: typeof ts,
  service: ts.LanguageService,
  isPixelbox: () => boolean,
): ts.LanguageService {
  const { displayPartsToString } = typescript;
  const isBrowsers = (parts: ts.SymbolDisplayPart[] | undefined): boolean =>
    /^(function )?print\(\): void/.test(displayPartsToString(parts)) && isPixelbox();

  /** Pixelbox's own signature and description. */
  const described = (): Pick<ts.QuickInfo, 'displayParts' | 'documentation' | 'tags'> | undefined => {
    const checker = service.getProgram()?.getTypeChecker();
    const symbol = checker?.resolveName('print', undefined, typescript.SymbolFlags.Function, false);
    const signatures = symbol && checker?.getTypeOfSymbol(symbol).getCallSignatures();
    const own = signatures?.find(({ parameters }) => parameters.length > 0);
    if (!checker || !own) return undefined;
    const text = `function print${checker.signatureToString(own)}`;
    return { displayParts: [{ kind: 'text', text }], documentation: own.getDocumentationComment(checker), tags: [] };
  };

  return {
    ...service,
    getQuickInfoAtPosition(...given) {
      const info = service.getQuickInfoAtPosition(...given);
      return info && isBrowsers(info.displayParts) && hasOverload(info) ? { ...info, ...described() } : info;
    },
    getCompletionEntryDetails(...given) {
      const entry = service.getCompletionEntryDetails(...given);
      return entry && isBrowsers(entry.displayParts) && hasOverload(entry) ? { ...entry, ...described() } : entry;
    },
    getSignatureHelpItems(...given) {
      const help = service.getSignatureHelpItems(...given);
      const items = help?.items.filter(
        (item) => item.parameters.length > 0 || !isBrowsers([...item.prefixDisplayParts, ...item.suffixDisplayParts]),
      );
      if (!help || !items?.length) return help;
      return { ...help, items, selectedItemIndex: Math.max(0, items.indexOf(help.items[help.selectedItemIndex])) };
    },
  };
}

/** A game's own `function print()` has none. */
function hasOverload({ displayParts = [] }: Pick<ts.QuickInfo, 'displayParts'>): boolean {
  return displayParts.some(({ text }) => text === 'overload');
}
