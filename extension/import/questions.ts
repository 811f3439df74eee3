// The command line's options, as questions. Each gives nothing if the person backs out.
import { window } from 'vscode';
import { type ImportOptions, parsePoint } from '../../core/import/options';
import type { ImportPlan } from '../../core/import/plan';
import type { Ambiguity } from '../../core/import/report';
import { TITLE } from './choose';

type Answer = Promise<ImportOptions | undefined>;

const CODE_PAGES = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1257': 'Baltic',
  macintosh: 'Western European, from a Mac',
  shift_jis: 'Japanese',
  gbk: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  'euc-kr': 'Korean',
};

async function pick(
  placeHolder: string,
  choices: { label: string; description?: string; options: ImportOptions }[],
): Answer {
  return (await window.showQuickPick(choices, { title: TITLE, placeHolder, ignoreFocusOut: true }))?.options;
}

export async function settle({ option, doubt }: Ambiguity): Answer {
  const question = doubt[0].toUpperCase() + doubt.slice(1);
  if (option === 'encoding') {
    const pages = Object.entries(CODE_PAGES);
    return pick(
      question,
      pages.map(([encoding, label]) => ({ label, description: encoding, options: { encoding } })),
    );
  }
  if (option === 'decimal') {
    return pick(question, [
      { label: 'Decimal point', description: '1,234.5', options: { decimal: 'point' } },
      { label: 'Decimal comma', description: '1.234,5', options: { decimal: 'comma' } },
    ]);
  }
  const row = await window.showInputBox({
    title: TITLE,
    prompt: `${question}. Which row has the names of the columns?`,
    validateInput: (typed) => (/^\s*[1-9]\d*\s*$/.test(typed) ? undefined : "Give the row's number."),
  });
  return row === undefined ? undefined : { header: Number(row) };
}

export async function askForPlace(isMap: boolean, bankCount: number, { at, bank = 0 }: ImportOptions): Answer {
  const typed = await window.showInputBox({
    title: TITLE,
    prompt: `The column and row of the ${isMap ? 'map cell' : 'sprite'} that takes the top left corner`,
    value: `${at?.x ?? 0},${at?.y ?? 0}`,
    validateInput: (text) => (parsePoint(text) ? undefined : 'Give two whole numbers, such as 16,8.'),
  });
  if (typed === undefined) return undefined;
  const place = { at: parsePoint(typed) };
  if (bankCount === 1) return place;
  const banks = new Set([bank, ...Array.from({ length: bankCount }, (_, index) => index)]);
  return pick(
    'Into which bank?',
    [...banks].map((each) => ({ label: `Bank ${each}`, options: { ...place, bank: each } })),
  );
}

/** The form that the cart has now comes first. */
export async function askForForm({ costs, options }: ImportPlan): Answer {
  const choices = [
    { label: 'As a table', description: costs?.table, options: { pack: false } },
    { label: 'Packed in a string', description: costs?.packed, options: { pack: true } },
  ];
  return pick('In which form?', options.pack ? choices.reverse() : choices);
}
