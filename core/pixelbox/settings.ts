import type { JSONPath } from 'jsonc-parser';
import type { Extent } from '../editing/grid';
import { isObject, readJsonFile, type JsonFile, type JsonObject } from './json-file';

/** What counts where a project is silent. The first editors had no switch for the text font, which was always there. */
const DEFAULT_COMPONENTS = {
  pixelboxCore: true,
  miniText: true,
  keyboard: true,
  webGL: false,
  gamepad: false,
  AudioManager: false,
  bleeper: false,
  patatracker: false,
  TINA: false,
};

export type Components = Readonly<typeof DEFAULT_COMPONENTS>;

/** What `project.pixelbox` says, in one shape for every version of it. */
export interface Settings {
  readonly name: string;
  readonly screen: Extent & { readonly pixelSize: Extent; readonly fullscreen: boolean };
  readonly tileSize: Extent;
  readonly palette: {
    /** The asset that holds the colours, a pixel each, such as `palette`. It counts before `colors`. */
    readonly file?: string;
    readonly colors: readonly string[];
  };
  /** Key codes, by the names that `btn` has. */
  readonly controls: Readonly<Record<string, number>>;
  readonly components: Components;
  readonly hasAtlas: boolean;
  readonly disableContextMenu: boolean;
  /** A module in `src/` that draws the loading screen. */
  readonly customLoader?: string;
  /** Constants that the build puts in the code. */
  readonly globals: JsonObject;
  /** What the game sees as `settings`: all but what only steers the build. */
  readonly forGame: JsonObject;
}

const DEFAULT_CONTROLS = { up: 38, down: 40, left: 37, right: 39, A: 32, B: 88 };
const DEFAULT_PIXEL = { width: 1, height: 1 };
const DEFAULT_TILE = { width: 8, height: 8 };
/** Browsers make no larger canvas. */
const MAX_SIZE = 16384;

/** Throws `CartError`, with the line at fault. */
export function readSettings(file: string, bytes: Uint8Array): Settings {
  const json = readJsonFile(file, bytes);
  if (!isObject(json.value)) throw json.fault([], 'the settings must be an object');
  const fields = new Fields(json);
  const screen = {
    ...fields.size(['screen']),
    pixelSize: fields.size(['screen', 'pixelSize'], DEFAULT_PIXEL),
    fullscreen: fields.flag(['screen', 'fullscreen']),
  };
  const tileSize = fields.size(['tileSize'], DEFAULT_TILE);
  const palette = paletteOf(fields);
  const kept = Object.entries(json.value).filter(([key]) => key !== 'components' && key !== 'buildOptions');
  return {
    name: fields.text(['name']) ?? '',
    screen,
    tileSize,
    palette,
    controls: controlsOf(fields),
    components: componentsOf(fields),
    hasAtlas: fields.flag(['buildOptions', 'hasAtlas']),
    disableContextMenu: fields.flag(['touchEvent', 'disableContextMenu']),
    customLoader: fields.text(['loader', 'custom']),
    globals: fields.object(['buildOptions', 'globals']) ?? {},
    forGame: {
      ...Object.fromEntries(kept),
      screen: { ...fields.object(['screen']), ...screen },
      tileSize,
      palette: fields.at(['palette']),
    },
  };
}

function paletteOf(fields: Fields): Settings['palette'] {
  // Early projects give the list of colours alone.
  const isList = Array.isArray(fields.at(['palette']));
  const path = isList ? ['palette'] : ['palette', 'colors'];
  const file = isList ? undefined : fields.text(['palette', 'file']);
  const colors = fields.at(path) ?? (file === undefined ? undefined : []);
  if (!Array.isArray(colors)) throw fields.wrong(path, 'a list of colours');
  const stray = colors.findIndex((color) => typeof color !== 'string');
  if (stray >= 0) throw fields.wrong([...path, stray], 'a colour such as "#1d2b53"');
  return { file, colors: colors as string[] };
}

function controlsOf(fields: Fields): Settings['controls'] {
  const controls = Object.entries(fields.object(['controls']) ?? DEFAULT_CONTROLS);
  return Object.fromEntries(
    controls.map(([name, code]) => {
      if (!Number.isInteger(Number(code))) throw fields.wrong(['controls', name], 'a key code such as 32');
      return [name, Number(code)];
    }),
  );
}

function componentsOf(fields: Fields): Components {
  fields.object(['components']);
  const entries = Object.entries(DEFAULT_COMPONENTS);
  return Object.fromEntries(entries.map(([name, on]) => [name, fields.flag(['components', name], on)])) as Components;
}

/** Reads values of the right type, and blames the right line for the others. */
class Fields {
  constructor(private readonly json: JsonFile) {}

  at(path: JSONPath): unknown {
    return path.reduce((value, key) => (value as JsonObject | undefined)?.[key] ?? undefined, this.json.value);
  }

  wrong(path: JSONPath, wanted: string): Error {
    const trouble = this.at(path) === undefined ? 'is missing: it must be' : 'must be';
    return this.json.fault(path, `"${path.join('.')}" ${trouble} ${wanted}`);
  }

  object(path: JSONPath): JsonObject | undefined {
    const value = this.at(path);
    if (value === undefined || isObject(value)) return value;
    throw this.wrong(path, 'an object');
  }

  /** An empty text is none. */
  text(path: JSONPath): string | undefined {
    const value = this.at(path);
    if (value === undefined || typeof value === 'string') return value || undefined;
    throw this.wrong(path, 'text');
  }

  flag(path: JSONPath, fallback = false): boolean {
    const value = this.at(path) ?? fallback;
    if (typeof value === 'boolean') return value;
    throw this.wrong(path, 'true or false');
  }

  /** Early projects write a size as a pair. */
  size(path: JSONPath, fallback?: Extent): Extent {
    const value = this.at(path);
    if (value === undefined && fallback) return fallback;
    const keys = Array.isArray(value) ? [0, 1] : ['width', 'height'];
    const [width, height] = keys.map((key) => this.length([...path, key]));
    return { width, height };
  }

  private length(path: JSONPath): number {
    const value = this.at(path);
    if (typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= MAX_SIZE) return value;
    throw this.wrong(path, `a whole number from 1 to ${MAX_SIZE}`);
  }
}
