package org.talik.processing.headwave;

import java.util.Optional;

/** What the scan leaves for later steps. In a rehearsal it is there, but empty. */
record Scanned(Optional<MoveoutScan> scan) {}
