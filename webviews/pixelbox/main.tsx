import { render } from 'preact';
import { GAME_POLICY } from '../../core/pixelbox/run/policy';
import { Page } from './page';
import { ProjectPlayer } from './player';
import '../player/display.css';
import '../player/player.css';
import './pixelbox.css';

async function start(script: string): Promise<void> {
  // The frame cannot load the script itself: a webview serves only its own origin.
  const runtime = await (await fetch(new URL('pixelbox-frame.js', script))).text();
  const policy = Object.entries(GAME_POLICY).map(([directive, sources]) => [directive, ...sources].join(' '));
  const framePage = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}"><script>${runtime}</script>`;
  const draw = (): void => render(<Page player={player} framePage={framePage} />, document.body);
  const player = new ProjectPlayer(draw);
  draw();
  player.send({ kind: 'ready' });
}

start((document.currentScript as HTMLScriptElement).src).catch((error) => {
  document.body.textContent = `The player could not start: ${String(error)}`;
});
