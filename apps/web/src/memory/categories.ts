import type { Schemas } from '@edgeai/client';

export type Category = Schemas['Fact']['category'];

export const CATEGORY_NAMES: Record<Category, string> = {
  personal: 'About you',
  relationship: 'Relationship',
  preference: 'Preference',
  goal: 'Goal',
  habit: 'Habit',
};

export const CATEGORY_CHOICES = Object.entries(CATEGORY_NAMES).map(([value, label]) => ({ value, label }));
