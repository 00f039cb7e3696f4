import { type Fact, factChangesSchema, factQuerySchema, factSchema, Knowledge, newFactSchema } from '@edgeai/memory';
import { Controller, Inject, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Requester, Who } from '../access/require-admission';
import { Documented } from '../http/documented';
import { recordsController } from './records-controller';

@ApiTags('Memory')
@Controller('api/knowledge')
export class KnowledgeController extends recordsController({
  repository: Knowledge,
  noun: 'a fact',
  listSummary: 'List remembered facts, newest first',
  item: factSchema,
  input: newFactSchema,
  changes: factChangesSchema,
  query: factQuerySchema,
}) {
  constructor(@Inject(Knowledge) private readonly knowledge: Knowledge) {
    super(knowledge);
  }

  @Post(':id/confirm')
  @Documented('Confirm a fact, which raises its score and brings a stale one back', 200, factSchema)
  confirm(@Who() { userId }: Requester, @Param('id') id: string): Promise<Fact> {
    return this.knowledge.confirm(userId, id);
  }
}
