import { type ComponentType, render, type VNode } from 'preact';
import { nameOf } from '../../../core/cart/paths';
import type { Console } from '../../../core/consoles/console';
import { CONSOLES } from '../../../core/consoles/registry';
import type { ArtTarget } from '../../../core/editing/editing';
import { Channel, type Message, messageOf } from '../../../core/machine/session/channel';
import { artTargetOf } from '../../../core/pixelbox/art/layout';
import { connectToExtension } from '../extension-port';
import { Icon, IconButton } from '../toolkit';
import { CartStore, useCart } from './cart-store';
import './editor.css';
import type { EditorHost, EditorPage, OpenedCart } from './protocol';
import { keepViewStateIn } from './view-state';

export interface EditorProps<Target extends ArtTarget = Console> {
  readonly cart: CartStore<Target>;
}

type Editor<Target extends ArtTarget> = ComponentType<EditorProps<Target>>;

function consoleOf(opened: OpenedCart): Console {
  const [target] = CONSOLES.filter(({ id }) => 'consoleId' in opened && id === opened.consoleId);
  return target;
}

/** Fills the page with an editor of carts, below the notices that all editors share. */
export function startEditor(Editor: Editor<Console>): void {
  start(Editor, consoleOf);
}

/** The same for one that takes other documents too. It gets a new store whenever their data is laid out anew. */
export function startArtEditor(Editor: Editor<ArtTarget>): void {
  start(Editor, (opened) => ('layout' in opened ? artTargetOf(opened.layout) : consoleOf(opened)));
}

function start<Target extends ArtTarget>(Editor: Editor<Target>, targetOf: (opened: OpenedCart) => Target): void {
  let cart: CartStore<Target> | undefined;
  const take = (opened: OpenedCart): void => {
    const old = cart;
    cart = new CartStore(targetOf(opened), host, opened);
    // An edit that was under way fails in the store that made it.
    old?.listen(() => cart?.notify(old.notice));
    render(<Page cart={cart} Editor={Editor} />, document.body);
  };
  const port = connectToExtension<Message, Record<string, unknown>>((message: Message) => host.receive(message));
  const host: Channel<EditorPage, EditorHost> = new Channel<EditorPage, EditorHost>(port.send, {
    // What arrives right behind the answer to `open` must wait until that has been taken in.
    documentChanged: (change) => void opening.then(() => cart?.documentChanged(change)),
    reopened: (opened) => void opening.then(() => take(opened)),
    show: (subject) => void opening.then(() => cart?.show(subject)),
  });
  keepViewStateIn(port);
  const opening = host
    .call('open')
    .then(take, (error) => render(<p class="unreadable">{messageOf(error)}</p>, document.body));
}

function Page<Target extends ArtTarget>({ cart, Editor }: EditorProps<Target> & { Editor: Editor<Target> }): VNode {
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
      {cart.remark && (
        <div class="notice" role="status">
          <Icon name="info" />
          <span>{cart.remark}</span>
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
