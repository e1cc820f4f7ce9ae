-- Written by `make languages`; do not edit. The choices of the option language.
CREATE OR REPLACE FUNCTION sieve_internal.language_codes()
RETURNS text[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{en,de,es,fr,it,nl,pl,pt,sv,cs,da,el,fi,hu,id,nb,ro,ru,tr,uk}'::text[];
