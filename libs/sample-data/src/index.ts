export { SampleData, type SampleStatus, sampleStatusSchema, sampleListSchema } from './sample-data';
