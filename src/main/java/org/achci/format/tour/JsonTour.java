package org.achci.format.tour;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.achci.format.text.Format;
import org.achci.format.text.Line;
import org.achci.format.text.Parsed;
import org.achci.format.text.TextFile;
import org.achci.problem.Coordinates;
import org.achci.problem.InputException;

/**
 * Reads a tour from JSON: either a "route" of node numbers from 0, or the output of this program's solve command. Any
 * other JSON is refused with advice.
 */
public final class JsonTour implements Format {
    /** An object, or an array of objects. Plain arrays and Java's braces are read as tables. */
    private static final Pattern START = Pattern.compile("(\\[\\s*+)?\\{\\s*+([\"}]|$)");
    /**
     * The keys under which the solve command prints tours, in the order in which {@code solve --tour} prefers them on a
     * tie.
     */
    private static final List<String> SOLVE_KEYS = List.of("achci", "pairs", "tidied", "best", "improved", "optimal");

    private static final Set<JsonToken> SCALARS = Set.of(JsonToken.STRING, JsonToken.NUMBER);

    public static final String NO_TOUR =
            "this is JSON or GeoJSON without a tour in it. Places are not read from it: export them as CSV, with"
                    + " columns x and y, or lat and lon";

    private record Priced(double cost, List<Line> tour) {}

    @Override
    public boolean recognises(TextFile text) {
        return START.matcher(text.head().stream().limit(3).map(Line::text).collect(Collectors.joining()))
                .lookingAt();
    }

    @Override
    public Parsed read(TextFile text) throws IOException {
        try (JsonReader json = new JsonReader(text.reader())) {
            try {
                return read(json);
            } catch (MalformedJsonException | EOFException | IllegalStateException | NumberFormatException e) {
                throw line(json, "").error("this JSON is damaged or cut short at " + Line.quote(json.getPath()));
            }
        }
    }

    private static Parsed read(JsonReader json) throws IOException {
        if (json.peek() != JsonToken.BEGIN_OBJECT) {
            throw new InputException(NO_TOUR);
        }
        Map<String, Priced> solved = new HashMap<>();
        Optional<List<Line>> route = Optional.empty();
        StringBuilder options = new StringBuilder();
        for (json.beginObject(); json.hasNext(); ) {
            String key = json.nextName();
            if (key.matches("routes?") && json.peek() == JsonToken.BEGIN_ARRAY) {
                route = Optional.of(ids(json));
            } else if (SOLVE_KEYS.contains(key) && json.peek() == JsonToken.BEGIN_OBJECT) {
                solved.put(key, priced(json));
            } else if (key.matches("layout|seed|capacity") && SCALARS.contains(json.peek())) {
                options.append(" --" + key + " " + json.nextString());
            } else if (key.equals("unrounded") && json.peek() == JsonToken.BOOLEAN) {
                options.append(json.nextBoolean() ? " --unrounded" : "");
            } else {
                json.skipValue();
            }
        }
        if (route.isPresent()) {
            return new Parsed.TourIds(route.get(), Parsed.Numbering.ROWS_FROM_0);
        }
        return SOLVE_KEYS.stream()
                .map(solved::get)
                .filter(Objects::nonNull)
                .reduce((kept, other) -> other.cost() < kept.cost() ? other : kept)
                .map(cheapest -> new Parsed.TourIds(cheapest.tour(), Parsed.Numbering.LABELS, options.toString()))
                .orElseThrow(() -> new InputException(NO_TOUR));
    }

    private static Priced priced(JsonReader json) throws IOException {
        double cost = Double.POSITIVE_INFINITY;
        List<Line> tour = List.of();
        boolean feasible = true;
        for (json.beginObject(); json.hasNext(); ) {
            switch (json.nextName()) {
                case "cost" -> cost = json.nextDouble();
                case "tour" -> tour = ids(json);
                case "feasible" -> feasible = json.nextBoolean();
                default -> json.skipValue();
            }
        }
        json.endObject();
        return new Priced(feasible ? cost : Double.POSITIVE_INFINITY, tour);
    }

    /** Reads an array of ids, which may be nested in an array of routes if it is the only route. */
    private static List<Line> ids(JsonReader json) throws IOException {
        List<Line> ids = new ArrayList<>();
        for (json.beginArray(); json.hasNext(); ) {
            if (json.peek() != JsonToken.BEGIN_ARRAY) {
                Coordinates.requireWithinLimit(ids.size());
                ids.add(line(json, json.nextString()));
            } else if (ids.isEmpty()) {
                ids = ids(json);
            } else {
                throw line(json, "").error(CvrplibTour.SEVERAL);
            }
        }
        json.endArray();
        return ids;
    }

    /** Pairs the text with the reader's current line number, which Gson exposes only through {@code toString}. */
    private static Line line(JsonReader json, String text) {
        String description = json.toString();
        int at = description.indexOf("line ") + "line ".length();
        return new Line(Integer.parseInt(description.substring(at, description.indexOf(' ', at))), text);
    }
}
