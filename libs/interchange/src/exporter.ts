import type { Calendar } from '@edgeai/calendar';
import type { Connections } from '@edgeai/people';
import type { UserId } from '@edgeai/schemas';
import { everyRecord } from './every-record';
import { writeEvent } from './icalendar/write-event';
import { writeZone } from './icalendar/write-zone';
import { folded } from './lines/folded';
import { PRODUCT_ID } from './lines/product-id';
import { exportedUid } from './uid';
import { writeVcard } from './vcard/write-vcard';

/** Writes a user's records as files, piece by piece. The first piece comes only once the store has answered. */
export class Exporter {
  constructor(
    private readonly connections: Connections,
    private readonly calendar: Calendar,
  ) {}

  async *vcards(userId: UserId): AsyncGenerator<string, undefined> {
    const uids = new Set<string>();
    for await (const connection of everyRecord((page) => this.connections.list(userId, page))) {
      yield writeVcard(connection, exportedUid(connection, uids));
    }
  }

  async *icalendar(userId: UserId): AsyncGenerator<string, undefined> {
    const [uids, zones] = [new Set<string>(), new Set(['UTC'])];
    let head = ['BEGIN:VCALENDAR', 'VERSION:2.0', `PRODID:${PRODUCT_ID}`];
    for await (const event of everyRecord((page) => this.calendar.list(userId, page))) {
      // Events come earliest first, so the first in a zone tells from when it must be defined.
      const zone = zones.has(event.timeZone) ? [] : writeZone(event.timeZone, Number(event.start.slice(0, 4)));
      zones.add(event.timeZone);
      yield folded([...head, ...zone, ...writeEvent(event, exportedUid(event, uids))]);
      head = [];
    }
    yield folded([...head, 'END:VCALENDAR']);
  }
}
