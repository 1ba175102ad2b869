/** The locale for numbers and money, from Accept-Language, so that server and browser agree. */
export function preferredLocale(acceptLanguage: string | null): string {
  const [first = ''] = (acceptLanguage ?? '').split(/[,;]/);
  try {
    return Intl.NumberFormat.supportedLocalesOf(first.trim())[0] ?? 'en';
  } catch {
    return 'en';
  }
}
