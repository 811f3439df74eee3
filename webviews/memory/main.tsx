import { createRef, render } from 'preact';
import { Channel, type Message } from '../../core/machine/session/channel';
import { connectToExtension } from '../ui/extension-port';
import { Page } from './page';
import type { MemoryPage, MemorySource, MemoryTarget, MenuItem } from './protocol';
import './memory.css';
import './outline.css';
import './hex-grid.css';
import './details.css';

const port = connectToExtension<Message, { address: number }>((message: Message) => extension.receive(message));
const menu = createRef<(item: MenuItem) => void>();
const extension = new Channel<MemoryPage, MemorySource>(port.send, {
  targetChanged: show,
  menuChosen: (item) => menu.current?.(item),
});
const source: Omit<MemorySource, 'target'> = {
  sample: (query) => extension.call('sample', query),
  write: (edit) => extension.call('write', edit),
  breakpoints: (change) => extension.call('breakpoints', change),
};

function show(target: MemoryTarget | undefined): void {
  render(
    target ? (
      <Page
        key={target.id}
        memory={target.memory}
        firstAddress={port.savedState()?.address ?? 0}
        source={source}
        menu={menu}
        onSelect={(address) => port.saveState({ address })}
      />
    ) : (
      <p class="empty">No cart is running.</p>
    ),
    document.body,
  );
}

void extension.call('target').then(show);
