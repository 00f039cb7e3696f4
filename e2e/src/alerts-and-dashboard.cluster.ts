import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { edgeai, eventually, located, scrape, startPrometheus } from '@edgeai/testing';
import { withFakeModel } from './with-fake-model';

const RULES = resolve('helm/edgeai/files/alerts.yaml');
const CASES = 'e2e/src/alert-cases.yaml';
const ROLES = ['gateway', 'intent-router', 'inference', 'rag'];
const world = withFakeModel();
const dashboard = JSON.parse(readFileSync('helm/edgeai/files/dashboard.json', 'utf8'));
const queries = dashboard.panels.flatMap(({ targets = [] }) => targets);
let prometheus;
let alerts;

function promtool(parameters, input = '') {
  const { status, stdout, stderr } = spawnSync(located('promtool'), parameters, { input, encoding: 'utf8' });
  return status === 0 ? 'passed' : stdout + stderr;
}

async function api(path) {
  const { data, error } = await (await fetch(`${prometheus.url}/api/v1/${path}`)).json();
  if (error) throw new Error(`${decodeURIComponent(path)}: ${error}`);
  return data;
}

const withVariables = (expression) => expression.replaceAll('$__rate_interval', '1m').replaceAll('$namespace', 'test');
const evaluate = async (expression) =>
  (await api(`query?query=${encodeURIComponent(withVariables(expression))}`)).result;

/** What an expression names that no service exposes: a metric, a label, or a label's value. */
async function unexposed(expression) {
  const grouping = [...expression.matchAll(/by ?\((.*?)\)/g)].flatMap(([, labels]) => labels.split(', '));
  const selectors = [...expression.matchAll(/(edgeai_\w+)(?:\{(.*?)\})?/g)];
  if (selectors.length === 0) return [expression];
  const needed = selectors.flatMap(([, name, matchers = '']) => [
    name,
    ...grouping.map((label) => `${name}{${label}!=""}`),
    ...[...matchers.matchAll(/(\w+)[=!~]+"(.*?)"/g)].flatMap(([, label, values]) =>
      values.split('|').map((value) => `${name}{${label}=~"${value}"}`),
    ),
  ]);
  const found = await Promise.all(needed.map(evaluate));
  return needed.filter((_selector, index) => found[index].length === 0);
}

/** A real Prometheus scrapes a cluster that has answered, failed and been cancelled, and whose cron has run. */
beforeAll(async () => {
  const { deployment, ollama } = world;
  const cron = edgeai(['cron'], deployment.environment);
  prometheus = await startPrometheus(
    ROLES.map((role) => deployment.url(role)),
    RULES,
  );
  const user = await deployment.user();
  await Promise.all(['/healthz', '/readyz'].map((path) => user.get(path)));
  const message = 'Why is the sky blue?';
  ollama.willAnswer('Scattering.');
  await user.say(message);
  ollama.willRefuse(500, 'out of memory');
  await user.send('POST', '/api/edgeai/command', { message });
  const begun = ollama.hold();
  const { response, read } = await user.stream(message);
  await begun;
  await user.send('DELETE', `/api/edgeai/turns/${response.headers.get('x-turn-id')}`);
  await read();
  expect(await cron.exited).toBe(0);
  alerts = (await api('rules')).groups.flatMap(({ rules }) => rules);
});
afterAll(() => prometheus?.remove());

test('the rules are valid, and each fires when it should and not otherwise', () => {
  expect(promtool(['check', 'rules', RULES])).toBe('passed');
  expect(promtool(['test', 'rules', CASES])).toBe('passed');
  const tested = [...readFileSync(CASES, 'utf8').matchAll(/alertname="(\w+)"/g)].map(([, name]) => name);
  expect(tested.sort()).toEqual(alerts.map(({ name }) => name).sort());
});

test("each service's metrics follow Prometheus's conventions", async () => {
  for (const role of ROLES) {
    const text = await (await fetch(`${world.deployment.url(role)}/metrics`)).text();
    expect(promtool(['check', 'metrics'], text)).toBe('passed');
  }
});

test('every metric, label and value that an alert or a panel names is exposed', async () => {
  const expressions = [...alerts.map(({ query }) => query), ...queries.map(({ expr }) => expr)];
  await eventually(async () => expect((await Promise.all(expressions.map(unexposed))).flat()).toEqual([]));
  expect(await unexposed('sum by (lane) (edgeai_queue_jobs{state=~"waiting|stuck"})')).toEqual([
    'edgeai_queue_jobs{lane!=""}',
    'edgeai_queue_jobs{state=~"stuck"}',
  ]);
});

test('every alert is evaluated, and its text uses only labels that it has', async () => {
  for (const { name, query, annotations } of alerts) {
    await evaluate(query);
    for (const [, label] of JSON.stringify(annotations).matchAll(/\$labels\.(\w+)/g)) {
      expect([name, /by ?\((.*?)\)/.exec(query)[1].split(', ')]).toEqual([name, expect.arrayContaining([label])]);
    }
  }
});

test('every panel has data, with the labels of its legend', async () => {
  for (const { expr, legendFormat } of queries) {
    const labels = [...legendFormat.matchAll(/\{\{(\w+)\}\}/g)].map(([, label]) => label);
    await eventually(async () => {
      const [first] = await evaluate(expr);
      expect([expr, first && Object.keys(first.metric).sort()]).toEqual([expr, labels.sort()]);
    });
  }
});

test('the manual lists exactly the metrics and the alerts that there are', async () => {
  const manual = readFileSync('docs/observability.md', 'utf8');
  const listed = (pattern) => [...manual.matchAll(pattern)].map(([, name]) => name).sort();
  const series = (await Promise.all(ROLES.map((role) => scrape(world.deployment.url(role))))).flat();
  const names = new Set(series.map(({ name }) => name.replace(/_(bucket|sum|count)$/, '')));
  expect(listed(/^\| `(edgeai_\w+)`/gm)).toEqual([...names].sort());
  expect(listed(/^\| `(EdgeAI\w+)`/gm)).toEqual(alerts.map(({ name }) => name).sort());
});
