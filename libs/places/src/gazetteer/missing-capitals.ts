import type { City } from './cities';

const capital = (countryCode: string, name: string, latitude: number, longitude: number): City => ({
  countryCode,
  name,
  latitude,
  longitude,
  regionCode: '',
  feature: 'PPLC',
  population: 0,
});

/** Capitals that the city file lacks, or has under another name or country. */
export const missingCapitals: City[] = [
  capital('AC', 'Georgetown', -7.93, -14.41),
  capital('EH', 'El Aaiún', 27.15, -13.2),
  capital('IO', 'Diego Garcia', -7.31, 72.41),
  capital('TA', 'Edinburgh of the Seven Seas', -37.07, -12.31),
  capital('TK', 'Fakaofo', -9.38, -171.22),
  capital('FM', 'Palikir', 6.92, 158.16),
  capital('KZ', 'Astana', 51.18, 71.45),
];
