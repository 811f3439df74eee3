import type { VNode } from 'preact';
import { boxOf } from '../../core/editing/grid';
import { namesOf } from '../../core/editing/shared-memory';
import { sizeOf } from '../../core/editing/sprites';
import { CommandButtons } from '../ui/editor/command-buttons';
import { BankPicker } from '../ui/editor/bank-picker';
import { SheetMark, SheetPicker } from '../ui/editor/sheet-picker';
import { Dropdown } from '../ui/toolkit';
import { keysOf, type PartProps } from './panel';
import { Thumbnail } from './thumbnail';

/** Chooses what to draw on: the bank, the page or the label, and the sprites. */
export function SheetPanel(props: PartProps): VNode {
  const { desk, picture } = props.studio;
  const { nextBank, previousPicture, nextPicture } = props.commands;
  return (
    <section class="sprite-panel" aria-label="Sheet">
      <div class="sprite-row">
        <div class="sprite-tabs" role="group" aria-label="Picture">
          {desk.pictures.map((name, index) => (
            <button
              key={name}
              aria-pressed={index === desk.pictureIndex}
              title={`${name} (${keysOf(previousPicture, nextPicture)})`}
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => desk.showPicture(index)}
            >
              {name}
            </button>
          ))}
        </div>
        <BankPicker
          count={desk.editing.bankCount}
          bank={desk.settings.bank}
          shortcut={keysOf(nextBank)}
          onChange={(bank) => desk.turnTo({ bank })}
        />
      </div>
      {desk.settings.isLabel ? (
        <Thumbnail label="Whole picture" class="sprite-label" picture={picture} box={boxOf(picture.canvas)} />
      ) : (
        <Sheet {...props} />
      )}
    </section>
  );
}

function Sheet({ studio: { desk, picture }, commands }: PartProps): VNode {
  const { settings, sprites, page } = desk;
  const { sharedMemory } = desk.editing;
  const pagesAcross = desk.sheet.width / sprites.spriteSize / page.width;
  return (
    <>
      <SheetPicker
        label="Sprite sheet"
        picture={picture}
        spriteSize={sizeOf(sprites)}
        shown={page}
        selection={settings.cells}
        clickSize={settings.size}
        onSelect={(cells) => desk.selectSprites(cells)}
      >
        {sharedMemory && (
          <SheetMark class="shared-mark" box={sharedMemory.sprites}>
            <span>Shared with {namesOf(sharedMemory).map}</span>
          </SheetMark>
        )}
        {settings.strip !== settings.cells && <SheetMark class="sprite-strip" box={settings.strip} />}
      </SheetPicker>
      <div class="sprite-row">
        <CommandButtons label="Sprite" commands={[commands.previousSprite, commands.nextSprite]} />
        <strong class="sprite-number">#{desk.numbers[0]}</strong>
        {sprites.depths.length > 1 && (
          <Dropdown
            label="Bits a pixel"
            options={sprites.depths.map((depth) => `${depth} bpp`)}
            selected={settings.depthIndex}
            onChange={(index) => desk.setDepth(index)}
          />
        )}
      </div>
      {pagesAcross > 1 && (
        <Dropdown
          label="Page"
          options={Array.from({ length: pagesAcross }, (_, index) => `Page ${index}`)}
          selected={page.x / page.width}
          onChange={(index) => desk.showColumn(index)}
        />
      )}
    </>
  );
}
