const ASKING =
  /^((hi|hey|ok|okay|so|and|please),? )*(what|when|where|who|whom|whose|why|how|which|is|are|am|was|were|do|does|did|can|could|would|should|will|have|has|any|tell|show|list|find|search|give|explain|summari[sz]e|write|translate|help)('?s)?\b/i;

/** Whether a message only asks for something, and tells nothing first. */
export function isQuestion(message: string): boolean {
  const [first = ''] = message
    .trim()
    .slice(0, 1000)
    .split(/(?<=[.!?？\n])\s/, 1);
  return /[?？]$/.test(first) || ASKING.test(first);
}
