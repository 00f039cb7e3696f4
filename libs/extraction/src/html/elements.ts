const names = (list: string): Set<string> => new Set(list.split(' '));

export const PARAGRAPHS = names(
  'p div section article main header footer aside blockquote pre figure figcaption address hr form fieldset details dl center',
);
export const LISTS = names('ul ol menu');
export const LINES = names('br dt dd summary caption legend');
/** Inline, but never part of the word next to them. */
export const BOXES = names('button label textarea img input');

const UNREAD = names(
  'script style template noscript noframes iframe svg canvas audio video select datalist nav rp annotation xml',
);
const CHROME_ROLES = names('navigation search menu menubar toolbar');
const HIDING_STYLE = /(?:^|[;\s])(?:display\s*:\s*none|visibility\s*:\s*hidden)/i;

/** What a reader of the page does not see, or sees on every page of the site. */
export function isUnread(name: string, attributes: Record<string, string | undefined>): boolean {
  const { hidden, role = '', style = '' } = attributes;
  // Pages hide their whole body until a script has run.
  if (name === 'html' || name === 'body') return false;
  return (
    UNREAD.has(name) ||
    CHROME_ROLES.has(role) ||
    (hidden !== undefined && hidden !== 'until-found') ||
    (name === 'dialog' && attributes.open === undefined) ||
    attributes['aria-hidden'] === 'true' ||
    HIDING_STYLE.test(style)
  );
}
