const LABELS: Record<string, string> = {
  chitchat: 'Small talk',
  app_query: 'Look-up',
  app_action: 'Action',
  general: 'General',
};

export function intentLabel(type: string): string {
  return LABELS[type] ?? type;
}
