import { DomainError } from '@edgeai/errors';
import { z } from 'zod';
import type { Place } from '../place';
import { type Forecast, forecastSchema } from './forecast';
import { wordForecast } from './word-forecast';

const LONGEST_FORECAST_DAYS = 16;

/** A client of Open-Meteo. */
export class Weather {
  constructor(
    private readonly baseUrl: string,
    private readonly fetch: typeof globalThis.fetch = globalThis.fetch,
  ) {}

  /** `day` is an ISO date at the place. */
  async describe(place: Place, day: string | undefined, signal: AbortSignal): Promise<string> {
    if (day !== undefined && !z.iso.date().safeParse(day).success) {
      throw new DomainError('invalid_request', 'Give the day as YYYY-MM-DD.');
    }
    return wordForecast(await this.forecast(place, day === undefined ? 2 : LONGEST_FORECAST_DAYS, signal), place, day);
  }

  private async forecast({ latitude, longitude }: Place, days: number, signal: AbortSignal): Promise<Forecast> {
    const query = new URLSearchParams({
      // About a kilometre: enough for a forecast, and too little to find a house.
      latitude: latitude.toFixed(2),
      longitude: longitude.toFixed(2),
      current: 'temperature_2m,weather_code,wind_speed_10m',
      daily: 'weather_code,temperature_2m_min,temperature_2m_max,precipitation_probability_max',
      timezone: 'auto',
      forecast_days: String(days),
    });
    try {
      const url = `${this.baseUrl.replace(/\/$/, '')}/v1/forecast?${query.toString()}`;
      const response = await this.fetch(url, { signal, redirect: 'manual' });
      if (response.ok) return forecastSchema.parse(await response.json());
      await response.body?.cancel();
      throw new Error(`The weather service answered with status ${response.status}.`);
    } catch (cause) {
      // A cancellation is the caller's own doing, but a timeout is the service's fault.
      const timedOut = signal.reason instanceof DOMException && signal.reason.name === 'TimeoutError';
      if (!timedOut) signal.throwIfAborted();
      throw new DomainError('backend_unavailable', 'The weather service gave no forecast. Try again later.', { cause });
    }
  }
}
