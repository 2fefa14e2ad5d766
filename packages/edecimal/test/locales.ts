import fc from 'fast-check';

export const LOCALES = [
  'en-US',
  'de-DE',
  'de-CH',
  'de-AT',
  'fr-FR',
  'es',
  'sv',
  'en-IN',
  'ar-EG',
  'ar-MA',
  'fa',
  'he',
  'bn',
  'my',
  'dz',
  'ff-Adlm',
  'zh-u-nu-hanidec',
];
export const locale = fc.constantFrom(...LOCALES);
