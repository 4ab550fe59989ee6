export const TARGET_NAMES = ['js'] as const;
export type TargetName = (typeof TARGET_NAMES)[number];
