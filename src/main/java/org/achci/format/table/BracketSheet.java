package org.achci.format.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.format.text.TextFile;
import org.achci.problem.InputException;

/**
 * Splits nested lists, as Python, Java and MATLAB print them, into rows. Each innermost bracket is a row, and a key or
 * a name before the bracket is the row's first cell.
 */
final class BracketSheet {
    private static final int DEEPEST = 8;

    /** Matches a number inside a type conversion, such as float('inf') or np.int64(3). */
    private static final Pattern WRAPPED =
            Pattern.compile("\\b(?:float|int|(?:np|numpy)\\.[a-z]++\\d++)\\(['\"]?([^()'\"]{1,40}+)['\"]?\\)");

    /** Matches source code that is not data: types, subscripts, and the names of functions and of keyword arguments. */
    private static final Pattern SYNTAX = Pattern.compile("\\bnew"
            + " |(?<=\\w)\\[(?:|['\"][^\\]]{0,80}+)\\]|(?<![\\w.])[A-Za-z][\\w.]{2,80}+(?:\\[\\]){0,3}+(?=[(\\[{](?!['\"]\\w{1,80}+['\"]\\]))|(?<=[(\\[,]"
            + " ?)[a-z]{1,9}=(?=[-\\d])");

    private static final Pattern TOKEN =
            Pattern.compile("\"([^\"]*+)\"|'([^']*+)'|(#.*|//.*)|[\\[\\](){};]|[^\\s,;:=\\[\\](){}]++");

    /** The brackets that are open, from one line to the next. */
    private final Deque<Bracket> open = new ArrayDeque<>();

    private final List<String> cells = new ArrayList<>();
    private final Predicate<Row> reader;
    private String key = "";
    private int count;
    private boolean listEnded;
    private boolean wanted = true;

    private BracketSheet(Predicate<Row> reader) {
        this.reader = reader;
    }

    static Sheet of(TextFile text) {
        return Sheet.of(text.stem(), (first, reader) -> new BracketSheet(reader).scan(text), text.remarks());
    }

    /**
     * Returns whether most numbers at the start of the text are inside brackets. A bracket that is never closed does
     * not count, since it may be part of a name.
     */
    static boolean suits(TextFile text) {
        if (text.head().stream().map(Line::text).noneMatch(BracketSheet::opensBracket)) {
            return false;
        }
        int depth = 0;
        int numbers = 0;
        int enclosed = 0;
        int sinceOpening = 0;
        for (Line line : text.head()) {
            for (Matcher token = tokens(line); token.find(); ) {
                int nesting = nesting(token.group());
                int number = Numbers.isNumber(token.group()) ? 1 : 0;
                enclosed += nesting < 0 && depth > 0 ? sinceOpening : 0;
                sinceOpening = nesting == 0 ? sinceOpening + number : 0;
                numbers += number;
                depth = Math.max(0, depth + nesting);
            }
        }
        return 2 * enclosed > numbers || (numbers == 0 && depth > DEEPEST);
    }

    private void scan(TextFile text) {
        text.visitPieces(this::take);
        if (wanted && !open.isEmpty()) {
            throw open.getFirst().line.error("a bracket opens here and is never closed");
        }
    }

    private static Matcher tokens(Line line) {
        String text = line.text();
        boolean code = opensBracket(text) && text.chars().anyMatch(Character::isLetter);
        return TOKEN.matcher(
                code ? SYNTAX.matcher(WRAPPED.matcher(text).replaceAll("$1")).replaceAll("") : text);
    }

    private static boolean opensBracket(String text) {
        return text.contains("(") || text.contains("[") || text.contains("{");
    }

    /** Returns 1 for an opening bracket, −1 for a closing one, and 0 for any other token. */
    private static int nesting(String token) {
        return "([{".contains(token) ? 1 : ")]}".contains(token) ? -1 : 0;
    }

    private static final class Bracket {
        private final Line line;
        private final boolean square;
        private int children;

        Bracket(Line line, boolean square) {
            this.line = line;
            this.square = square;
        }
    }

    private boolean take(Line whole) {
        Line line = new Line(whole.number(), "");
        for (Matcher token = tokens(whole); token.find() && token.group(3) == null; ) {
            String word = token.group(token.group(1) != null ? 1 : token.group(2) != null ? 2 : 0);
            if (nesting(token.group()) > 0) {
                enter(new Bracket(line, word.equals("[")));
            } else if (nesting(token.group()) < 0) {
                leave();
            } else if (token.group().equals(";")) {
                semicolon(line);
            } else {
                add(word);
            }
        }
        if (open.isEmpty()) {
            emit(line);
        }
        return wanted;
    }

    private void add(String cell) {
        if (cell.equals("...")) {
            throw new InputException(
                    "the program that printed this left out a part, as \"...\" shows; print it in full");
        }
        if (cells.size() == Row.MOST_CELLS) {
            throw new InputException(Row.TOO_WIDE);
        }
        cells.add(cell);
    }

    private void enter(Bracket bracket) {
        if (open.size() == DEEPEST) {
            throw new InputException("brackets are nested past the limit of " + DEEPEST);
        }
        if (listEnded) {
            throw new InputException(
                    "a second list of rows starts here; give one list, with a flat row for each node or order");
        }
        Optional.ofNullable(open.peek()).ifPresent(outer -> outer.children++);
        open.push(bracket);
        key = String.join(" ", cells);
        cells.clear();
    }

    private void leave() {
        Bracket bracket = Optional.ofNullable(open.poll())
                .orElseThrow(() -> new InputException("a bracket closes here that never opened"));
        if (bracket.children == 0) {
            emit(bracket.line);
        } else if (cells.stream().anyMatch(Numbers::isNumber)) {
            throw new InputException("a number stands beside the rows of this list, and in none of them");
        }
        cells.clear();
        listEnded |= bracket.children > 1;
    }

    /**
     * Ends a row, as a semicolon does in MATLAB. In round brackets a semicolon is refused, because it suggests
     * decimal commas.
     */
    private void semicolon(Line line) {
        if (!open.isEmpty() && !open.getFirst().square) {
            throw new InputException("in brackets, write numbers with decimal points, and commas between them");
        }
        key = "";
        emit(line);
        open.stream().findFirst().ifPresent(bracket -> bracket.children = 0);
    }

    private void emit(Line line) {
        if (wanted && !cells.isEmpty()) {
            Stream<String> all = Stream.concat(Stream.of(key).filter(name -> !name.isEmpty()), cells.stream());
            wanted = reader.test(new Row(line, ++count, all.map(String::strip).toList()));
        }
        cells.clear();
        key = "";
    }
}
