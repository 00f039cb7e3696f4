import { fold, timeZoneSchema } from '@edgeai/schemas';
import { WINDOWS_TO_IANA_MAP } from 'windows-iana';

const WORLD = '001';

/** The main IANA zone of each Windows zone. */
export const WINDOWS_ZONES = new Map<string, string>(
  WINDOWS_TO_IANA_MAP.filter(({ territory }) => territory === WORLD).map(({ windowsName, iana }) => [
    fold(windowsName),
    iana[0],
  ]),
);

/** A zone named by its IANA or Windows name, also at the end of a path such as /mozilla.org/20050126_1/Europe/Berlin. */
export function zoneByName(tzid: string): string | undefined {
  if (/^(.*\/Microsoft\/)?(UTC|GMT|Z)$/i.test(tzid)) return 'UTC';
  const steps = tzid.split('/');
  // Intl also takes bare abbreviations, and reads BST as Bangladesh.
  const paths = [3, 2].map((length) => steps.slice(-length).join('/')).filter((path) => path.includes('/'));
  const iana = paths.map((path) => timeZoneSchema.safeParse(path.replaceAll(' ', '_')).data).find(Boolean);
  return (
    iana ??
    WINDOWS_ZONES.get(
      fold(tzid)
        .replace(/ \d+$/, '')
        .replace(/ (daylight|summer) time$/, ' standard time'),
    )
  );
}

let cities: Map<string, string> | undefined;

/** The zones that a label such as "(UTC+01:00) Amsterdam, Berlin" or "Eastern Time (US & Canada)" hints at. */
export function zonesByLabel(label: string): string[] {
  cities ??= new Map(
    Intl.supportedValuesOf('timeZone').map((zone) => [fold(zone.replace(/^.*\//, '').replaceAll('_', ' ')), zone]),
  );
  const phrases = label.split(/[(),;/:]/).map(fold);
  return phrases.flatMap((phrase) => {
    const region = phrase.replace(/( standard)? time$/, '');
    return cities?.get(phrase) ?? WINDOWS_ZONES.get(`${region} standard time`) ?? [];
  });
}
