import { type Document, documentChangesSchema, documentFormSchema, Documents, documentSchema } from '@edgeai/documents';
import { type DocumentOpening, documentOpeningSchema, MAX_DOCUMENT_BYTES, newDocumentSchema } from '@edgeai/documents';
import { parseInput } from '@edgeai/schemas';
import { Controller, Get, Param, Post, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { type Requester, Who } from '../access/require-admission';
import { Documented } from '../http/documented';
import { DocumentedUpload, filesController, sendAdded } from './files-controller';
import { readUpload } from './read-upload';
import { UploadRoute } from './upload-route';

const OPENING_CHARACTERS = 20_000;

@ApiTags('Documents')
@Controller('api/documents')
export class DocumentsController extends filesController({
  repository: Documents,
  noun: 'a document',
  listSummary: 'List documents, newest first',
  item: documentSchema,
  changes: documentChangesSchema,
}) {
  @Post()
  @UploadRoute(documentFormSchema, newDocumentSchema)
  @DocumentedUpload('Add a PDF, Word, HTML, Markdown or text file, or a text as JSON', documentSchema)
  async create(
    @Who() { userId }: Requester,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Document> {
    if (!request.isMultipart()) {
      return sendAdded(reply, await this.records.create(userId, parseInput(newDocumentSchema, request.body, 'body')));
    }
    const { upload, fields } = await readUpload(request, MAX_DOCUMENT_BYTES);
    return sendAdded(reply, await this.records.upload(userId, upload, parseInput(documentFormSchema, fields, 'form')));
  }

  @Get(':id/text')
  @Documented('Get the first 20,000 characters that were read from a document', 200, documentOpeningSchema)
  text(@Who() { userId }: Requester, @Param('id') id: string): Promise<DocumentOpening> {
    return this.records.read(userId, id, 0, OPENING_CHARACTERS);
  }
}
