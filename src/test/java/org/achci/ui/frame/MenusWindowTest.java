package org.achci.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import org.achci.ui.control.Items;
import org.achci.ui.work.Command;
import org.junit.jupiter.api.Test;

/** The menus and the keys stay few enough to learn, and the keyboard reaches every item. */
class MenusWindowTest extends WindowFixture {
    /** An item and all below it. A submenu that is still empty, as that of the recent files is, counts as one item. */
    private static Stream<MenuItem> tree(MenuItem item) {
        Stream<MenuItem> below =
                item instanceof Menu menu ? menu.getItems().stream().flatMap(MenusWindowTest::tree) : Stream.empty();
        return Stream.concat(Stream.of(item), below).filter(each -> !(each instanceof SeparatorMenuItem));
    }

    private List<MenuItem> items() {
        return menus().stream().flatMap(MenusWindowTest::tree).toList();
    }

    @Test
    void theMenusHaveAtMostSixtyItems() {
        assertThat(items())
                .filteredOn(
                        item -> !(item instanceof Menu menu) || menu.getItems().isEmpty())
                .hasSizeBetween(40, 60);
    }

    @Test
    void theSheetHasEveryShortcutAndThoseAreAtMostThirtyFive() {
        keys(KeyCode.F1);
        List<String> onSheet = onUi(() -> lookup(".shortcut").queryAllAs(Label.class).stream()
                .flatMap(label -> Stream.of(label.getText().split(" or ")))
                .distinct()
                .toList());
        List<String> inMenus = menus().stream()
                .flatMap(Items::commandsOf)
                .map(Command::keysInWords)
                .filter(keys -> !keys.isEmpty())
                .toList();
        assertThat(inMenus).doesNotHaveDuplicates();
        assertThat(onSheet).containsAll(inMenus).contains("Space", "Esc").hasSizeLessThanOrEqualTo(35);
    }

    @Test
    void noTwoItemsOfAMenuShareAMnemonic() {
        for (MenuItem item : items()) {
            if (item instanceof Menu menu) {
                assertThat(menu.getItems().stream()
                                .map(MenuItem::getText)
                                .filter(text -> text != null && text.contains("_"))
                                .map(text -> text.toLowerCase(Locale.ROOT).charAt(text.indexOf('_') + 1)))
                        .as(menu.getText())
                        .doesNotHaveDuplicates();
            }
        }
    }
}
