import type { VNode } from 'preact';
import { wrap } from '../../core/editing/grid';
import type { NamedMaps } from '../../core/editing/map';
import type { ArtStore } from '../ui/editor/cart-store';
import { bindingsOf, type Command, CommandButtons } from '../ui/editor/command-buttons';
import { useKeys } from '../ui/editor/keys';
import type { MapRequest } from '../ui/editor/protocol';
import { Button, Dropdown } from '../ui/toolkit';

/** Chooses among a document's maps, and changes the list. The dialogs are the extension's. */
export function MapList({ cart, maps }: { cart: ArtStore; maps: NamedMaps }): VNode {
  const { labels, chosen, size, sheet } = maps;
  const isEmpty = labels.length === 0;
  const ask = (request: MapRequest): void => cart.attempt(() => cart.host.call('changeMaps', request));
  const choose = (index: number): void => void (isEmpty || index === chosen || ask({ action: 'choose', index }));
  const command = (
    action: Exclude<MapRequest['action'], 'choose'>,
    label: string,
    icon: string,
    key: string,
  ): Command => {
    const disabled = isEmpty && action !== 'add';
    return { label, icon, keys: [key], disabled, run: () => void (disabled || ask({ action })) };
  };
  const commands = [
    command('add', 'Add a map', 'add', 'Shift+A'),
    command('rename', 'Rename the map', 'tag', 'F2'),
    command('resize', 'Resize the map', 'arrow-both', 'Shift+R'),
    command('sheet', "Choose the map's tilesheet", 'file-media', 'Shift+T'),
    command('delete', 'Delete the map', 'trash', 'Shift+Delete'),
  ];
  useKeys({
    ...bindingsOf(commands),
    '[': () => choose(wrap(chosen - 1, labels.length)),
    ']': () => choose(wrap(chosen + 1, labels.length)),
  });
  return (
    <>
      <div class="toolbar map-list" role="toolbar" aria-label="Maps">
        {!isEmpty && (
          // The toolkit's list loses its place when its options change.
          <Dropdown
            key={JSON.stringify(labels)}
            label="Which map"
            title="Which map ([ and ])"
            options={labels}
            selected={chosen}
            onChange={choose}
          />
        )}
        <CommandButtons label="Change the maps" commands={commands} />
        {size && (
          <span class="map-about">
            {size.width}×{size.height} cells from {sheet}
          </span>
        )}
      </div>
      {!size && (
        <div class="unreadable">
          <p>{isEmpty ? 'This project has no maps yet.' : 'This map has no cells that can be shown.'}</p>
          {isEmpty && <Button onClick={commands[0].run}>Add a Map</Button>}
        </div>
      )}
    </>
  );
}
