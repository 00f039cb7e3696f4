export const EXIT = { done: 0, failed: 1, partly: 2, unanswered: 3, interrupted: 130, pipeClosed: 141 } as const;

export const EXIT_CODES_HELP = `
Exit codes:
  0    done
  1    failed; the reason is on standard error
  2    done in part (import, batch run)
  3    the assistant asked something back, and waits (ask, chat from a pipe)
  130  stopped by Ctrl-C`;
