import { loadSettings } from '@edgeai/config';
import { startServices } from '@edgeai/hosting';
import { createLogger } from '@edgeai/telemetry';
import { scratchFolder } from '@edgeai/testing';
import { gateway } from './index';

test('the OpenAPI document lists every route but its own pages, so the isolation test covers them all', async () => {
  const folder = scratchFolder();
  const registered = [];
  const watched = {
    ...gateway,
    configureHttp(app) {
      app
        .getHttpAdapter()
        .getInstance()
        .addHook('onRoute', ({ method, url }) => registered.push(`${method} ${url}`));
      return gateway.configureHttp(app);
    },
  };
  const settings = loadSettings({}, { EDGEAI_DATA_DIR: folder.path, PORT: '0' });
  const running = await startServices([watched], settings, createLogger('test', 'silent'));
  const { paths } = await (await fetch(`${running.url}/openapi.json`)).json();
  await running.stop();
  folder.remove();

  const documented = Object.entries(paths).flatMap(([path, operations]) =>
    Object.keys(operations).map((method) => `${method.toUpperCase()} ${path.replace(/\{(\w+)\}/g, ':$1')}`),
  );
  const served = registered.filter((route) => !/^HEAD |^GET \/($|assets|docs|openapi\.json)/.test(route));
  expect(served).toContain('GET /api/edgeai/ws');
  expect(documented.sort()).toEqual(served.sort());
});
