import { z } from 'zod';

/** A value is null on days that the weather model does not reach. */
const series = z.array(z.number().nullable());

/** The members are named as the variables that are asked for. */
export const forecastSchema = z.object({
  current: z.object({ temperature_2m: z.number(), weather_code: z.number(), wind_speed_10m: z.number() }),
  daily: z.object({
    time: z.array(z.iso.date()).min(1),
    weather_code: series,
    temperature_2m_min: series,
    temperature_2m_max: series,
    precipitation_probability_max: series,
  }),
});

export type Forecast = z.infer<typeof forecastSchema>;
