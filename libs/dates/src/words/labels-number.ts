const LABEL =
  /\b(?:room|pier|gate|floor|level|table|number|no\.?|suite|terminal|platform|building|chapter|episode|season|lesson|page|part|phase|sprint|round|grade|step|version|release|unit|apt|flat|route|line|bus|flight|court|studio|hall|the|this|that|which|(?:one|1)[ -]on)[ -]$/;
const HYPHENATED = /[a-z]{3}(?<!day|row|ght|oon)-$/;

/** Whether the word before a number makes it a name: "Room 101", "COVID-19". */
export const labelsNumber = (before: string): boolean => LABEL.test(before) || HYPHENATED.test(before);
