import { ApiKeys, Authenticator, Profiles, TokenVerifier } from '@edgeai/accounts';
import { BatchQueue, BatchShelves, FileSweeper } from '@edgeai/batches';
import { Calendar } from '@edgeai/calendar';
import { resolveSecret, type Settings } from '@edgeai/config';
import { ChatHistory, Conversations, TurnFeed, TurnIntake, TurnQueue, Turns } from '@edgeai/conversations';
import { Keyring } from '@edgeai/crypto';
import { Documents } from '@edgeai/documents';
import { LOGGER, type Named, provide, SETTINGS } from '@edgeai/hosting';
import { Exporter, Importer, JournalImporter } from '@edgeai/interchange';
import { Journal } from '@edgeai/journal';
import { Knowledge, LearningBacklog, mayTeach, type Memory, memoryOn, UpkeepTotals } from '@edgeai/memory';
import { Broker, IndexRequests, JobClient, Reconciler } from '@edgeai/messaging';
import { Connections } from '@edgeai/people';
import { followedRecords, IndexBacklog } from '@edgeai/retrieval';
import { SampleData } from '@edgeai/sample-data';
import { Store } from '@edgeai/store';
import { type Logger, Metrics } from '@edgeai/telemetry';
import { Usage } from '@edgeai/usage';
import { AccountExport, AccountImport, Eraser, type Shelves } from '@edgeai/user-data';
import { TranscriptionQueue, VoiceNotes } from '@edgeai/voice';
import { Module, type OnApplicationShutdown } from '@nestjs/common';
import { Admission } from './access/admission';
import { ApiKeysController } from './account/api-keys.controller';
import { MeController } from './account/me.controller';
import { SampleDataController } from './account/sample-data.controller';
import { UserDataController } from './account/user-data.controller';
import { AssistantController } from './assistant/assistant.controller';
import { ChatHistoryController } from './assistant/chat-history.controller';
import { batchControllers, batchProviders } from './batches';
import { DocumentsController } from './files/documents.controller';
import { VoiceNotesController } from './files/voice-notes.controller';
import { InterchangeController } from './interchange/interchange.controller';
import { JournalImportController } from './interchange/journal-import.controller';
import { KnowledgeController } from './records/knowledge.controller';
import { OccurrencesController } from './records/occurrences.controller';
import { McpController } from './mcp/mcp.controller';
import { McpTools } from './mcp/mcp-tools';
import { ModelControl } from './model/model-control';
import { ModelController } from './model/model.controller';
import { UsageController } from './monitoring/usage.controller';
import { watchQueues } from './monitoring/watch-queues';
import { watchUpkeep } from './monitoring/watch-upkeep';
import { openAiControllers, openAiProviders } from './openai';
import { poolControllers, poolProviders } from './pool';
import { ConnectionsController, EventsController, JournalController } from './records/record-controllers';
import { SearchController } from './search/search.controller';

const MEMORY: Named<Memory> = Symbol('memory');
const SHELVES: Named<Shelves> = Symbol('shelves');

function tokenVerifier(settings: Settings, logger: Logger): TokenVerifier {
  const { JWT_JWKS_URL: jwksUrl, JWT_ISSUER: issuer, JWT_AUDIENCE: audience } = settings;
  if (jwksUrl !== undefined && (issuer === undefined || audience === undefined)) {
    logger.warn('set JWT_ISSUER and JWT_AUDIENCE, or tokens that the provider issued for other apps are accepted too');
  }
  const provider = jwksUrl === undefined ? undefined : { jwksUrl, issuer, audience };
  return new TokenVerifier(resolveSecret(settings, 'JWT_SECRET'), provider);
}

@Module({
  controllers: [
    AssistantController,
    ModelController,
    ChatHistoryController,
    ConnectionsController,
    EventsController,
    OccurrencesController,
    JournalController,
    DocumentsController,
    VoiceNotesController,
    SearchController,
    KnowledgeController,
    McpController,
    InterchangeController,
    JournalImportController,
    MeController,
    UserDataController,
    ApiKeysController,
    SampleDataController,
    UsageController,
    ...openAiControllers,
    ...batchControllers,
    ...poolControllers,
  ],
  providers: [
    provide(Profiles, [Store], (store) => new Profiles(store)),
    provide(ApiKeys, [Store], (store) => new ApiKeys(store)),
    provide(Admission, [ApiKeys, Broker, SETTINGS, LOGGER], (apiKeys, broker, settings, logger) => {
      const authenticator = new Authenticator(tokenVerifier(settings, logger), apiKeys);
      return new Admission(authenticator, broker, settings.EDGEAI_RATE_LIMIT);
    }),

    provide(Connections, [Store], (store) => new Connections(store)),
    provide(Calendar, [Store, Profiles], (...needs) => new Calendar(...needs)),
    provide(Journal, [Store, Connections], (...needs) => new Journal(...needs)),
    provide(Importer, [Connections, Calendar, Profiles], (...needs) => new Importer(...needs)),
    provide(JournalImporter, [Journal, Profiles], (...needs) => new JournalImporter(...needs)),
    provide(Exporter, [Connections, Calendar], (...needs) => new Exporter(...needs)),

    provide(Documents, [Store], (store) => new Documents(store)),
    provide(VoiceNotes, [Store], (store) => new VoiceNotes(store)),
    provide(
      TranscriptionQueue,
      [VoiceNotes, JobClient],
      (notes, jobs: JobClient) => new TranscriptionQueue(notes, jobs),
    ),
    provide(
      IndexBacklog,
      [Store, IndexRequests],
      (store, requests) => new IndexBacklog(followedRecords(store), requests),
    ),

    provide(Turns, [Store], (store) => new Turns(store)),
    provide(Conversations, [Store], (store) => new Conversations(store)),
    provide(TurnFeed, [Turns, Broker, Keyring, LOGGER], (...needs) => new TurnFeed(...needs)),
    provide(
      TurnQueue,
      [Turns, Conversations, JobClient, SETTINGS],
      (turns, conversations, jobs: JobClient, settings) =>
        new TurnQueue(turns, conversations, jobs, settings.EDGEAI_TURN_TIMEOUT_SECONDS * 1000),
    ),
    provide(TurnIntake, [Turns, Conversations, TurnFeed, TurnQueue], (...needs) => new TurnIntake(...needs, mayTeach)),
    provide(MEMORY, [Store, SETTINGS], memoryOn),
    provide(Knowledge, [MEMORY], ({ knowledge }) => knowledge),
    provide(
      McpTools,
      [Connections, Calendar, Documents, MEMORY, Profiles, JobClient, SETTINGS, LOGGER],
      (connections, calendar, documents, memory, profiles, jobs: JobClient, settings, logger) =>
        new McpTools(
          { connections, calendar, documents, memory },
          profiles,
          jobs,
          settings.EDGEAI_TOOL_SECONDS * 1000,
          logger,
        ),
    ),
    provide(
      LearningBacklog,
      [Turns, Conversations, JobClient, SETTINGS],
      (turns, conversations, jobs: JobClient, settings) =>
        new LearningBacklog(turns, conversations, jobs, settings.EDGEAI_LEARN_IDLE_SECONDS * 1000),
    ),
    provide(ChatHistory, [Conversations, Turns, TurnIntake], (...needs) => new ChatHistory(...needs)),
    provide(Usage, [Store], (store) => new Usage(store)),
    provide(
      SampleData,
      [Store, Profiles, Connections, Calendar, Journal, Documents, MEMORY],
      (store, profiles, connections, calendar, journal, documents, memory) =>
        new SampleData(store, { profiles, connections, calendar, journal, documents, memory }),
    ),
    provide(
      SHELVES,
      [Store, Conversations, Documents, VoiceNotes, MEMORY, BatchShelves],
      (store, conversations, documents, voiceNotes, memory, batches) => ({
        store,
        conversations,
        documents,
        voiceNotes,
        memory,
        batches,
      }),
    ),
    provide(AccountExport, [SHELVES], (shelves) => new AccountExport(shelves)),
    provide(AccountImport, [SHELVES], (shelves) => new AccountImport(shelves)),
    provide(
      Eraser,
      [Store, Broker, JobClient, LOGGER],
      (store, broker, jobs: JobClient, logger) => new Eraser(store, broker, jobs, logger),
    ),
    provide(
      Reconciler,
      [SETTINGS, LOGGER, Eraser, TurnQueue, TranscriptionQueue, LearningBacklog, IndexBacklog, BatchQueue, FileSweeper],
      (settings, logger, ...work) => new Reconciler(work, settings.EDGEAI_RECONCILE_SECONDS * 1000, logger),
    ),
    ModelControl,
    ...openAiProviders,
    ...batchProviders,
    ...poolProviders,
  ],
})
export class GatewayModule implements OnApplicationShutdown {
  constructor(
    private readonly reconciler: Reconciler,
    private readonly eraser: Eraser,
    metrics: Metrics,
    broker: Broker,
    store: Store,
  ) {
    watchQueues(metrics, broker);
    watchUpkeep(metrics, new UpkeepTotals(store));
  }

  async onApplicationShutdown(): Promise<void> {
    await this.reconciler.stop();
    await this.eraser.stop();
  }
}
