import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ArtTarget } from '../../core/editing/editing';
import type { Gesture, Pointer } from '../../core/editing/gesture';
import { Block, contains } from '../../core/editing/grid';
import { cellFor } from '../../core/editing/map';
import { useCart } from '../ui/editor/cart-store';
import { useKeys } from '../ui/editor/keys';
import type { EditorProps } from '../ui/editor/start';
import { Viewport } from '../ui/editor/viewport/viewport';
import { bindingsOf, CommandButtons } from '../ui/editor/command-buttons';
import { commandsOf, nudge } from './commands';
import { drawMap, type Press } from './draw-map';
import { MapList } from './map-list';
import './map.css';
import { Panel } from './panel';
import { StatusLine } from './status-line';
import { gestureOf } from './tools';
import { usePictures } from './use-pictures';
import { useUses } from './use-uses';
import { type MapProps, useWorkbench } from './use-workbench';

export function MapEditor({ cart }: EditorProps<ArtTarget>): VNode {
  const { map, namedMaps } = cart.console.editing;
  const [stamp, setStamp] = useState<Block | undefined>(undefined);
  const first = useMemo(() => map && new Block(1, 1, () => cellFor(1, map)), [map]);
  return (
    <div class="map-editor">
      {namedMaps && <MapList cart={cart} maps={namedMaps} />}
      {map && first && (
        <OneMap key={cart.generation} cart={cart} map={map} stamp={stamp ?? first} setStamp={setStamp} />
      )}
    </div>
  );
}

function OneMap(props: MapProps): VNode {
  useCart(props.cart);
  const bench = useWorkbench(props);
  const { camera, grid, settings, selection, hover } = bench;
  const uses = useUses(bench);
  const pictures = usePictures(bench, uses.lit);
  const commands = commandsOf(bench, uses);
  useKeys(bindingsOf(Object.values(commands).flat()));

  const [press, setPress] = useState<Press | undefined>(undefined);
  const onPress = (pointer: Pointer): Gesture | undefined => {
    setPress({});
    const gesture = gestureOf(bench, pointer, (picked) => setPress({ picked }));
    const released =
      <T extends unknown[]>(then?: (...given: T) => void) =>
      (...given: T): void => {
        then?.(...given);
        setPress(undefined);
      };
    return { ...gesture, end: released(gesture?.end), cancel: released(gesture?.cancel) };
  };
  const isOverSelection = settings.tool === 'select' && selection && hover && contains(selection.box, hover);

  return (
    <>
      <div class="toolbar" role="toolbar" aria-label="Map tools">
        <CommandButtons label="Tools" commands={commands.tools} />
        <CommandButtons label="Edit" commands={commands.editing} />
        <CommandButtons label="View" commands={commands.view} />
        <CommandButtons label="Zoom" commands={commands.zoom} />
      </div>
      <div class="map-body">
        <Viewport
          label="Map"
          camera={camera}
          content={grid}
          isPanTool={settings.tool === 'pan'}
          cursor={isOverSelection ? 'move' : undefined}
          draw={(scene) => drawMap(scene, bench, pictures, uses, press)}
          onPress={onPress}
          onHover={bench.setHover}
          onArrow={(step) => nudge(bench, step)}
        />
        {settings.showsPanel && <Panel bench={bench} pictures={pictures} uses={uses} commands={commands} />}
      </div>
      <StatusLine bench={bench} />
    </>
  );
}
