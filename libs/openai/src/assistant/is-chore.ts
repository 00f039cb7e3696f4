const OPEN_WEBUI = /^\s*(### Task:|Create a concise, 3-5 word (title|phrase)\b)/;

/**
 * Open WebUI asks the chat's model for titles, tags, follow-ups and search queries, quoting the chat. Only the wording
 * marks these, and acting on one would repeat what the user had asked for.
 */
export function isChore(message: string): boolean {
  return OPEN_WEBUI.test(message);
}
