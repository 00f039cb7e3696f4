import type { Property } from '../lines/property';
import type { Component } from '../lines/read-components';
import { partsOf, unescaped } from '../lines/text-value';

const LABELS = new Map(
  Object.entries({
    ADR: 'Address',
    LABEL: 'Address',
    TITLE: 'Job title',
    URL: 'Website',
    IMPP: 'Messenger',
    IMADDRESS: 'Messenger',
    TZ: 'Time zone',
    GEO: 'Position',
    LANG: 'Language',
    ABDATE: 'Date',
    ABRELATEDNAMES: 'Related',
    SOCIALPROFILE: 'Profile',
  }),
);

/** What has a field, and what programs keep for themselves. */
const NOT_DETAILS =
  /^(FN|N|EMAIL|TEL|ORG|BDAY|NOTE|CATEGORIES|UID|VERSION|PRODID|REV|KIND|CLASS|PROFILE|NAME|SOURCE|MAILER|SORT-STRING|CLIENTPIDMAP|XML|X-(EDGEAI|MS-OL|COUCHDB|IRMC|ADDRESSBOOKSERVER|IMAGE|MOZILLA|SHARED-PHOTO).*|X-AB(LABEL|ADR|UID|SHOWAS)|X-EVOLUTION-(FILE-AS|WEBDAV.*))$/;

function labelOf({ name, parameters }: Property): string {
  const bare = name.replace(/^X-(MS-|EVOLUTION-|KADDRESSBOOK-X-)?/, '');
  const label = LABELS.get(bare) ?? bare.charAt(0) + bare.slice(1).toLowerCase().replaceAll('-', ' ');
  const place = /home|work/i.exec(parameters.get('TYPE') ?? '')?.[0];
  return place === undefined ? label : `${label} (${place.toLowerCase()})`;
}

/** One line for each thing on the card that a connection has no field for. */
export function cardDetails(card: Component): string[] {
  const ownLabels = new Map(
    card.all('X-ABLABEL').map(({ group, value }) => [group, unescaped(value).replace(/^_\$!<|>!\$_$/g, '')]),
  );
  const hasAddress = card.first('ADR') !== undefined;
  return card.properties.flatMap((property) => {
    const { name, group, value, parameters } = property;
    if (NOT_DETAILS.test(name) || (name === 'LABEL' && hasAddress) || /^b/i.test(parameters.get('ENCODING') ?? ''))
      return [];
    const parts = /^(ADR|GENDER|X-ANDROID-CUSTOM)$/.test(name) ? partsOf(value, ';') : [value];
    const lines = parts.flatMap((part) => unescaped(part).split('\n')).map((line) => line.trim().replace(/,$/, ''));
    const text = lines.filter((line) => line !== '' && !line.startsWith('vnd.android')).join(', ');
    return text === '' ? [] : `${(group && ownLabels.get(group)) || labelOf(property)}: ${text}`;
  });
}
