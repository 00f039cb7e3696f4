import type { Catalogue } from './job-definition';

export const batchJobs = {} as const satisfies Catalogue;
