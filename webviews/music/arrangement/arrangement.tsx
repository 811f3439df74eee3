import { Fragment, type VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { upTo } from '../../../core/editing/score';
import { describeSong, type Song } from '../../../core/editing/songs';
import { CommandButtons } from '../../ui/editor/command-buttons';
import { type KeyBindings, keyName, takeKey } from '../../ui/editor/keys';
import { Icon } from '../../ui/toolkit';
import { capital } from '../desk';
import type { ViewProps } from '../view-props';
import './arrangement.css';
import { arrangementKeys, choosePart, stepCommands } from './commands';
import { melodyPath } from './part-look';
import { cellId, StepRow } from './step-row';

/** The chosen track's steps, from top to bottom, with a line above each song. */
export function Arrangement({ desk, transport }: ViewProps): VNode {
  const { cart, score, place, slot } = desk;
  const { words, stepCount, partCount, firstPart } = score.shape;
  const heard = transport.position?.step;
  const element = useRef<HTMLDivElement>(null);
  const isDragging = useRef(false);
  // A number is written only once it is whole, so that it is one step of undo.
  const [firstDigit, setFirstDigit] = useState<number>();
  useLayoutEffect(() => {
    setFirstDigit(undefined);
    element.current?.querySelector('.cursor')?.scrollIntoView({ block: 'nearest' });
  }, [place.step, place.track, place.bank]);

  function typeDigit(digit: number): void {
    const number = (firstDigit ?? 0) * 10 + digit;
    const last = partCount + firstPart - 1;
    if (firstDigit === undefined && digit * 10 <= last) setFirstDigit(digit);
    else if (number <= last) choosePart(desk, number - firstPart);
    else cart.notify(`${capital(words.part)}s go from ${firstPart} to ${last}.`);
  }

  function press(event: KeyboardEvent): void {
    const name = keyName(event);
    setFirstDigit(undefined);
    const typing: KeyBindings = {
      ...(/^\d$/.test(name) && { [name]: () => typeDigit(Number(name)) }),
      ...(firstDigit !== undefined && { Enter: () => choosePart(desk, firstDigit - firstPart) }),
    };
    takeKey(event, { ...arrangementKeys(desk), ...typing });
  }

  function point(event: MouseEvent, extend: boolean): boolean {
    const find = (name: string): number =>
      Number((event.target as Element).closest(`[data-${name}]`)?.getAttribute(`data-${name}`) ?? NaN);
    const [step, channel] = [find('step'), find('channel')];
    setFirstDigit(undefined);
    if (Number.isNaN(step)) return false;
    desk.goTo({ step, anchor: extend ? place.anchor : step });
    if (Number.isNaN(channel) || extend) return true;
    desk.goToChannel(channel);
    if (event.ctrlKey || event.metaKey) desk.openSound(score.step(place.track, step).parts[channel]);
    return true;
  }

  const songLine = (song: Song): VNode => (
    <div role="row" class="song" title="Play this song" onClick={() => transport.play('playStep', song.first)}>
      <span role="gridcell">
        <Icon name="play" />
        <b>{song.last > song.first ? `${song.first}–${song.last}` : song.first}</b> {describeSong(song)}
      </span>
    </div>
  );
  const melodies = useMemo(
    () => upTo(partCount).map((part) => melodyPath(score.melody(place.track, part))),
    [cart.version, place.bank, place.track],
  );
  // The playhead redraws the page at every row, and these change only from step to step.
  const rows = useMemo(
    () =>
      upTo(stepCount).map((index) => (
        <Fragment key={index}>
          {desk.songs.filter(({ first }) => first === index).map(songLine)}
          <StepRow desk={desk} index={index} isHeard={index === heard} melodies={melodies} firstDigit={firstDigit} />
        </Fragment>
      )),
    [melodies, place, slot.channel, heard, firstDigit, transport.sustain.isOn],
  );

  return (
    <section class="arrangement">
      <div class="pane-head">
        <h2 class="heading">{words.step}s</h2>
        <CommandButtons label="Edit the arrangement" commands={stepCommands(desk)} />
      </div>
      <div
        ref={element}
        class="steps"
        role="grid"
        tabIndex={0}
        aria-label={`${capital(words.step)}s`}
        aria-multiselectable
        aria-activedescendant={cellId(slot.step, slot.channel)}
        onKeyDown={press}
        onBlur={() => setFirstDigit(undefined)}
        onMouseDown={(event) => (isDragging.current = point(event, event.shiftKey))}
        onMouseOver={(event) => (isDragging.current &&= event.buttons === 1) && point(event, true)}
      >
        {rows}
      </div>
    </section>
  );
}
