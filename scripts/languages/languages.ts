/**
 * The choices of the option `language`, each with the CLDR locales whose words it reads. To add one, add its line and
 * run `make languages`. Where several fit a column, inference takes the first.
 */
export const LANGUAGES: Record<string, string[]> = {
  de: ['de', 'de-AT', 'de-CH'],
  es: ['es', 'es-MX', 'es-PE'],
  fr: ['fr', 'fr-CA'],
  it: ['it'],
  nl: ['nl'],
  pl: ['pl'],
  pt: ['pt', 'pt-PT'],
  sv: ['sv'],
  cs: ['cs'],
  da: ['da'],
  el: ['el'],
  fi: ['fi'],
  hu: ['hu'],
  id: ['id'],
  nb: ['no'],
  ro: ['ro'],
  ru: ['ru'],
  tr: ['tr'],
  uk: ['uk'],
};
