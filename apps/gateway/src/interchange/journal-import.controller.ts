import { type ImportedEntry, importedEntrySchema, journalFileFormSchema } from '@edgeai/interchange';
import { JournalImporter, MAX_JOURNAL_FILE_BYTES } from '@edgeai/interchange';
import { parseInput } from '@edgeai/schemas';
import { Controller, Post, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { type Requester, Who } from '../access/require-admission';
import { readUpload } from '../files/read-upload';
import { UploadRoute } from '../files/upload-route';
import { Documented } from '../http/documented';

@ApiTags('Import and export')
@Controller('api/import/journal')
export class JournalImportController {
  constructor(private readonly importer: JournalImporter) {}

  @Post()
  @UploadRoute(journalFileFormSchema)
  @Documented('Make a journal entry of a text or Markdown file', 200, importedEntrySchema)
  async import(@Who() { userId }: Requester, @Req() request: FastifyRequest): Promise<ImportedEntry> {
    const { upload, fields } = await readUpload(request, MAX_JOURNAL_FILE_BYTES);
    return this.importer.import(userId, upload, parseInput(journalFileFormSchema, fields, 'form'));
  }
}
