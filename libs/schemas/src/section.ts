/** A run of a document's text under one heading and on one page. Blank lines separate its paragraphs. */
export interface Section {
  /** The headings above it, outermost first, joined by " > ". */
  heading?: string;
  /** From 1. */
  page?: number;
  text: string;
}
