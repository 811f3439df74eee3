import type { Settings } from '../settings';
import type { GameData } from './game-data';

/** The names that Pixelbox's source leaves for the build to fill in, each with its value as JavaScript. */
export function constantsFor(settings: Settings, data: GameData): Record<string, string> {
  const { components } = settings;
  const values = {
    // The package reads it, and it is false in the builds that Pixelbox's editor leaves in projects.
    DEBUG: false,
    ...settings.globals,
    __PROJECT_DATA__: data,
    __BUILD_TYPE__: 'web',
    __CUSTOM_LOADER__: settings.customLoader ?? false,
    __GAMEPAD__: components.gamepad,
    __HAS_ATLAS__: settings.hasAtlas,
    __KEYBOARD__: components.keyboard,
    __MINI_TEXT__: components.miniText,
    __NO_CONTEXT_MENU__: settings.disableContextMenu,
    __USE_AUDIO__: components.AudioManager,
    __USE_BLEEPER__: components.bleeper,
    __USE_CORE__: components.pixelboxCore,
    __USE_TINA__: components.TINA,
    __USE_TRACKER__: components.patatracker,
    __USE_WEBGL__: components.webGL,
  };
  const entries = Object.entries(values).map(([name, value]) => [name, JSON.stringify(value)] as const);
  // Browserify, which Pixelbox's editor builds with, gives code Node's name for the window.
  return { global: 'window', ...Object.fromEntries(entries) };
}
