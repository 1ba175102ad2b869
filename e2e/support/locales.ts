import { PHONE } from './screen.ts';

/** Two settings far from the default, each with how some figures must look there. */
export const LOCALES = [
  {
    name: 'on a wide screen in Germany',
    settings: { locale: 'de-DE', timezoneId: 'Europe/Berlin' },
    shown: { count: '1.000 items', price: '1.234,50 €', quantity: '1.200' },
  },
  {
    name: 'on a phone in Egypt',
    settings: { ...PHONE, locale: 'ar-EG', timezoneId: 'Africa/Cairo' },
    shown: { count: '١٬٠٠٠ items', price: '١٬٢٣٤٫٥٠', quantity: '١٬٢٠٠' },
  },
];
