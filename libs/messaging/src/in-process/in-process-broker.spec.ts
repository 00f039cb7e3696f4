import { messagingContract } from '../messaging.contract';
import { InProcessBroker } from './in-process-broker';

describe('messaging in process', () => messagingContract(() => new InProcessBroker()));
