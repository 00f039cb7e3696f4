export interface Finding {
  /** A warning leaves EdgeAI running, without something. */
  status: 'ok' | 'warning' | 'failed';
  detail: string;
  fix?: string;
}

export const ok = (detail: string): Finding => ({ status: 'ok', detail });
export const warning = (detail: string, fix: string): Finding => ({ status: 'warning', detail, fix });
export const failed = (detail: string, fix: string): Finding => ({ status: 'failed', detail, fix });

/** What one question to a server may take. */
export const PROBE_MILLISECONDS = 4000;
