package org.achci.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.achci.figure.paint.Block;
import org.achci.figure.paint.Drawable;

/**
 * Blocks that flow from page to page. The page is A4, and US Letter is 50 points shorter. A printer may take those
 * off either end, so both ends are left free of them, and of a printer's own margin as well.
 */
final class Pages {
    static final int PAPER_WIDTH = 595;
    static final int PAPER_HEIGHT = 842;
    private static final double LEFT = 24;
    private static final double TOP = 70;
    static final double WIDTH = PAPER_WIDTH - 2 * LEFT;
    static final double HEIGHT = PAPER_HEIGHT - 2 * TOP;

    private final List<List<Block>> pages = new ArrayList<>();
    private final IntFunction<Block> head;

    /** The function gives the head of each page, by its number from 1. */
    Pages(IntFunction<Block> head) {
        this.head = head;
        turn();
    }

    int count() {
        return pages.size();
    }

    /** Returns the pages, with further ones that have only their heads if there are fewer than so many. */
    List<Drawable> paddedTo(int least) {
        while (count() < least) {
            turn();
        }
        return pages.stream()
                .<Drawable>map(page -> (g, width, height) -> Block.stack(page).drawAt(g, LEFT, TOP))
                .toList();
    }

    /** The height that is still free on the last page. */
    double room() {
        return HEIGHT - Block.stack(pages.get(count() - 1)).height();
    }

    /** The height that a further page would have free. */
    double roomOverleaf() {
        return HEIGHT - head.apply(count() + 1).height();
    }

    void add(Block block) {
        if (block.height() > room()) {
            turn();
        }
        pages.get(count() - 1).add(block);
    }

    void turn() {
        pages.add(new ArrayList<>(List.of(head.apply(count() + 1))));
    }
}
