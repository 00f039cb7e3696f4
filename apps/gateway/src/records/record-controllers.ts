import { Calendar, eventChangesSchema, eventQuerySchema, eventSchema, newEventSchema } from '@edgeai/calendar';
import { Journal, journalEntryChangesSchema, journalEntrySchema, newJournalEntrySchema } from '@edgeai/journal';
import { connectionChangesSchema, Connections, connectionSchema, newConnectionSchema } from '@edgeai/people';
import { connectionQuerySchema } from '@edgeai/people';
import { pageQuerySchema } from '@edgeai/schemas';
import { Controller } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { recordsController } from './records-controller';

@ApiTags('Connections')
@Controller('api/connections')
export class ConnectionsController extends recordsController({
  repository: Connections,
  noun: 'a connection',
  listSummary: 'List or search connections, by default in the order they were added',
  item: connectionSchema,
  input: newConnectionSchema,
  changes: connectionChangesSchema,
  query: connectionQuerySchema,
}) {}

@ApiTags('Events')
@Controller('api/events')
export class EventsController extends recordsController({
  repository: Calendar,
  noun: 'an event',
  listSummary: 'List events, earliest first; with from or to, those that overlap the range',
  item: eventSchema,
  input: newEventSchema,
  changes: eventChangesSchema,
  query: eventQuerySchema,
}) {}

@ApiTags('Journal')
@Controller('api/journal')
export class JournalController extends recordsController({
  repository: Journal,
  noun: 'a journal entry',
  listSummary: 'List journal entries, newest first',
  item: journalEntrySchema,
  input: newJournalEntrySchema,
  changes: journalEntryChangesSchema,
  query: pageQuerySchema,
}) {}
