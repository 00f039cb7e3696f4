const OPENING =
  /^(?:(?:tell|give|show|help) me|let me know|do you know|(?:can|may|could) i (?:get|have|know)|i(?: need to| want to| wanna| would like to|'d like to) know) /i;
const CLOSING = /(?:,? (?:please|for me|exactly)){0,3} ?[?.]{0,9}$/i;

/** The request without "tell me", "for me" and its question mark, in plain spaces and apostrophes. */
export function withoutCourtesies(request: string): string {
  return request.replace(/\s+/g, ' ').trim().replaceAll('’', "'").replace(OPENING, '').replace(CLOSING, '');
}
