import type { Coordinates, Place } from '../place';
import { Cities, type City } from './cities';
import { cityAliases } from './city-aliases';
import { type Country, loadCountries } from './countries';
import { keyOf } from './key-of';
import { missingCapitals } from './missing-capitals';
import { regions } from './regions';
import { type ZoneAt, zoneOfCity } from './zone-of-city';

interface Area {
  countryCode: string;
  regionCode?: string;
}

/** A capital is meant more often than a namesake of the same size. */
const prominence = ({ population, feature }: City): number => population * (feature === 'PPLC' ? 3 : 1);

const isIn = (city: City, { countryCode, regionCode }: Area): boolean =>
  city.countryCode === countryCode && (regionCode === undefined || city.regionCode === regionCode);

/** Cities, regions and countries by name. */
export class Gazetteer {
  private readonly regions = regions.map((region) => ({
    ...region,
    key: keyOf(region.name),
    shortKey: keyOf(region.abbreviation),
  }));
  private readonly aliases = new Map(
    cityAliases.flatMap(([name, countryCode, aliases]) =>
      aliases.map((alias) => [keyOf(alias), { name, countryCode }]),
    ),
  );

  private constructor(
    private readonly cities: Cities,
    private readonly countries: Country[],
    private readonly zoneAt: ZoneAt,
  ) {}

  static async load(): Promise<Gazetteer> {
    const [cities, countries, zones] = await Promise.all([
      Cities.load(),
      loadCountries(),
      import('@photostructure/tz-lookup'),
    ]);
    return new Gazetteer(cities, countries, zones.default);
  }

  /** What a name means with nothing beside it. A city that is not a capital needs `minimumPopulation`. */
  alone(name: string, minimumPopulation: number): City | undefined {
    return (
      this.byAlias(name) ??
      this.capitalOf(name) ??
      this.named(name).find(({ population, feature }) => population >= minimumPopulation || feature === 'PPLC')
    );
  }

  /** The most prominent city of this name that lies in every one of the areas. */
  within(name: string, areaNames: string[]): City | undefined {
    const readings = areaNames.map((areaName) => this.areasNamed(areaName));
    if (readings.some((areas) => areas.length === 0)) return undefined;
    return [this.byAlias(name), ...this.named(name), this.regionalCapital(name)].find(
      (city) => city && readings.every((areas) => areas.some((area) => isIn(city, area))),
    );
  }

  capitalOf(areaName: string): City | undefined {
    const key = keyOf(areaName);
    const country = this.countries.find(({ keys }) => keys.includes(key));
    if (!country) return this.regionalCapital(areaName);
    return (
      missingCapitals.find(({ countryCode }) => countryCode === country.code) ??
      this.cities.capitalOf(country.code) ??
      this.named(country.capital).find(({ countryCode }) => countryCode === country.code)
    );
  }

  isArea(name: string): boolean {
    return this.areasNamed(name).length > 0;
  }

  placeOf(city: City): Place {
    const { name, countryCode, latitude, longitude } = city;
    const region =
      countryCode === 'GB' || city.feature === 'PPLC' ? undefined : regions.find((area) => isIn(city, area));
    return {
      name,
      ...(region && { region: region.name }),
      country: this.countries.find(({ code }) => code === countryCode)?.name ?? countryCode,
      latitude,
      longitude,
      timeZone: zoneOfCity(city, this.zoneAt),
    };
  }

  placeAt({ latitude, longitude }: Coordinates): Place {
    return {
      name: `${latitude}, ${longitude}`,
      country: '',
      latitude,
      longitude,
      timeZone: this.zoneAt(latitude, longitude),
    };
  }

  /** The most prominent first. */
  private named(name: string): City[] {
    const key = keyOf(name);
    if (key === '') return [];
    return [...this.cities.named(key), ...missingCapitals.filter((city) => keyOf(city.name) === key)].sort(
      (a, b) => prominence(b) - prominence(a),
    );
  }

  private byAlias(name: string): City | undefined {
    const meant = this.aliases.get(keyOf(name));
    return meant && this.named(meant.name).find((city) => isIn(city, meant));
  }

  private regionalCapital(name: string): City | undefined {
    const wanted = keyOf(name);
    const region = this.regions.find(({ key }) => key === wanted);
    if (!region) return undefined;
    // England's capital, and that of a federal district, is marked only as the country's.
    return this.cities.capitalOf(region.countryCode, region.regionCode) ?? this.cities.capitalOf(region.countryCode);
  }

  /** "CA" is both California and Canada, and "Georgia" both a state and a country. */
  private areasNamed(name: string): Area[] {
    const wanted = keyOf(name);
    return [
      ...this.regions.filter(({ key, shortKey }) => key === wanted || shortKey === wanted),
      ...this.countries
        .filter(({ code, keys }) => keys.includes(wanted) || code.toLowerCase() === wanted)
        .map(({ code }) => ({ countryCode: code })),
    ];
  }
}
