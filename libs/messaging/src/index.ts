export { Broker, type Unsubscribe } from './broker';
export { catalogue, type Jobs, type QueueName } from './catalogue';
export { HandlesJob, type ContextOf, type PayloadOf, type ResultOf } from './handles-job';
export { IndexRequests } from './index-requests';
export { JobClient } from './job-client';
export type { Priority } from './job-definition';
export { JobServer } from './job-server';
export { openBroker, type BrokerOptions } from './open-broker';
export { Reconciler, type UnfinishedWork } from './reconciler';
