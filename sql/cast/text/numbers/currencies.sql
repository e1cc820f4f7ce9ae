-- Currency signs in upper case, each with the ISO 4217 codes that it can stand for.
CREATE OR REPLACE FUNCTION sieve_internal.currency_signs()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{
  "$": ["USD", "CAD", "AUD", "NZD", "MXN", "SGD", "HKD", "TWD", "ARS", "CLP", "COP", "UYU", "BRL", "DOP", "CUP", "JMD",
    "TTD", "BBD", "BSD", "BZD", "BMD", "BND", "FJD", "GYD", "KYD", "LRD", "NAD", "SBD", "SRD", "XCD"],
  "US$": ["USD"], "CA$": ["CAD"], "C$": ["CAD", "NIO"], "A$": ["AUD"], "AU$": ["AUD"], "NZ$": ["NZD"], "HK$": ["HKD"],
  "S$": ["SGD"], "NT$": ["TWD"], "MX$": ["MXN"], "R$": ["BRL"], "€": ["EUR"], "£": ["GBP"],
  "¥": ["JPY", "CNY"], "￥": ["JPY", "CNY"], "JP¥": ["JPY"], "CN¥": ["CNY"], "円": ["JPY"], "元": ["CNY", "TWD"],
  "₹": ["INR"], "RS": ["INR", "PKR", "LKR", "NPR", "MUR"], "₨": ["INR", "PKR", "LKR", "NPR", "MUR"], "₩": ["KRW"],
  "₽": ["RUB"], "₺": ["TRY"], "₴": ["UAH"], "₪": ["ILS"], "₫": ["VND"], "₱": ["PHP"], "₦": ["NGN"], "฿": ["THB"],
  "₡": ["CRC"], "₲": ["PYG"], "₵": ["GHS"], "₸": ["KZT"], "₼": ["AZN"], "₾": ["GEL"], "₭": ["LAK"], "₮": ["MNT"],
  "৳": ["BDT"], "KR": ["SEK", "NOK", "DKK", "ISK"], "Zł": ["PLN"], "ZŁ": ["PLN"], "Kč": ["CZK"], "KČ": ["CZK"],
  "FR": ["CHF", "XOF", "XAF"], "RP": ["IDR"], "LEI": ["RON", "MDL"]
}'::jsonb;

CREATE OR REPLACE FUNCTION sieve_internal.currency_codes()
RETURNS text[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{USD,EUR,GBP,JPY,CHF,AED,AFN,ALL,AMD,ANG,AOA,ARS,AUD,AWG,AZN,BAM,BBD,BDT,BGN,BHD,BIF,BMD,BND,BOB,BRL,BSD,BTN,
  BWP,BYN,BZD,CAD,CDF,CLP,CNY,COP,CRC,CUP,CVE,CZK,DJF,DKK,DOP,DZD,EGP,ERN,ETB,FJD,FKP,GEL,GHS,GIP,GMD,GNF,GTQ,GYD,HKD,
  HNL,HRK,HTG,HUF,IDR,ILS,INR,IQD,IRR,ISK,JMD,JOD,KES,KGS,KHR,KMF,KPW,KRW,KWD,KYD,KZT,LAK,LBP,LKR,LRD,LSL,LYD,MAD,MDL,
  MGA,MKD,MMK,MNT,MOP,MRU,MUR,MVR,MWK,MXN,MYR,MZN,NAD,NGN,NIO,NOK,NPR,NZD,OMR,PAB,PEN,PGK,PHP,PKR,PLN,PYG,QAR,RON,RSD,
  RUB,RWF,SAR,SBD,SCR,SDG,SEK,SGD,SHP,SLE,SOS,SRD,SSP,STN,SVC,SYP,SZL,THB,TJS,TMT,TND,TOP,TRY,TTD,TWD,TZS,UAH,UGX,UYU,
  UZS,VES,VND,VUV,WST,XAF,XCD,XCG,XOF,XPF,YER,ZAR,ZMW,ZWG}'::text[];

-- The codes that a sign or code can stand for. What is not a known sign stands for itself.
CREATE OR REPLACE FUNCTION sieve_internal.currency_meanings(currency text)
RETURNS jsonb
LANGUAGE sql STABLE PARALLEL SAFE
RETURN coalesce(
  sieve_internal.currency_signs() -> rtrim(upper(currency COLLATE "C"), '.'),
  jsonb_build_array(upper(currency COLLATE "C")));

CREATE OR REPLACE FUNCTION sieve_internal.is_currency(currency text)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN sieve_internal.currency_signs() ? rtrim(upper(currency COLLATE "C"), '.')
  OR upper(currency COLLATE "C") = ANY (sieve_internal.currency_codes());

-- The narrower of two spellings of one currency ($ and CAD give CAD); NULL if they are different currencies.
CREATE OR REPLACE FUNCTION sieve_internal.common_currency(one text, other text)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.currency_meanings(one) @> sieve_internal.currency_meanings(other) THEN other
  WHEN sieve_internal.currency_meanings(one) <@ sieve_internal.currency_meanings(other) THEN one
END;
