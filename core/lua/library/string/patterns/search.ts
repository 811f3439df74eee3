// Backtracks without recursion, so a search is plain data, and one that takes too long can be paused like any loop.
import { LuaError } from '../../../runtime/errors';
import type { Vm } from '../../../runtime/vm';
import { compilePattern, type Item, type Pattern } from './compile';

export interface Search {
  readonly subject: string;
  readonly pattern: Pattern;
  /** The match, from 0, with `end` just past it. Before the first one `end` is -1. */
  start: number;
  end: number;
  /** Where the next attempt will begin. */
  next: number;
  /** The edges of the captures. */
  readonly slots: number[];
  /** For each repetition that could go another way: its item's index, where it ends now, and its earliest end. */
  readonly choices: number[];
  /** How much of `choices` is in use. */
  top: number;
}

type Outcome = 'found' | 'none' | 'paused';

const CHOICE = 3;
/** Lua's limit on repetitions and capture edges under way at once. */
const MAX_NESTING = 199;
/** About what a compiled pattern takes for each byte of its source. */
const BYTES_PER_ITEM = 128;
/** Looking at 2^4 bytes costs as much of the budget as a turn of a loop. */
const SCAN_SHIFT = 4;
const FAILED = -1;

/** `end` is that of an earlier match, right after which an empty one does not count. */
export function newSearch(vm: Vm, subject: string, source: string, from: number, end = -1): Search {
  vm.reserve(source.length * BYTES_PER_ITEM);
  return { subject, pattern: compilePattern(source), start: from, end, next: from, slots: [], choices: [], top: 0 };
}

/** Finds the next match. When it has `paused` for want of budget, the next call goes on from there. */
export function advance(vm: Vm, search: Search): Outcome {
  const { choices } = search;
  while (--vm.budget >= 0) {
    let end: number;
    if (search.top === 0) {
      if (!moveStart(vm, search)) return 'none';
      end = matchFrom(vm, search, 0, search.start);
    } else if (chooseAgain(vm, search)) {
      end = matchFrom(vm, search, choices[search.top - CHOICE] + 1, choices[search.top - CHOICE + 1]);
    } else continue;

    if (end === FAILED) continue;
    search.top = 0;
    if (end === search.end) continue;
    search.end = end;
    if (!search.pattern.isAnchored) search.next = end;
    return 'found';
  }
  return 'paused';
}

/** Moves to the next place where a match could begin, if there is one. */
function moveStart(vm: Vm, search: Search): boolean {
  const { subject, pattern } = search;
  const { lead, isAnchored } = pattern;
  let start = search.next;
  if (lead && !isAnchored) while (start < subject.length && lead[subject.charCodeAt(start)] === 0) start++;
  vm.budget -= (start - search.next) >> SCAN_SHIFT;
  search.start = start;
  search.next = (isAnchored ? subject.length : start) + 1;
  return start <= subject.length;
}

/** Gives the latest repetition its next end that the rest of the pattern could follow, or drops it. */
function chooseAgain(vm: Vm, search: Search): boolean {
  const { subject, choices } = search;
  const choice = search.top - CHOICE;
  const { kind, set, follow } = search.pattern.items[choices[choice]];
  const before = choices[choice + 1];
  let at = before;
  let isOpen = false;
  if (kind === 'greedy') {
    const earliest = choices[choice + 2];
    while (!isOpen && at > earliest) {
      at--;
      isOpen = !follow || follow[subject.charCodeAt(at)] === 1;
    }
  } else {
    while (!isOpen && at < subject.length && set[subject.charCodeAt(at)] === 1) {
      at++;
      isOpen = !follow || (at < subject.length && follow[subject.charCodeAt(at)] === 1);
    }
  }
  vm.budget -= Math.abs(at - before) >> SCAN_SHIFT;
  if (isOpen) choices[choice + 1] = at;
  else search.top = choice;
  return isOpen;
}

/** Matches the items from `index` on, taking each one's first choice. Gives where the match ends, or `FAILED`. */
function matchFrom(vm: Vm, search: Search, index: number, at: number): number {
  const { subject, slots } = search;
  const { items } = search.pattern;
  vm.budget -= (items.length - index) >> SCAN_SHIFT;
  for (; index < items.length && at !== FAILED; index++) {
    const item = items[index];
    const { set } = item;
    switch (item.kind) {
      case 'one':
        at = at < subject.length && set[subject.charCodeAt(at)] === 1 ? at + 1 : FAILED;
        break;
      case 'greedy': {
        const from = at;
        const limit = Math.min(subject.length, from + item.most);
        while (at < limit && set[subject.charCodeAt(at)] === 1) at++;
        vm.budget -= (at - from) >> SCAN_SHIFT;
        if (at > from) addChoice(search, index, at, from + item.least);
        else if (item.least > 0) return FAILED;
        break;
      }
      case 'lazy':
        if (at < subject.length && set[subject.charCodeAt(at)] === 1) addChoice(search, index, at, at);
        break;
      case 'mark':
        checkNesting(search, item);
        slots[item.slot] = at;
        break;
      case 'again': {
        const text = subject.slice(slots[item.slot], slots[item.slot + 1]);
        vm.budget -= text.length >> SCAN_SHIFT;
        at = subject.startsWith(text, at) ? at + text.length : FAILED;
        break;
      }
      case 'balanced':
        at = balancedEnd(vm, subject, at, item.text);
        break;
      case 'frontier':
        if (set[byteOrZero(subject, at - 1)] === 1 || set[byteOrZero(subject, at)] === 0) return FAILED;
        break;
      case 'end':
        return at === subject.length ? at : FAILED;
      case 'fault':
        throw new LuaError(item.text);
    }
  }
  return at;
}

function addChoice(search: Search, index: number, end: number, earliest: number): void {
  const { choices, top } = search;
  choices[top] = index;
  choices[top + 1] = end;
  choices[top + 2] = earliest;
  search.top += CHOICE;
  checkNesting(search, search.pattern.items[index]);
}

function checkNesting(search: Search, item: Item): void {
  if (search.top > (MAX_NESTING - item.marks) * CHOICE) throw new LuaError('pattern too complex');
}

function byteOrZero(subject: string, at: number): number {
  return at >= 0 && at < subject.length ? subject.charCodeAt(at) : 0;
}

function balancedEnd(vm: Vm, subject: string, start: number, pair: string): number {
  const opener = pair.charCodeAt(0);
  const closer = pair.charCodeAt(1);
  if (start >= subject.length || subject.charCodeAt(start) !== opener) return FAILED;
  let open = 1;
  let at = start + 1;
  for (; open > 0 && at < subject.length; at++) {
    const byte = subject.charCodeAt(at);
    if (byte === closer) open--;
    else if (byte === opener) open++;
  }
  vm.budget -= (at - start) >> SCAN_SHIFT;
  return open === 0 ? at : FAILED;
}
