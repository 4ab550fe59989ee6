export const TARGET_NAMES = ['js', 'vscode'] as const;
export type TargetName = (typeof TARGET_NAMES)[number];
