import { type ComponentType, render, type VNode } from 'preact';
import { nameOf } from '../../../core/cart/paths';
import { CONSOLES } from '../../../core/consoles/registry';
import { Channel, type Message, messageOf } from '../../../core/machine/session/channel';
import { connectToExtension } from '../extension-port';
import { Icon, IconButton } from '../toolkit';
import { CartStore, useCart } from './cart-store';
import './editor.css';
import type { EditorHost, EditorPage } from './protocol';
import { keepViewStateIn } from './view-state';

export interface EditorProps {
  readonly cart: CartStore;
}

/** Fills the page with an editor, below the notices that all editors share. */
export function startEditor(Editor: ComponentType<EditorProps>): void {
  let cart: CartStore | undefined;
  const port = connectToExtension<Message, Record<string, unknown>>((message: Message) => host.receive(message));
  const host: Channel<EditorPage, EditorHost> = new Channel<EditorPage, EditorHost>(port.send, {
    // What arrives right behind the answer to `open` must wait until that has been taken in.
    documentChanged: (change) => void opening.then(() => cart?.documentChanged(change)),
    show: (subject) => void opening.then(() => cart?.show(subject)),
  });
  keepViewStateIn(port);
  const opening = host.call('open').then(
    (opened) => {
      const [target] = CONSOLES.filter(({ id }) => id === opened.consoleId);
      cart = new CartStore(target, host, opened);
      render(<Page cart={cart} Editor={Editor} />, document.body);
    },
    (error) => render(<p class="unreadable">{messageOf(error)}</p>, document.body),
  );
}

function Page({ cart, Editor }: EditorProps & { Editor: ComponentType<EditorProps> }): VNode {
  useCart(cart);
  const [first, ...others] = cart.damage;
  return (
    <div class="editor-page">
      {first && (
        <div class="notice" role="status">
          <Icon name="warning" />
          <span>
            <button class="link" onClick={() => cart.host.notify('reveal', first)}>
              {nameOf(first.file)}:{first.line}
            </button>{' '}
            {first.message}
            {others.length > 0 && ` (and ${others.length} more)`}
          </span>
        </div>
      )}
      {cart.notice && (
        <div class="notice" role="alert">
          <Icon name="error" />
          <span>{cart.notice}</span>
          <IconButton icon="close" label="Dismiss" onClick={() => cart.notify(undefined)} />
        </div>
      )}
      <Editor cart={cart} />
    </div>
  );
}
