import type { Zone } from 'luxon';
import { Doubt } from '../doubt';
import { ofKind, type Piece } from '../grammar/piece';
import type { Frame } from './frame';

export function zoneIn(pieces: readonly Piece[], frame: Frame): Zone {
  const [named, ...others] = ofKind(pieces, 'zone');
  if (named && others.some(({ zone }) => !zone.equals(named.zone))) throw new Doubt('Which time zone do you mean?');
  return named?.zone ?? frame.now.zone;
}
