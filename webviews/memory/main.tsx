import { render } from 'preact';
import { Channel, type Message } from '../../core/machine/session/channel';
import { connectToExtension } from '../ui/extension-port';
import { Page } from './page';
import type { MemoryPage, MemorySource, MemoryTarget } from './protocol';
import './memory.css';

const port = connectToExtension<Message, { address: number }>((message: Message) => extension.receive(message));
const extension = new Channel<MemoryPage, MemorySource>(port.send, { targetChanged: show });

function show(target: MemoryTarget | undefined): void {
  render(
    target ? (
      <Page
        key={target.id}
        memory={target.memory}
        firstAddress={port.savedState()?.address ?? 0}
        read={(range) => extension.call('read', range)}
        onSelect={(address) => port.saveState({ address })}
      />
    ) : (
      <p class="empty">No cart is running.</p>
    ),
    document.body,
  );
}

void extension.call('target').then(show);
