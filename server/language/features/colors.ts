import type { Color, ColorInformation, ColorPresentation, ColorPresentationParams, Range } from 'vscode-languageserver';
import { distinct } from '../../../core/code/distinct';
import { recolored, type Swatch, swatchesIn } from '../../../core/explain/swatches';
import type { Document } from '../analysis';
import type { Feature } from '../feature';

export const colorsFeature: Feature = {
  capabilities: { colorProvider: true },
  register(server) {
    // The protocol wants a list even where there is nothing to list.
    const [colors, presentations] = [server.inDocument(colorsIn), server.inDocument(presentationsFor)];
    server.connection.onDocumentColor(async (params) => (await colors(params)) ?? []);
    server.connection.onColorPresentation(async (params) => (await presentations(params)) ?? []);
  },
};

function colorsIn(document: Document): ColorInformation[] {
  // A file that is included twice has each swatch twice.
  const swatches = distinct(placedSwatches(document), ({ range }) => JSON.stringify(range));
  return swatches.map(({ range, swatch }) => ({ range, color: toColor(swatch.rgb) }));
}

function presentationsFor(document: Document, { color, range }: ColorPresentationParams): ColorPresentation[] {
  const placed = placedSwatches(document).find(
    ({ range: { start } }) => start.line === range.start.line && start.character === range.start.character,
  );
  if (!placed) return [];
  const label = recolored(document.analysis.code, document.analysis.chunk, placed.swatch, fromColor(color));
  return [{ label, textEdit: { range: placed.range, newText: label } }];
}

function placedSwatches({ analysis, path }: Document): { swatch: Swatch; range: Range }[] {
  return swatchesIn(analysis.code, analysis.chunk)
    .map((swatch) => ({ swatch, ...analysis.locate(swatch.node) }))
    .filter((placed) => placed.path === path);
}

function toColor(rgb: number): Color {
  return { red: (rgb >> 16) / 255, green: ((rgb >> 8) & 255) / 255, blue: (rgb & 255) / 255, alpha: 1 };
}

function fromColor({ red, green, blue }: Color): number {
  return [red, green, blue].reduce((rgb, level) => (rgb << 8) | Math.round(level * 255), 0);
}
