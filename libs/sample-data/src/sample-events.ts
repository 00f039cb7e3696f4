import type { NewEvent } from '@edgeai/calendar';
import type { DateTime } from 'luxon';

/** Around today, as wall times that the user's zone completes. */
export function sampleEvents(today: DateTime<true>): NewEvent[] {
  const day = (offset: number): string => today.plus({ days: offset }).toISODate();
  const at = (offset: number, from: string, to: string): Pick<NewEvent, 'start' | 'end'> => ({
    start: `${day(offset)}T${from}:00`,
    end: `${day(offset)}T${to}:00`,
  });
  const monday = 1 - today.weekday;
  const nextFriday = ((11 - today.weekday) % 7) + 1;
  return [
    { title: 'Team stand-up', ...at(monday - 14, '09:30', '09:45'), recurrence: 'FREQ=WEEKLY;BYDAY=MO,WE,FR' },
    {
      title: 'Pottery class',
      ...at(monday - 20, '19:00', '21:00'),
      location: 'The Kiln Room',
      recurrence: 'FREQ=WEEKLY;COUNT=12',
    },
    { title: 'Climbing with Daniel', ...at(-12, '18:00', '20:00'), location: 'Boulder Barn' },
    { title: 'Budget review with Tomas', ...at(-9, '14:00', '15:00') },
    { title: 'Design review with Maya', ...at(-2, '11:00', '12:00'), location: 'Acme, room 4' },
    { title: 'Harbour project planning', ...at(0, '15:00', '16:00'), location: 'Acme, room 2' },
    { title: 'Lunch with Maya', ...at(1, '12:30', '13:30'), location: 'Ramen place, Mill Street' },
    { title: 'Buy a present for Maya', kind: 'reminder', ...at(2, '17:00', '17:00') },
    { title: 'Dentist', ...at(4, '08:15', '09:00'), location: 'Parkside Dental', notes: 'Bring the insurance card.' },
    { title: 'Dinner with Anna', ...at(nextFriday, '19:30', '22:00'), location: "Anna's place" },
    { title: 'Trip to Lisbon', start: day(12), end: day(16), allDay: true },
  ];
}
