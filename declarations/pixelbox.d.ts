// What a Pixelbox game can call, as of version 2.1.1 of Cedric Stoquer's package. Only its true globals are global
// here: types stay in a namespace, since the DOM has its own `Image`, `Gamepad` and `Text`.

declare namespace Pixelbox {
  /** What the project has of its own. Declarations that are made from its files fill this in. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface Project {}
  /** A part of `Project`, or `Otherwise` while that is not known. */
  type Own<Part extends string, Otherwise> = Project extends Record<Part, infer Known> ? Known : Otherwise;

  /** A known name, which is offered, or any other, which may be put together as the game runs. */
  type Name<Part extends string> = Own<Part, never> | (string & Record<never, never>);
  type MapName = Name<'maps'>;
  type SoundName = Name<'sounds'>;
  type SongName = Name<'songs'>;
  type Buttons = Own<'buttons', Record<'up' | 'down' | 'left' | 'right' | 'A' | 'B', boolean>>;

  /** A picture from the `assets` folder. */
  interface Picture extends HTMLImageElement {
    /** Where it is in `assets`, without the extension. */
    path: string;
  }

  /** A picture that has been packed into an atlas. */
  interface AtlasPicture {
    /** The whole atlas. */
    img: HTMLImageElement;
    /** Where it is in `assets`, without the extension. */
    path: string;
    x: number;
    y: number;
    width: number;
    height: number;
  }

  type Tilesheet = Picture | AtlasPicture | HTMLImageElement | HTMLCanvasElement | Texture;
  type Drawable = Tilesheet | TileMap;

  interface Color {
    /** As CSS spells it. */
    string: string;
    r: number;
    g: number;
    b: number;
  }

  /** A surface to draw on, which can itself be drawn. The screen is one. */
  class Texture {
    /** Makes a clear texture of this many pixels. */
    constructor(width: number, height: number);
    /** In pixels. */
    width: number;
    /** In pixels. */
    height: number;
    /** The point of the world that is at the top left corner. */
    camera: { x: number; y: number };
    /** The colours that `pen` and `paper` choose from. */
    palette: Color[];
    /** What holds the pixels. With WebGL only the screen has one. */
    canvas: HTMLCanvasElement;
    /** For drawing that Pixelbox has no method for. Missing with WebGL. */
    ctx: CanvasRenderingContext2D;
    /** Gives it another size in pixels. What it held is lost. */
    resize(width: number, height: number): this;
    /** Makes every pixel transparent. */
    clear(): this;
    /** Fills it with the paper colour, and puts the text cursor at the top left. */
    cls(): this;
    /**
     * Draws a tile of its tilesheet at a place in pixels.
     * @param tile From 0 to 255, counted along rows of 16.
     * @param flipH Mirrors it left to right.
     * @param flipV Mirrors it top to bottom.
     * @param flipR Turns it a quarter clockwise, before any mirroring.
     */
    sprite(tile: number, x?: number, y?: number, flipH?: boolean, flipV?: boolean, flipR?: boolean): this;
    /**
     * Draws a picture, a texture or a map at a place in pixels.
     * @param flipH Mirrors it left to right.
     * @param flipV Mirrors it top to bottom.
     * @param flipR Turns it a quarter clockwise, before any mirroring.
     */
    draw(image: Drawable, x?: number, y?: number, flipH?: boolean, flipV?: boolean, flipR?: boolean): this;
    /** Draws a picture or a texture scaled to fill a rectangle. */
    stretchDraw(image: Tilesheet, x: number, y: number, width: number, height: number): this;
    /** Outlines a rectangle in the pen colour. */
    rect(x: number, y: number, width: number, height: number): this;
    /** Fills a rectangle with the paper colour. */
    rectf(x: number, y: number, width: number, height: number): this;
    /** The older name of `rectf`. */
    rectfill(x: number, y: number, width: number, height: number): this;
    /** Chooses the colour of text and outlines, by its number in the palette. */
    pen(color: number): this;
    /** Chooses the colour of fills and of `cls`, by its number in the palette. */
    paper(color: number): this;
    /** Shifts all later drawing, so that this point of the world is at the top left corner. */
    setCamera(x?: number, y?: number): this;
    /** Replaces the palette of every texture, not only this one. */
    setPalette(palette: Color[]): void;
    /** Chooses where this texture's `sprite` takes tiles from. With nothing, it goes back to the shared tilesheet. */
    setTilesheet(tilesheet?: Tilesheet | null): this | undefined;
    /** Chooses the tilesheet of all textures that have none of their own. */
    setGlobalTilesheet(tilesheet: Tilesheet): void;
    /**
     * Writes in the pen colour: at a place in pixels, or else at the text cursor. Objects are written as JSON.
     * Needs the `miniText` component.
     */
    print(text: unknown, x?: number, y?: number): this;
    /**
     * Writes at the text cursor and moves it to the next line. At the bottom, the texture scrolls.
     * Needs the `miniText` component.
     */
    println(text: unknown): this;
    /**
     * Moves the text cursor, which counts in characters.
     * Needs the `miniText` component.
     */
    locate(column: number, row: number): this;
    /**
     * Changes the font of every texture to a picture of 16 by 6 characters, from the space on. With nothing, the built-in font is back.
     * Needs the `miniText` component.
     */
    setCharset(image?: Tilesheet | null): void;
  }

  /** What a cell of a map holds. */
  interface Tile {
    /** Its column in the map. */
    x: number;
    /** Its row in the map. */
    y: number;
    /** Its number on the tilesheet, from 0 to 255. */
    sprite: number;
    /** Whether it is mirrored left to right. */
    flipH: boolean;
    /** Whether it is mirrored top to bottom. */
    flipV: boolean;
    /** Whether it is turned a quarter clockwise. */
    flipR: boolean;
    /** A mark that means whatever the game wants. */
    flagA: boolean;
    /** A second mark that means whatever the game wants. */
    flagB: boolean;
  }

  /** A grid of tiles, any of whose cells may be empty. */
  class TileMap {
    /** Makes an empty map of this many cells. */
    constructor(width?: number, height?: number);
    /** What `getMap` finds it by. */
    name: string;
    /** In cells. */
    width: number;
    /** In cells. */
    height: number;
    /** The cells, column first: `items[x][y]`. */
    items: (Tile | null)[][];
    /** Its own tilesheet, if it has one. */
    tilesheet: Tilesheet | null | undefined;
    /** The tile in a cell. An empty cell gives `null`, as does one outside the map. */
    get(x: number, y: number): Tile | null;
    /**
     * Puts a tile in a cell. Outside the map it does nothing, and gives nothing.
     * @param sprite From 0 to 255, or `null` to empty the cell.
     * @param flipH Mirrors it left to right.
     * @param flipV Mirrors it top to bottom.
     * @param flipR Turns it a quarter clockwise, before any mirroring.
     */
    set(
      x: number,
      y: number,
      sprite: number | null,
      flipH?: boolean,
      flipV?: boolean,
      flipR?: boolean,
      flagA?: boolean,
      flagB?: boolean,
    ): this | undefined;
    /** Empties a cell. Outside the map it does nothing, and gives nothing. */
    remove(x: number, y: number): this | undefined;
    /**
     * Lists the tiles with this number, column by column.
     * @param flagA If given, only tiles whose flag A is the same.
     * @param flagB If given, only tiles whose flag B is the same.
     */
    find(sprite: number, flagA?: boolean | null, flagB?: boolean | null): Tile[];
    /** Lists the empty cells. */
    find(sprite: null): { x: number; y: number }[];
    /** Draws the whole map on the screen, with its corner at a place in pixels. */
    draw(x?: number, y?: number): void;
    /** Gives it another size in cells. The top left corner stays. */
    resize(width: number, height: number): this;
    /** Empties every cell. */
    clear(): this;
    /** Makes a new map of all of its cells, or of a rectangle of them. The copy has neither its name nor its tilesheet. */
    copy(x?: number, y?: number, width?: number, height?: number): TileMap;
    /**
     * Writes another map over this one, with its corner at a cell.
     * @param merge Leaves what lies beneath the other map's empty cells.
     */
    paste(map: TileMap, x?: number, y?: number, merge?: boolean): this;
    /** Chooses the picture that its tiles come from. With nothing, it goes back to the shared tilesheet. */
    setTilesheet(tilesheet?: Tilesheet | null): this;
    /** Brings its picture up to date after tiles were changed in place, rather than by `set`. */
    redraw(): this;
    /** Lets go of its picture, which is made again when it is next drawn. */
    release(): void;
    /** Gives it in the form of `maps.json`. */
    save(): SavedMap;
    /** Becomes a map that `save` gave. */
    load(saved: SavedMap): this;
    /**
     * Mirrors the map left to right.
     * Needs `require('pixelbox/TileMap/transforms')`.
     */
    flipH(): void;
    /**
     * Mirrors the map top to bottom.
     * Needs `require('pixelbox/TileMap/transforms')`.
     */
    flipV(): void;
    /**
     * Turns the map a quarter clockwise.
     * Needs `require('pixelbox/TileMap/transforms')`.
     */
    flipR(): void;
    /**
     * Turns the map a quarter anticlockwise.
     * Needs `require('pixelbox/TileMap/transforms')`.
     */
    flipC(): void;
    /**
     * Makes a copy without the empty margins, or gives `null` if there is no tile.
     * Needs `require('pixelbox/TileMap/transforms')`.
     */
    trim(): TileMap | null;
    /** The same as the global `getMap`. */
    static getMap(name: MapName | number): TileMap;
  }

  interface SavedMap {
    w: number;
    h: number;
    name: string;
    sheet: string;
    data: string;
  }

  interface GamepadButtons {
    A: boolean;
    B: boolean;
    X: boolean;
    Y: boolean;
    up: boolean;
    down: boolean;
    left: boolean;
    right: boolean;
    start: boolean;
    back: boolean;
    /** The left bumper. */
    lb: boolean;
    /** The right bumper. */
    rb: boolean;
    /** The left trigger. */
    lt: boolean;
    /** The right trigger. */
    rt: boolean;
    /** The left stick, pushed in. */
    lp: boolean;
    /** The right stick, pushed in. */
    rp: boolean;
  }

  interface GamepadPresses {
    /** The buttons that are down. */
    btn: GamepadButtons;
    /** The buttons that went down in this frame. */
    btnp: GamepadButtons;
    /** The buttons that came up in this frame. */
    btnr: GamepadButtons;
  }

  interface GamepadState extends GamepadPresses {
    /** Whether it is plugged in. */
    available: boolean;
    /** The left stick, from -1 (left) to 1. */
    x: number;
    /** The left stick, from -1 (up) to 1. */
    y: number;
    /** The right stick, from -1 (left) to 1. */
    z: number;
    /** The right stick, from -1 (up) to 1. */
    w: number;
    /** How far the left trigger is pulled, from 0 to 1. */
    lt: number;
    /** How far the right trigger is pulled, from 0 to 1. */
    rt: number;
  }

  interface Sound {
    /**
     * Starts it, once it has loaded.
     * @param volume From 0 to 1.
     * @param pan From -1 (left) to 1 (right).
     * @param pitch In semitones up or down.
     */
    play(volume?: number, pan?: number, pitch?: number): void;
    /** Stops it, and then calls back. */
    stop(done?: () => void): void;
    /** From 0 to 1. */
    setVolume(volume: number): void;
    /** From -1 (left) to 1 (right). */
    setPan(pan: number): void;
    /**
     * Shifts it by semitones.
     * @param slide How long it takes to get there.
     */
    setPitch(pitch: number, slide?: number): void;
    /** Makes it repeat, as a whole or between two times in seconds. */
    setLoop(loops: boolean, start?: number, end?: number): void;
  }

  /** Loads and plays sounds on named channels. Pixelbox makes one channel, `sfx`. */
  interface AudioManager {
    /**
     * Plays a sound once.
     * @param volume From 0 to 1.
     * @param pan From -1 (left) to 1 (right).
     * @param pitch In semitones up or down.
     */
    playSound(channel: string, sound: SoundName, volume?: number, pan?: number, pitch?: number): void;
    /**
     * Repeats a sound, in place of the one that the channel was repeating.
     * @param volume From 0 to 1.
     * @param pan From -1 (left) to 1 (right).
     * @param pitch In semitones up or down.
     */
    playLoopSound(
      channel: string,
      sound: SoundName,
      volume?: number,
      pan?: number,
      pitch?: number,
      loopStart?: number,
      loopEnd?: number,
    ): void;
    /** Stops what a channel is repeating. */
    stopLoopSound(channel: string): void;
    /** Stops what every channel is repeating. */
    stopAllLoopSounds(): void;
    /** Makes a channel, which has a volume of its own and can repeat one sound. */
    addChannel(channel: string): void;
    /** Sets a channel's volume, from 0 to 1. */
    setVolume(channel: string, volume: number, muted?: boolean): void;
    /** Silences all channels, or brings them back. With nothing, it switches between the two. */
    setMute(muted?: boolean): void;
    /** Fetches a sound now, so that it is not late when first played. */
    loadSound(sound: SoundName, done?: (error: unknown) => void): Sound;
    /** Gives a sound without fetching it yet. */
    createSound(sound: SoundName): Sound;
    /** Gives a sound that has been used before, or else `null`. */
    getSound(sound: SoundName): Sound | null;
    /** Frees the memory of sounds that are not in use, if they take too much. */
    release(): void;
  }

  interface Bleeper {
    /** All sounds of `assets/bleeper.json` by number, also those without a name. */
    sounds: Sound[];
    /** Replaces the sounds with those of another Bleeper file. */
    loadProgram(program: unknown): void;
  }

  interface PataTracker {
    /** Starts a song of the album, by number or name. */
    playSong(song: number | SongName): void;
    /** Stops the song. */
    stop(): void;
    /** Replaces the album, which at first is `assets/patatracker.json`. */
    loadData(album: unknown): void;
  }

  /** The place is in pixels of the screen. */
  type PointerListener = (x: number, y: number, id: number, event: MouseEvent | Touch) => void;

  interface PointerEvents {
    /** Where the mouse or the finger last was, in pixels of the screen. */
    pointer: { x: number; y: number; pressed: boolean };
    /** Sets the one function that hears of a press or a touch. */
    onPress(listener: PointerListener): void;
    /** Sets the one function that hears of a release. */
    onRelease(listener: PointerListener): void;
    /** Sets the one function that hears of movement. */
    onMove(listener: PointerListener): void;
    /** Sets the one function that hears of a press being broken off. */
    onCancel(listener: (id: number, event: MouseEvent | Touch) => void): void;
    /** Sets the one function that hears of the wheel. */
    onScroll(listener: (delta: number, event: WheelEvent) => void): void;
  }
}

/** The texture that the player sees. The global drawing functions act on it. */
declare const $screen: Pixelbox.Texture;
/** Fills the screen with the paper colour, and puts the text cursor at the top left. */
declare function cls(): Pixelbox.Texture;
/**
 * Draws a tile of the tilesheet on the screen, at a place in pixels.
 * @param tile From 0 to 255, counted along rows of 16.
 * @param flipH Mirrors it left to right.
 * @param flipV Mirrors it top to bottom.
 * @param flipR Turns it a quarter clockwise, before any mirroring.
 */
declare function sprite(
  tile: number,
  x?: number,
  y?: number,
  flipH?: boolean,
  flipV?: boolean,
  flipR?: boolean,
): Pixelbox.Texture;
/**
 * Draws a picture, a texture or a map on the screen, at a place in pixels.
 * @param flipH Mirrors it left to right.
 * @param flipV Mirrors it top to bottom.
 * @param flipR Turns it a quarter clockwise, before any mirroring.
 */
declare function draw(
  image: Pixelbox.Drawable,
  x?: number,
  y?: number,
  flipH?: boolean,
  flipV?: boolean,
  flipR?: boolean,
): Pixelbox.Texture;
/** Outlines a rectangle on the screen in the pen colour. */
declare function rect(x: number, y: number, width: number, height: number): Pixelbox.Texture;
/** Fills a rectangle of the screen with the paper colour. */
declare function rectf(x: number, y: number, width: number, height: number): Pixelbox.Texture;
/** The older name of `rectf`. */
declare function rectfill(x: number, y: number, width: number, height: number): Pixelbox.Texture;
/** Shifts all later drawing, so that this point of the world is at the screen's top left corner. */
declare function camera(x?: number, y?: number): Pixelbox.Texture;
/** Chooses the colour of the screen's text and outlines, by its number in the palette. */
declare function pen(color: number): Pixelbox.Texture;
/** Chooses the colour of the screen's fills and of `cls`, by its number in the palette. */
declare function paper(color: number): Pixelbox.Texture;
/** Chooses the picture that tiles come from, in place of `assets.tilesheet`. */
declare function tilesheet(image: Pixelbox.Tilesheet): void;
/** Makes a texture that holds a copy of a picture. */
declare function texture(image: Pixelbox.Tilesheet): Pixelbox.Texture;
/**
 * Writes on the screen in the pen colour: at a place in pixels, or else at the text cursor.
 * Needs the `miniText` component. It takes the place of the browser's `print`.
 */
declare function print(text: unknown, x?: number, y?: number): Pixelbox.Texture;
/**
 * Writes at the text cursor and moves it to the next line. At the bottom, the screen scrolls.
 * Needs the `miniText` component.
 */
declare function println(text: unknown): Pixelbox.Texture;
/**
 * Moves the screen's text cursor, which counts in characters.
 * Needs the `miniText` component.
 */
declare function locate(column: number, row: number): Pixelbox.Texture;
/**
 * Changes the font to a picture of 16 by 6 characters, from the space on. With nothing, the built-in font is back.
 * Needs the `miniText` component.
 */
declare function setCharset(image?: Pixelbox.Tilesheet | null): void;

/** Everything in the `assets` folder, by file name without the extension. It is loaded before the game starts. */
declare const assets: Pixelbox.Own<'assets', Record<string, unknown>>;
/** The contents of `project.pixelbox`. */
declare const settings: Pixelbox.Own<'settings', Record<string, unknown>>;
/** Finds a map of `assets/maps.json`, by name or by its place in the list. An unknown one gives `undefined`. */
declare function getMap(name: Pixelbox.MapName | number): Pixelbox.TileMap;

/** The keyboard's buttons that are down. `project.pixelbox` names them. */
declare const btn: Pixelbox.Buttons;
/** The keyboard's buttons that went down in this frame. */
declare const btnp: Pixelbox.Buttons;
/** The keyboard's buttons that came up in this frame. */
declare const btnr: Pixelbox.Buttons;
/** The buttons of the keyboard and all gamepads as one. Needs the `gamepad` component, and is set before each `update`. */
declare const gamepad: Pixelbox.GamepadPresses;
/** Gamepads 0 to 3, with their sticks. Needs the `gamepad` component, and is set before each `update`. */
declare const gamepads: Pixelbox.GamepadState[];

/**
 * Plays a sound once: an MP3 of the `audio` folder, or a named Bleeper sound.
 * @param volume From 0 to 1.
 * @param pan From -1 (left) to 1 (right).
 * @param pitch In semitones up or down.
 */
declare function sfx(sound: Pixelbox.SoundName, volume?: number, pan?: number, pitch?: number): void;
/**
 * Repeats a sound, fading from the one before. With nothing, the music stops.
 * @param volume From 0 to 1.
 * @param loopStart Where each repeat starts, in seconds.
 * @param loopEnd Where each repeat ends, in seconds.
 */
declare function music(sound?: Pixelbox.SoundName | null, volume?: number, loopStart?: number, loopEnd?: number): void;
/** What `sfx` and `music` play through. Needs the `AudioManager` or the `bleeper` component. */
declare const audioManager: Pixelbox.AudioManager;
/** The synthesised sound effects. Needs the `bleeper` component. */
declare const bleeper: Pixelbox.Bleeper;
/** The player of tracker songs. Needs the `patatracker` component. */
declare const patatracker: Pixelbox.PataTracker;

/** How many times `update` has been called, this time included. */
declare const frameId: number;
/** The value, or the nearer limit if it lies outside them. */
declare function clamp(value: number, min: number, max: number): number;
/** A whole number from 0 up to `limit`, or from `min` up to it. The limit is left out. */
declare function random(...range: [limit: number] | [min: number, limit: number]): number;
/** The character with this code. */
declare function chr$(code: number): string;
/** Makes one constructor function's objects inherit from another's. Call it before adding methods to `child`. */
declare function inherits(child: object, parent: object): void;
/** Fills the display or stops doing so. It does nothing unless the game is built for Electron. */
declare function setFullScreen(isFull: boolean): void;

declare module 'pixelbox/Texture' {
  export = Pixelbox.Texture;
}

declare module 'pixelbox/TileMap' {
  export = Pixelbox.TileMap;
}

declare module 'pixelbox/bleeper' {
  export = bleeper;
}

declare module 'pixelbox/pataTracker' {
  export = patatracker;
}

declare module 'pixelbox/pointerEvents' {
  const pointerEvents: Pixelbox.PointerEvents;
  export = pointerEvents;
}

declare module 'pixelbox/gamepad' {
  /**
   * Lets the left stick press the direction buttons.
   * @param deadZone How far it must lean, from 0 to 1.
   */
  export function mapAnalogStickToDpad(deadZone?: number): void;
}
