import { endsPhrase } from '../words/ends-phrase';
import { closesRange, isFirm, type Piece, type PieceOf, type Surroundings } from './piece';

/** "Set an alarm for 7" and "move it to 4" name an hour. "A table for 7" and "a room for 4" do not. */
function takesHour(lead: string, before: string): boolean {
  if (lead === 'to') return /\b(?:move|reschedule|push|shift|bump)\b/.test(before);
  return (
    lead === 'for' &&
    /\b(?:alarm|reminder|meeting|call|appointment|it)(?: today| tomorrow| (?:on )?[a-z]+day)? $/.test(before)
  );
}

/** A bare number as an hour, a day of the month or a doubt. It stays weak when it belongs to the title. */
export function readNumber(piece: PieceOf<'number'>, { left, right, before, after, isWholeText }: Surroundings): Piece {
  const { value, lead, words, start, end } = piece;
  const place = { lead, words, start, end };
  const hour: Piece =
    value <= 24
      ? { ...place, kind: 'clock', hour: value, minute: 0, exact: value > 12 || words.startsWith('0') }
      : { ...place, kind: 'doubt', question: `What do you mean by "${words}"?` };
  const isJoined = (other: Piece): boolean => closesRange(other) || other.lead === 'and' || other.lead === 'or';
  const partner = right && isJoined(right) ? right : isJoined(piece) ? left : undefined;
  if (partner?.kind === 'date' && isFirm(partner) && lead !== 'at') return { ...place, kind: 'date', day: value };
  if (partner?.kind === 'clock' && isFirm(partner)) return hour;
  if (value <= 24 && /^(?:at|by|until|before|after|since)$/.test(lead) && (lead === 'at' || endsPhrase(after)))
    return hour;
  if (partner?.kind === 'number' && value <= 24 && /^(?:from|between)$/.test(lead)) return hour;
  if (isWholeText && lead !== 'on') return value <= 24 ? hour : piece;
  if (lead === 'on' && value <= 31 && /^\d/.test(words) && endsPhrase(after))
    return { ...place, kind: 'date', day: value };
  if (value <= 12 && endsPhrase(after) && !partner && takesHour(lead, before)) return hour;
  if (
    right?.part &&
    right.lead === '' &&
    !/^(?:for|of|in)$/.test(lead) &&
    value <= 12 &&
    (right.kind === 'part' || right.part !== 'night' || value >= 6)
  )
    return hour;
  if (left?.kind === 'weekday' && lead === '' && value > 12 && value <= 31 && !partner)
    return { ...place, kind: 'date', day: value };
  if (right?.kind === 'zone') return hour;
  if (!isFirm(left) && !isFirm(right)) return piece;
  if (partner?.kind === 'number' || lead === 'about' || lead === 'from') return hour;
  // "Table for 4 tomorrow" counts people.
  if (/^(?:for|of|in)$/.test(lead) || (!isFirm(left) && right?.lead !== '')) return piece;
  if (!isFirm(left) && value > 12 && right?.kind === 'day') return piece;
  if (lead === '' && (left?.part ?? (left?.words.startsWith('to') && endsPhrase(after)))) return hour;
  return { ...place, kind: 'doubt', question: `What do you mean by "${words}"?`, aboutTime: left?.kind === 'day' };
}
