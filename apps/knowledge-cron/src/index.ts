export { knowledgeCron } from './knowledge-cron.module';
export { runCron } from './run-cron';
