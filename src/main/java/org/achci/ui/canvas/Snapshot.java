package org.achci.ui.canvas;

import java.util.List;
import org.achci.figure.picture.Panel;

/** All that a tab shows at one moment. It is immutable, so its picture may be drawn on any thread. */
public interface Snapshot {
    List<Panel> panels();
}
