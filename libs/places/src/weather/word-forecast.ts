import { DomainError } from '@edgeai/errors';
import { DateTime } from 'luxon';
import { labelOf, type Place } from '../place';
import { conditionsOf } from './conditions-of';
import type { Forecast } from './forecast';

function wordDay({ daily }: Forecast, index: number, label: string): string | undefined {
  const [code, low, high, chance] = [
    daily.weather_code,
    daily.temperature_2m_min,
    daily.temperature_2m_max,
    daily.precipitation_probability_max,
  ].map((series) => series[index] ?? undefined);
  if (code === undefined || low === undefined || high === undefined) return undefined;
  const wet = chance === undefined ? '' : `, ${Math.round(chance)}% chance of precipitation`;
  return `${label}: ${conditionsOf(code)}, ${Math.round(low)} to ${Math.round(high)}°C${wet}.`;
}

/** Short, since it may go into a prompt. With no `day`, it covers now, today and tomorrow. */
export function wordForecast(forecast: Forecast, place: Place, day: string | undefined): string {
  const { current, daily } = forecast;
  if (day === undefined || day === daily.time[0]) {
    const wind = `wind ${Math.round(current.wind_speed_10m)} km/h`;
    const now = `${labelOf(place)} now: ${conditionsOf(current.weather_code)}, ${Math.round(current.temperature_2m)}°C, ${wind}.`;
    const tomorrow = day === undefined ? wordDay(forecast, 1, 'Tomorrow') : undefined;
    return [now, wordDay(forecast, 0, 'Today'), tomorrow].filter(Boolean).join(' ');
  }
  const date = DateTime.fromISO(day, { zone: 'utc', locale: 'en' }).toFormat('cccc d LLLL');
  const words = wordDay(forecast, daily.time.indexOf(day), `${labelOf(place)} on ${date}`);
  if (words !== undefined) return words;
  throw new DomainError(
    'invalid_request',
    `There is no forecast for ${day}. Forecasts run from today for about two weeks.`,
  );
}
