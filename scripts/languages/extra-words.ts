// What CLDR lacks, such as "since", "o'clock" and inflected forms. A language works without an entry here.
// Each key is an English meaning as translate.sql takes it, and `skip` is for words that add nothing. A meaning from
// here replaces CLDR's meaning of the same kind, such as its part of the day. The lists are model-written.

export const EXTRA_WORDS: Record<string, string> = {
  de: `skip: am, den, dem, der, die, das, des, im, vom, von, zum, zur | th: te, ten, ter | march: maerz, mrz
    | september: sep | saturday: sonnabend | oclock: uhr | at: um | and: und | to: bis, bis einschließlich
    | since: seit | starting: ab | before: vor | after: nach | between: zwischen | later: später | now: sofort
    | last: letzte, letzten, letzter, letztes, letztem, vorige, vorigen, voriger, voriges, vergangene, vergangenen,
      vergangener, vergangenes | this: diese, diesen, dieser, dieses, diesem, aktuelle, aktuellen, aktuelles
    | next: nächste, nächsten, nächster, nächstes, nächstem, naechste, naechsten, kommende, kommenden, kommender,
      kommendes | 1: eine, einem, einen, einer | half: halbe, halben | weekend: wochenende | week: kw | noon: mittag
    | complete: vollen, volle, ganzen, ganze | older than: älter als | day after tomorrow: uebermorgen
    | today in the morning: heute morgen, heute früh | yesterday in the morning: gestern morgen | in the morning: früh,
      am morgen | year: jahres | month: monats | fiscal year: geschäftsjahr`,
  es: `skip: el, la, los, las, del, en, por | th: ro, do, er | september: sep, set, setiembre | at: a, a la, a las
    | and: y | to: a, al, hasta | noon: al mediodía | midnight: medianoche
    | since: desde | starting: a partir de, a partir del | before: antes de, antes del
    | after: después de, después del | between: entre | later: después, más tarde | ago: atrás | in: en
    | last: pasado, pasada, pasados, pasadas, anterior | past: último, última, últimos, últimas | this: este, esta
    | next: próximo, próxima, próximos, próximas, que viene, siguiente | half: media, medio | weekend: fin de semana
    | complete: completos, completas | h: hs, hrs, hora, horas
    | day before yesterday: antier, antes de ayer | last night: anoche
    | today in the morning: esta mañana | in the morning: por la mañana, en la mañana
    | in the afternoon: tarde, de la tarde | fiscal year: año fiscal`,
  fr: `skip: le, la, les, l, de, du, des, d, en | th: er, re, ère, e, ème | february: fév | july: juill | at: à
    | and: et | to: à, au, jusqu’à, jusqu’au, jusqu’en | since: depuis | starting: à partir de, à partir du
    | before: avant | after: après | between: entre | later: plus tard
    | last: dernier, dernière, derniers, dernières, passé, passée,
      précédent, précédente | this: ce, cet, cette, ces | next: prochain, prochaine, prochains, prochaines
    | half: demi, demie | weekend: week-end | complete: complets, complètes | h: heure, heures | minute: mn
    | fiscal year: exercice`,
  it: `skip: il, lo, la, l, i, gli, le, di, del, della, dell, nel, nella, nell, negli, nelle | at: a, alle, all
    | clock: ore, alle ore | and: e | to: a, al, fino a, fino al | since: da, dal, dall | since at: dalle
    | starting: a partire da, a partire dal | before: prima di, prima del | after: dopo | in: fra | between: tra, fra
    | later: dopo | last: scorso, scorsa, scorsi, scorse, passato, passata | past: ultimo, ultima, ultimi, ultime
    | this: questo, questa, quest | next: prossimo, prossima, prossimi, prossime | half: mezzo, mezza, mezz
    | weekend: fine settimana | now: adesso | day after tomorrow: dopo domani
    | complete: completi, complete | day before yesterday: altroieri, avantieri
    | today in the morning: stamattina, stamani | tonight: stasera | today at night: stanotte
    | in the morning: mattino`,
  nl: `skip: de, het, op, van | th: e, de, ste | march: mar | september: sept | h: u, uur | and: en
    | to: tot, tot en met, t/m | since: sinds | starting: vanaf | before: voor | after: na | between: tussen | in: in
    | last: vorig, vorige | past: afgelopen, laatste | this: dit, deze | half: half, halve | ago: terug
    | next: volgend, volgende, komend, komende, aanstaande | complete: volledige | older than: ouder dan
    | today in the morning: vanochtend, vanmorgen | today in the afternoon: vanmiddag | tonight: vanavond
    | today at night: vannacht | tomorrow in the morning: morgenochtend | tomorrow in the afternoon: morgenmiddag
    | tomorrow in the evening: morgenavond | yesterday in the morning: gisterenochtend, gisterochtend
    | yesterday in the afternoon: gisterenmiddag, gistermiddag | last night: gisterenavond, gisteravond
    | fiscal year: boekjaar`,
  pl: `skip: w, we, w ciągu | th: r, go | today: dziś | at: o | clock: godz, godzinie, godzina | and: i, a | to: do
    | since: od | before: przed | after: po | between: między, pomiędzy | later: później | half: pół
    | last: zeszły, zeszła, zeszłego, zeszłej, ubiegły, ubiegłym, ubiegłego, poprzedni, poprzednim
    | past: ostatni, ostatnia, ostatnie, ostatnich, ostatnim | this: ten, ta, tę, tym, tego, tej
    | next: przyszły, przyszła, przyszłego, następny, następna, następnym, następne, następnych
    | monday: poniedziałku | tuesday: wtorku | wednesday: środy | thursday: czwartku | friday: piątku
    | saturday: soboty | sunday: niedzieli | january: styczniu | february: lutym | march: marcu | april: kwietniu
    | may: maju | june: czerwcu | july: lipcu | august: sierpniu | september: wrześniu | october: październiku
    | november: listopadzie | december: grudniu`,
  pt: `skip: o, os, do, da, no, na, nos, nas | at: a, à, às, ao | and: e | to: a, ao, até | since: desde
    | starting: a partir de, a partir do | before: antes de, antes do | after: depois de, depois do, após
    | between: entre | later: depois, mais tarde | ago: atrás | in: daqui a | back: faz
    | last: passado, passada, anterior | past: último, última, últimos, últimas | this: este, esta, neste, nesta, esse,
      essa | next: próximo, próxima, próximos, próximas, que vem | half: meia, meio
    | h: hora, horas
    | weekend: fim de semana, final de semana | complete: completos, completas | monday: segunda | tuesday: terça
    | wednesday: quarta | thursday: quinta | friday: sexta | in the morning: madrugada, da madrugada, de manhã
    | in the afternoon: à tarde | in the evening: à noite`,
  sv: `skip: den, det, de, i, på, under | th: a, e | march: mar | today: idag | yesterday: igår
    | tomorrow: imorgon, imorn
    | day before yesterday: förrgår, iförrgår | day after tomorrow: övermorgon | clock: kl, klockan | and: och
    | to: till, till och med, t.o.m. | since: sedan, sen, från | ago: sen | starting: från och med, fr.o.m.
    | before: före, innan | after: efter | between: mellan | later: senare | last: förra, föregående | past: senaste
    | this: denna, detta, den här, det här | next: nästa, kommande | half: halv | weekend: helg, helgen
    | week: veckan, veckorna | day: dagarna, dagen | month: månaden, månaderna | year: året, åren | hour: timmarna
    | last year: i fjol | today in the morning: i morse, imorse | tonight: i kväll, ikväll | last monday: i måndags
    | last tuesday: i tisdags | last wednesday: i onsdags | last thursday: i torsdags | last friday: i fredags
    | last saturday: i lördags | last sunday: i söndags | monday: måndagen | tuesday: tisdagen | wednesday: onsdagen
    | thursday: torsdagen | friday: fredagen | saturday: lördagen | sunday: söndagen`,
  cs: `to: do, až | since: od | and: a | between: mezi | past: poslední, posledních | next: příštích
    | h: hod, hodin`,
  da: `skip: den, d, i, på | clock: kl, klokken | to: til | since: siden, fra | and: og | between: mellem
    | after: efter | past: seneste`,
  fi: `clock: klo, kello | and: ja | later: kuluttua | past: viimeiset | next: seuraavat`,
  id: `skip: pada, tanggal | clock: pukul | to: sampai, hingga | since: sejak, dari | ago: lalu, yang lalu
    | later: lagi`,
  nb: `skip: den, i, på | clock: kl, klokken, klokka | to: til | since: siden, fra | and: og | between: mellom
    | day: dag, dager | after: etter | past: siste`,
  ru: `skip: в, во, на, за | th: го, е, й | and: и | to: по, до | since: с, со | after: после | between: между
    | past: последние, последний, последнюю | last: прошлая, прошлую, прошлого | this: эта, этого | 1: одну
    | next: следующая, следующие, следующего | 0.5 hour: полчаса | year: году | weekend: выходные
    | h: ч, час, часа, часов`,
  uk: `skip: в, у, на, за | th: го, е | at: о, об | and: і, та | to: по, до | since: з, із, від | after: після
    | between: між | past: останні, останній | next: наступні, наступний | last: минулий | 0.5 hour: півгодини
    | yesterday: вчора`,
};

/** Each phrase of a language with its meaning. */
export function extraWords(language: string): [phrase: string, meaning: string][] {
  return (EXTRA_WORDS[language]?.split('|') ?? []).flatMap((entry) => {
    const [meaning = '', phrases = ''] = entry.split(':').map((part) => part.trim());
    return phrases.split(/,\s+/).map((phrase): [string, string] => [phrase, meaning === 'skip' ? '' : meaning]);
  });
}
