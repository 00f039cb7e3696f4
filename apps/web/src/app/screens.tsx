import { lazy, type ReactNode } from 'react';
import { Route, Routes } from 'react-router';
import { useProfile } from '../session/use-profile';
import { Frame } from './frame';
import { NotFoundScreen } from './not-found-screen';

const Chat = lazy(async () => ({ default: (await import('../chat/chat-screen')).ChatScreen }));
const People = lazy(async () => ({ default: (await import('../people/people-screen')).PeopleScreen }));
const Calendar = lazy(async () => ({ default: (await import('../calendar/calendar-screen')).CalendarScreen }));
const Journal = lazy(async () => ({ default: (await import('../journal/journal-screen')).JournalScreen }));
const Documents = lazy(async () => ({ default: (await import('../documents/documents-screen')).DocumentsScreen }));
const VoiceNotes = lazy(async () => ({
  default: (await import('../voice-notes/voice-notes-screen')).VoiceNotesScreen,
}));
const Memory = lazy(async () => ({ default: (await import('../memory/memory-screen')).MemoryScreen }));
const Batches = lazy(async () => ({ default: (await import('../batches/batches-screen')).BatchesScreen }));
const Settings = lazy(async () => ({ default: (await import('../settings/settings-screen')).SettingsScreen }));
const Admin = lazy(async () => ({ default: (await import('../admin/admin-screen')).AdminScreen }));
const Welcome = lazy(async () => ({ default: (await import('../welcome/welcome-screen')).WelcomeScreen }));

export function Screens(): ReactNode {
  if (!useProfile().welcomed) return <Welcome />;
  return (
    <Routes>
      <Route element={<Frame />}>
        <Route index element={<Chat />} />
        <Route path="chat/:conversationId" element={<Chat />} />
        <Route path="people/*" element={<People />} />
        <Route path="calendar/*" element={<Calendar />} />
        <Route path="journal/*" element={<Journal />} />
        <Route path="documents/*" element={<Documents />} />
        <Route path="voice-notes/*" element={<VoiceNotes />} />
        <Route path="memory/*" element={<Memory />} />
        <Route path="batches/*" element={<Batches />} />
        <Route path="settings/*" element={<Settings />} />
        <Route path="admin/*" element={<Admin />} />
        <Route path="*" element={<NotFoundScreen />} />
      </Route>
    </Routes>
  );
}
