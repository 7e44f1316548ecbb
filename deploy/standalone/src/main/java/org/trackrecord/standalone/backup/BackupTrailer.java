package org.trackrecord.standalone.backup;

/** The last line of a backup, with the SHA-256 of every byte before it. */
record BackupTrailer(long events, String sha256) {}
