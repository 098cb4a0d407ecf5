package org.achci.format.routing;

import java.io.IOException;
import java.util.List;
import org.achci.format.text.Format;
import org.achci.format.text.Found;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.format.text.Text;

/**
 * The pickup and delivery files of Renaud and of Dumitrescu: a count, the depot as "id x y", then rows of "id x y type
 * partner", and -999. The id column is wrong in many of them, so a node is its row's position.
 */
public final class Renaud implements Format {
    @Override
    public boolean recognises(Text text) {
        List<Line> head = text.head();
        return head.size() > 2
                && Numbers.isDigits(head.get(0).text())
                && head.get(1).hasNumbers(3)
                && (head.get(2).fields().size() > 3 || head.get(2).text().equals("-999"));
    }

    @Override
    public Found read(Text text) throws IOException {
        return RenaudReader.read(text);
    }
}
