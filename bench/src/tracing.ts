// The CPU time that a command costs with tracing off and on, turn about, and the time of a scrape.
import { type Deployment, FakeCollector, scrape } from '@edgeai/testing';
import { percentile } from './percentile';
import { withDeployment } from './with-deployment';

const ROUNDS = 7;
const COMMANDS = 1000;
const CLIENTS = 8;
const SCRAPES = 200;

function median(values: number[]): string {
  return percentile(values, 0.5).toFixed(2);
}

async function cpuSeconds(deployment: Deployment): Promise<number> {
  const roles = ['gateway', 'intent-router', 'inference', 'rag'] as const;
  const series = await Promise.all([...new Set(roles.map((role) => deployment.url(role)))].map(scrape));
  const times = series.flat().filter(({ name }) => name === 'edgeai_process_cpu_seconds_total');
  return times.reduce((sum, { value }) => sum + value, 0);
}

async function cpuMsEach(deployment: Deployment): Promise<number> {
  const before = await cpuSeconds(deployment);
  const client = async (): Promise<void> => {
    const user = await deployment.user();
    for (let sent = 0; sent < COMMANDS / CLIENTS; sent++) await user.say('Who should I reconnect with?');
    await user.settled();
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
  return (((await cpuSeconds(deployment)) - before) * 1000) / COMMANDS;
}

async function compare(plain: Deployment, traced: Deployment): Promise<void> {
  for (const deployment of [plain, traced]) await cpuMsEach(deployment);
  const [off, on, scrapes]: [number[], number[], number[]] = [[], [], []];
  for (let round = 0; round < ROUNDS; round++) {
    off.push(await cpuMsEach(plain));
    on.push(await cpuMsEach(traced));
  }
  for (let count = 0; count < SCRAPES; count++) {
    const began = performance.now();
    await scrape(plain.url());
    scrapes.push(performance.now() - began);
  }
  console.table({
    'CPU ms a command, tracing off': median(off),
    'CPU ms a command, tracing on': median(on),
    'ms a scrape of the gateway': median(scrapes),
  });
}

const collector = await FakeCollector.start();
await withDeployment((plain) =>
  withDeployment((traced) => compare(plain, traced), { OTEL_EXPORTER_OTLP_ENDPOINT: collector.url }),
).finally(() => collector.stop());
