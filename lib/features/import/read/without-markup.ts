const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', nbsp: ' ' }));

const LINE_END = /<br ?\/?>\n?|<\/(?:p|div|li|h\d|tr)>\n?/gi;
const LINK = /<a [^<>]*?href="([^"<>]*)"[^<>]*>([^<>]*)<\/a>/gi;
const FORMATTING =
  /<!doctype[^<>]*>|<\/?(?:html|body|p|div|span|font|b|i|u|em|strong|ul|ol|li|h\d)(?: [^<>]*)?>/gi;

/** The text of a note that a program keeps as HTML. Anything but formatting stays as it is. */
export function withoutMarkup(html: string): string {
  const headEnd = /^\s*<(?:!doctype|html)/i.test(html) ? html.indexOf('</head>') : -1;
  const text = html
    .slice(headEnd === -1 ? 0 : headEnd + '</head>'.length)
    .replace(LINE_END, '\n')
    .replace(LINK, (_link, target: string, shown: string) =>
      shown === target ? target : `${shown} (${target})`,
    )
    .replace(FORMATTING, '');
  if (text === html) return html;
  return text.replace(/&(\w+);/g, (whole, name: string) => ENTITIES.get(name) ?? whole).trim();
}
