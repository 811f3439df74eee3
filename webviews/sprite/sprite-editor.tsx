import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ArtTarget } from '../../core/editing/editing';
import type { Point } from '../../core/editing/grid';
import { bindingsOf } from '../ui/editor/command-buttons';
import { useKeys } from '../ui/editor/keys';
import type { EditorProps } from '../ui/editor/start';
import { AnimationPanel } from './animation-panel';
import { commandsOf } from './commands';
import { Easel } from './easel';
import { FlagsPanel } from './flags-panel';
import { PalettePanel } from './palette-panel';
import { SheetPanel } from './sheet-panel';
import './sprite.css';
import { StatusLine } from './status-line';
import { Toolbar } from './toolbar';
import { useStudio } from './use-studio';
import { UsesPanel } from './uses-panel';

export function SpriteEditor({ cart }: EditorProps<ArtTarget>): VNode {
  return <SheetEditor key={cart.generation} cart={cart} />;
}

function SheetEditor({ cart }: EditorProps<ArtTarget>): VNode {
  const studio = useStudio(cart);
  const [hover, setHover] = useState<Point | undefined>(undefined);
  const commands = commandsOf(studio);
  const bindings = bindingsOf(Object.values(commands));
  const { desk } = studio;
  const { colorKeys = [] } = desk.sprites;
  useKeys({ ...bindings, ...Object.fromEntries(colorKeys.map((key, color) => [key, () => desk.set({ color })])) });

  const parts = { studio, commands };
  return (
    <div class="sprite-editor">
      <Toolbar {...parts} />
      <div class="sprite-body">
        <div class="sprite-work">
          <Easel {...parts} hover={hover} onHover={setHover} />
          <div class="sprite-tray">
            <PalettePanel {...parts} />
            {desk.flags && desk.sprites.flagCount > 0 && <FlagsPanel {...parts} />}
          </div>
        </div>
        <div class="sprite-side">
          <SheetPanel {...parts} />
          {!desk.settings.isLabel && <AnimationPanel {...parts} />}
          {desk.flags && desk.editing.map && <UsesPanel {...parts} map={desk.editing.map} />}
        </div>
      </div>
      <StatusLine studio={studio} hover={hover} />
    </div>
  );
}
