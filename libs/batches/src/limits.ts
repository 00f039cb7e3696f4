export const MAX_FILE_BYTES = 200 * 1024 * 1024;
export const MAX_LINES = 50_000;
/** As for the body of a single request. */
export const MAX_LINE_BYTES = 20 * 1024 * 1024;
export const MAX_UNFINISHED_BATCHES = 100;
/** Two weeks: longer than OpenAI's one day, as a CPU is slow, and within what a timer can wait. */
export const MAX_HOURS = 336;
