import { kindOf } from './kind-of';

const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['backup.txt', '\ufeff\r\nbegin:vcard\r\nFN:Maya', 'contacts'],
  ['download', utf16('\ufeffBEGIN:VCALENDAR\r\n'), 'calendar'],
  ['contacts.ics', utf16('BEGIN:VCARD\r\nFN:Maya\r\n'), 'contacts'],
  ['SHEET.CSV', 'Name;Email', 'contacts'],
  ['howto.md', 'A card starts so:\nBEGIN:VCARD\n', 'document'],
  ['scan.csv', '%PDF-1.7', 'document'],
  ['letter.docx', 'PK\x03\x04', 'document'],
  ['mine', `PK\x03\x04${'\0'.repeat(26)}manifest.json`, 'export'],
  ['tags.txt', 'ID3 tags name a song', 'document'],
  ['memo', 'RIFF\0\0\0\0WAVEfmt ', 'voice-note'],
  ['holiday.mov', '\0\0\0\x18ftypqt  ', undefined],
  ['photo.jpg', Buffer.of(0xff, 0xd8, 0xff, 0xe0), undefined],
])('%s', (name, head, kind) => expect(kindOf(name, Buffer.from(head))).toBe(kind));
