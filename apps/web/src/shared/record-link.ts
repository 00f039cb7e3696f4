const SCREENS = {
  connections: '/people',
  events: '/calendar',
  journal: '/journal',
  documents: '/documents',
  'voice-notes': '/voice-notes',
  knowledge: '/memory',
};

/** The address at which a screen opens one of its records. */
export function recordLink(kind: keyof typeof SCREENS, id: string): string {
  return `${SCREENS[kind]}?open=${encodeURIComponent(id)}`;
}
