export const PRODUCT_ID = '-//EdgeAI//EdgeAI//EN';
