export const DIMENSIONS = 384;
/** The length that the model was trained to read, with the two tokens that frame a text. */
export const WINDOW = 256;

export interface Request {
  task: 'count' | 'embed';
  texts: readonly string[];
}
