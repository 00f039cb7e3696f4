import { Calendar, type CalendarEvent, eventSchema } from '@edgeai/calendar';
import { type OccurrenceChanges, occurrenceChangesSchema } from '@edgeai/calendar';
import { momentSchema } from '@edgeai/schemas';
import { Body, Controller, Delete, Param, Patch } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Requester, Who } from '../access/require-admission';
import { Documented } from '../http/documented';

@ApiTags('Events')
@Controller('api/events/:id/occurrences/:recurrenceId')
export class OccurrencesController {
  constructor(private readonly calendar: Calendar) {}

  @Patch()
  @Documented('Move or reword one instance of a series, and return the series', 200, eventSchema)
  change(
    @Who() { userId }: Requester,
    @Param('id') id: string,
    @Param('recurrenceId', { schema: momentSchema }) recurrenceId: string,
    @Body({ schema: occurrenceChangesSchema }) changes: OccurrenceChanges,
  ): Promise<CalendarEvent> {
    return this.calendar.moveOccurrence(userId, id, recurrenceId, changes);
  }

  @Delete()
  @Documented('Cancel one instance of a series, and return the series', 200, eventSchema)
  cancel(
    @Who() { userId }: Requester,
    @Param('id') id: string,
    @Param('recurrenceId', { schema: momentSchema }) recurrenceId: string,
  ): Promise<CalendarEvent> {
    return this.calendar.cancelOccurrence(userId, id, recurrenceId);
  }
}
