export const TARGET_NAMES = ['js', 'c'] as const;
export type TargetName = (typeof TARGET_NAMES)[number];
