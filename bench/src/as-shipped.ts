/** Puts back the defaults that the tests' deployments change, and that would cost a measurement time. */
export const AS_SHIPPED = { EDGEAI_LOG_LEVEL: undefined, EDGEAI_RECONCILE_SECONDS: undefined };
