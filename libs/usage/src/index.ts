export { Usage } from './usage';
export { UsageRecorder } from './usage-recorder';
export * from './usage-report';
