import { render } from 'preact';
import { watchGamepads } from './gamepads';
import { Page } from './page';
import { Player } from './player';
import './player.css';

const script = (document.currentScript as HTMLScriptElement).src;
const beside = (name: string): string => new URL(name, script).href;

const draw = (): void => render(<Page player={player} />, document.body);
const player = new Player(draw);
void player.start({ worker: beside('player-worker.js'), worklet: beside('player-audio.js') });
draw();
watchGamepads(player.control);
