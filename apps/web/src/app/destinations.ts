import {
  Activity,
  AudioLines,
  CalendarDays,
  FileText,
  Layers,
  type LucideIcon,
  NotebookPen,
  Settings2,
  Sprout,
  SquarePen,
  Users,
} from 'lucide-react';

export interface Destination {
  path: string;
  label: string;
  icon: LucideIcon;
  /** Pressed after G. */
  key: string;
  /** Listed at the foot of the sidebar. */
  foot?: boolean;
  adminOnly?: boolean;
}

const DESTINATIONS: Destination[] = [
  { path: '/', label: 'New chat', icon: SquarePen, key: 'n' },
  { path: '/people', label: 'People', icon: Users, key: 'p' },
  { path: '/calendar', label: 'Calendar', icon: CalendarDays, key: 'c' },
  { path: '/journal', label: 'Journal', icon: NotebookPen, key: 'j' },
  { path: '/documents', label: 'Documents', icon: FileText, key: 'd' },
  { path: '/voice-notes', label: 'Voice notes', icon: AudioLines, key: 'v' },
  { path: '/memory', label: 'Memory', icon: Sprout, key: 'm' },
  { path: '/batches', label: 'Batches', icon: Layers, key: 'b' },
  { path: '/admin', label: 'Admin', icon: Activity, key: 'a', foot: true, adminOnly: true },
  { path: '/settings', label: 'Settings', icon: Settings2, key: 's', foot: true },
];

export function destinations(admin: boolean): Destination[] {
  return DESTINATIONS.filter(({ adminOnly }) => admin || !adminOnly);
}
