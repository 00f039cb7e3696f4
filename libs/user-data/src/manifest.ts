export const MANIFEST = 'manifest.json';
export const KIND = 'edgeai-export';
/** Raise it when an older version would misread an export. Every later version must go on reading this one. */
export const FORMAT = 1;

export const README = `This is everything that EdgeAI held about you.

Each .jsonl file has one record a line, as JSON. A time is ISO 8601, or milliseconds since 1970 in UTC.
The folder "files" has your documents, recordings and batch files as you gave them.
${MANIFEST} lists the parts, and what was left out because it is made again from the rest.

To bring it into any EdgeAI, send this zip file as it is to POST /api/me/import.
It is not encrypted, so keep it somewhere safe.
`;
