import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Weather } from './weather';

const oslo = { name: 'Oslo', country: 'Norway', latitude: 59.91273, longitude: 10.74609, timeZone: 'Europe/Oslo' };
const forecast = {
  current: { temperature_2m: -0.3, weather_code: 71, wind_speed_10m: 12.4 },
  daily: {
    time: ['2026-03-02', '2026-03-03', '2026-03-04'],
    weather_code: [73, 2, null],
    temperature_2m_min: [-4.2, -1, null],
    temperature_2m_max: [1.4, 3, null],
    precipitation_probability_max: [80, null, null],
  },
};

describe('Weather', () => {
  let respond: (response: ServerResponse) => void;
  let requests: string[];
  let weather: Weather;
  const server = createServer((request, response) => {
    requests.push(request.url ?? '');
    respond(response);
  });
  const ask = (day?: string, signal = new AbortController().signal) => weather.describe(oslo, day, signal);

  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    weather = new Weather(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  });
  beforeEach(() => {
    requests = [];
    respond = (response) => response.end(JSON.stringify(forecast));
  });
  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });

  it('describes now and two days, and sends only rounded coordinates', async () => {
    expect(await ask()).toBe(
      'Oslo, Norway now: light snow, 0°C, wind 12 km/h. Today: snow, -4 to 1°C, 80% chance of precipitation. Tomorrow: partly cloudy, -1 to 3°C.',
    );
    expect(requests).toEqual([expect.stringMatching(/^\/v1\/forecast\?latitude=59\.91&longitude=10\.75&/)]);
    expect(requests[0]).not.toContain('Oslo');
  });

  it('describes one day', async () =>
    expect(await ask('2026-03-03')).toBe('Oslo, Norway on Tuesday 3 March: partly cloudy, -1 to 3°C.'));

  it.each(['2026-03-04', '2027-01-01', 'tomorrow'])('refuses the day %s', async (day) => {
    await expect(ask(day)).rejects.toMatchObject({ code: 'invalid_request' });
  });

  it.each<[string, typeof respond]>([
    ['an error', (response) => response.writeHead(500).end()],
    ['a redirect', (response) => response.writeHead(302, { location: '/elsewhere' }).end()],
    ['a page', (response) => response.end('<html>')],
    ['another shape', (response) => response.end('{}')],
    ['a dropped connection', (response) => response.destroy()],
  ])('reports %s as unavailable', async (_, fault) => {
    respond = fault;
    await expect(ask()).rejects.toMatchObject({ code: 'backend_unavailable' });
    expect(requests).toHaveLength(1);
  });

  it('passes a cancellation on, and reports a timeout as unavailable', async () => {
    const reason = new Error('Stopped');
    await expect(ask(undefined, AbortSignal.abort(reason))).rejects.toBe(reason);
    const timedOut = AbortSignal.abort(new DOMException('Too slow', 'TimeoutError'));
    await expect(ask(undefined, timedOut)).rejects.toMatchObject({ code: 'backend_unavailable' });
  });
});
