-- A call takes about a megabyte and frees it again. glibc hands that back to the kernel each time, and the page faults
-- of the next call can double its cost. But once it has freed one large block, it keeps twice as much. This makes
-- such a block, and as a constant it does so once for each connection.
CREATE OR REPLACE FUNCTION sieve_internal.keep_freed_memory()
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN octet_length(repeat(repeat(' ', 1000), 2000)) > 0;
