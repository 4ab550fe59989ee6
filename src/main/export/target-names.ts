export const TARGET_NAMES = ['js', 'c', 'vscode'] as const;
export type TargetName = (typeof TARGET_NAMES)[number];
