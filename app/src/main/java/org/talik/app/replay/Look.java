package org.talik.app.replay;

import java.util.Set;
import org.talik.app.gather.GatherDisplay;
import org.talik.devices.replay.ShownRay;

/**
 * How a replay is drawn.
 *
 * @param rays the kinds that the scene shows
 */
record Look(GatherDisplay display, Set<ShownRay.Kind> rays) {}
