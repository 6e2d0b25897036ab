import { walkThrough } from '../../core/walk/walk';

export const walkTasks = {
  walkThrough: ({ text }: { text: string }) => walkThrough(text),
};
