// A workbook keeps a date as a number of days, and only the cell's style tells the two apart.
import { childOf, childrenOf, type XmlElement } from '../files/xml';

const BUILT_IN_DATE_FORMATS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
];
const DAY = 86_400_000;

/** The numbers of the styles that show a date or a time. */
export function dateStyles(styles: XmlElement | undefined): Set<number> {
  const codes = new Map(
    childrenOf(childOf(styles, 'numFmts')).map(({ attributes }) => [
      Number(attributes.numFmtId),
      attributes.formatCode,
    ]),
  );
  const isDate = (format: number): boolean => {
    const code = codes.get(format);
    if (code === undefined) return BUILT_IN_DATE_FORMATS.some(([first, last]) => first <= format && format <= last);
    return /[dmyhs]/i.test(code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general|standard/gi, ''));
  };
  const formats = childrenOf(childOf(styles, 'cellXfs')).map(({ attributes }) => Number(attributes.numFmtId));
  return new Set(formats.flatMap((format, style) => (isDate(format) ? style : [])));
}

/** `2024-03-01`, `12:30:00`, or both. */
export function dateText(days: number, countsFrom1904: boolean): string | undefined {
  const epoch = countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const date = new Date(epoch + Math.round((days * DAY) / 1000) * 1000);
  if (days < 0 || Number.isNaN(date.getTime())) return undefined;
  const [day, time] = date.toISOString().split(/[T.]/);
  return days < 1 ? time : Number.isInteger(days) ? day : `${day} ${time}`;
}
