/**
 * A header that was written for a program, as a person would write it: `date_digital` and
 * `dateDigital` give "Date digital". Capitals that look meant, as in `pH` or `ManaBox ID`, stay.
 */
export function readableLabel(header: string): string {
  const isCamelCase = /^\p{Ll}{2,}(\p{Lu}\p{Ll}+)+$/u.test(header);
  const spaced = isCamelCase
    ? header.replace(/\p{Lu}/gu, (capital) => ` ${capital.toLowerCase()}`)
    : header.replace(/(?<=[\p{L}\p{N}])_+(?=[\p{L}\p{N}])/gu, ' ');
  return spaced.replace(/^\p{Changes_When_Titlecased}(?=\p{Ll}*(?!\p{L}))/u, (first) =>
    first.toUpperCase(),
  );
}
