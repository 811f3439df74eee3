// An exported game's page.
import { render } from 'preact';
import { type Archive, ARCHIVE_ID, unpackArchive } from '../../core/export/page/archive';
import { watchGamepads } from '../player/gamepads';
import { Game } from './game';
import { watchKeys } from './keys';
import { Page } from './page';
import './page.css';

function present(archive: Archive): void {
  const root = document.body.appendChild(document.createElement('div'));
  const draw = (): void => render(<Page game={game} />, root);
  const game = new Game(archive, draw);
  draw();
  watchKeys(game);
  // Some browsers offer gamepads only to a secure page.
  if ('getGamepads' in navigator) watchGamepads((event) => game.control(event));
  document.addEventListener('visibilitychange', () => game.pause(document.hidden));
}

try {
  present(unpackArchive(document.getElementById(ARCHIVE_ID)?.textContent ?? ''));
} catch (error) {
  document.body.textContent = `This page is damaged, or the browser is too old for it. ${String(error)}`;
}
