import { SampleData, type SampleStatus, sampleStatusSchema } from '@edgeai/sample-data';
import { Controller, Delete, Get, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Requester, Who } from '../access/require-admission';
import { Documented } from '../http/documented';

@ApiTags('Account')
@Controller('api/sample-data')
export class SampleDataController {
  constructor(private readonly samples: SampleData) {}

  @Get()
  @Documented('Tell whether the sample data is loaded', 200, sampleStatusSchema)
  status(@Who() { userId }: Requester): Promise<SampleStatus> {
    return this.samples.status(userId);
  }

  @Post()
  @Documented('Load fictional people, events, journal entries, a document and facts, once', 200, sampleStatusSchema)
  load(@Who() { userId }: Requester): Promise<SampleStatus> {
    return this.samples.load(userId);
  }

  @Delete()
  @Documented('Remove the sample data, and nothing else', 204)
  remove(@Who() { userId }: Requester): Promise<void> {
    return this.samples.remove(userId);
  }
}
