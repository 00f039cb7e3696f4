import { fold } from '@edgeai/schemas';

/** Headers as Google, Outlook, LinkedIn, Thunderbird and people write them, without case, accents or punctuation. */
const ROLES = {
  ignored:
    /^(photo|initials|fileas|(e?mail|phone)\d*(type|label|typ|displayname|angezeigtername)|(address|website|im|relation|event|organization|customfield)\d+(type|label))$/,
  name: /^((full|display|contact)?name|contact|person|anzeigename|nomaafficher|nomcomplet|nombrecompleto|nombremostrado)$/,
  given: /^(first(name)?|givenname|forename|vorname|prenom|nombre|nome|voornaam)$/,
  middle: /^(middlename|additionalname|weiterevornamen|deuxiemeprenom|segundonombre)$/,
  family: /^(last(name)?|familyname|surname|nachname|nom|nomdefamille|apellidos?|cognome|achternaam)$/,
  prefix: /^(nameprefix|prefix|salutation|anrede)$/,
  suffix: /^(name)?suffix$/,
  nickname: /^(nickname|spitzname|surnom|apodo)$/,
  email:
    /^((primary|secondary|home|work|business|personal|other|contact|primare|sekundare|adresse)?e?mail\d*(address(es)?|adresse|adres|value|id|s|home|work)?\d*|adressedemessagerie\d*|adresseelectronique.*|courriel|(direcciondel?)?correo(electronico)?\d*)$/,
  phone:
    /^(((primary|home|work|business|personal|other|car|mobile|cell|companymain|assistants|radio|ttytdd|contact)?(phone|telephone|fax)|mobile|cell|tel|pager)\d*(number|no|value|s|home|work|mobile)?\d*|callback|isdn|(mobil|auto|weiteres)?telefon(o|nummer|privat|geschaftlich|omovil)?\d*|tel(dienstlich|privat)|mobiltelefonnummer|handy|portable|movil|telephone(domicile|bureau))$/,
  company: /^(company(name)?|organi[sz]ation\d*(name)?|employer|firma|societe|entreprise|empresa|organizacion)$/,
  birthday:
    /^(birthday|birthdate|dateofbirth|dob|bday|born|geburtstag|geburtsdatum|datedenaissance|cumpleanos|fechadenacimiento)$/,
  birthYear: /^(birthyear|geburtsjahr)$/,
  birthMonth: /^(birthmonth|geburtsmonat)$/,
  notes: /^(notes?|comments?|notizen|notas|remarques)$/,
  category: /^(category|categories|groups?|groupmembership|labels|tags|kategorien|categorias)$/,
  lastContactAt: /^lastcontact(ed)?(at|on|date)?$/,
  cadenceDays: /^cadence(days)?$/,
  uid: /^uid$/,
};

export type Role = keyof typeof ROLES | 'birthDay' | 'profile' | 'detail';

export function headerKey(header: string): string {
  return fold(header.slice(0, 100)).replace(/[^\p{L}\d]/gu, '');
}

/** What each column holds. Some headers mean another thing in one program's layout than elsewhere. */
export function columnRoles(headers: readonly string[]): Role[] {
  const keys = headers.map(headerKey);
  const roles = keys.map(
    (key): Role => (Object.keys(ROLES) as (keyof typeof ROLES)[]).find((role) => ROLES[role].test(key)) ?? 'detail',
  );
  return roles.map((role, at) => {
    if (role === 'birthday' && roles.includes('birthMonth')) return 'birthDay';
    if (keys[at] === 'title' && keys.includes('jobtitle')) return 'prefix';
    if (keys[at] === 'url' && keys.includes('connectedon')) return 'profile';
    if (keys[at] === 'name' && roles.includes('given') && !roles.includes('family')) return 'family';
    return role;
  });
}
