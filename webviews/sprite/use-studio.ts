import { useLayoutEffect, useMemo } from 'preact/hooks';
import { SpriteDesk } from '../../core/editing/sprite-desk';
import { SpriteEdits } from '../../core/editing/sprite-edits';
import { FIRST_SETTINGS } from '../../core/editing/sprite-settings';
import type { ArtStore } from '../ui/editor/cart-store';
import { GridPicture } from '../ui/editor/grid-picture';
import { GuardedStrokes } from '../ui/editor/guarded-strokes';
import { useViewState } from '../ui/editor/view-state';
import { Camera } from '../ui/editor/viewport/camera';
import { useRedraw } from '../ui/use-redraw';

/** What the parts of the editor share. It is the same object for the life of the page. */
export interface Studio {
  readonly cart: ArtStore;
  readonly desk: SpriteDesk;
  readonly edits: SpriteEdits;
  readonly camera: Camera;
  /** Of `desk.grid`. */
  readonly picture: GridPicture;
}

/** The component is drawn again whenever the desk changes. */
export function useStudio(cart: ArtStore): Studio {
  const [saved, save] = useViewState('settings', FIRST_SETTINGS);
  const redraw = useRedraw();
  const studio = useMemo((): Studio => {
    const desk = new SpriteDesk(cart.console.editing, cart.data, { ...FIRST_SETTINGS, ...saved }, redraw);
    const edits = new SpriteEdits(desk, new GuardedStrokes(cart, 'sprite'));
    return { cart, desk, edits, camera: new Camera(desk.focus), picture: new GridPicture() };
  }, [cart]);
  const { desk, picture } = studio;
  const { bank, isLabel, depthIndex, paletteIndex } = desk.settings;

  useMemo(() => picture.update(desk.grid, desk.palette), [cart.version, bank, isLabel, depthIndex, paletteIndex]);
  useLayoutEffect(() => save(desk.settings), [desk.settings]);
  useLayoutEffect(() => cart.subject && desk.show(cart.subject), [cart.subject]);
  return studio;
}
