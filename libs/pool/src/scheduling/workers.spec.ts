import { withPools } from '../pools.fixture';
import { workersContract } from './workers.contract';

describe('workers in one process', () => workersContract(withPools()));
