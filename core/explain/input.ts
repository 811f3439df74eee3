import type { GivenValue, Subject } from './value';

export function explainButton({ console: { buttons, legend } }: Subject, { value, others }: GivenValue): string {
  const number = Math.floor(value);
  const count = buttons.length * (legend.buttonsRunOn ? legend.players : 1);
  if (number < 0 || number >= count) return `**Button ${number}**: buttons go from 0 to ${count - 1}.`;

  const { name, keys } = buttons[number % buttons.length];
  const given = others.has('player') ? others.get('player') : 0;
  const player = legend.buttonsRunOn ? Math.floor(number / buttons.length) : given;
  const whose = player ? `, of player ${player} (the first is 0)` : '';
  const own = (keys[Math.floor(player ?? 0)] ?? []).map(keyLabel);
  const lead = player === undefined ? "The first player's keys" : 'Keyboard';
  const keyboard = own.length > 0 ? `${lead}: ${own.join(', ')}` : 'It has no key: it needs a gamepad.';
  return `**Button ${number}**: ${name.length === 1 ? name.toUpperCase() : name}${whose}\n\n${keyboard}`;
}

export function explainKey({ console }: Subject, { value }: GivenValue): string | undefined {
  const code = console.legend.keys.get(Math.floor(value));
  return code && `**Key ${Math.floor(value)}**: ${keyLabel(code)}`;
}

/** From a `KeyboardEvent.code`. */
function keyLabel(code: string): string {
  const words = code
    .replace(/^(Key|Digit)/, '')
    .replace(/^(.+)(Left|Right)$|^(Arrow)(Up|Down)$/, '$2$4$1$3')
    .replace(/(?<=[a-z])(?=[A-Z\d])/g, ' ');
  return `\`${words}\``;
}
