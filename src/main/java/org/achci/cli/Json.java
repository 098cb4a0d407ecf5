package org.achci.cli;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.math.BigDecimal;
import java.util.Optional;
import org.achci.format.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A JSON object that keeps its keys in order. A value may be a text, a number, a list, another object or null. */
final class Json {
    private static final Gson GSON = new GsonBuilder()
            .disableHtmlEscaping()
            .serializeNulls()
            .registerTypeAdapter(Json.class, (JsonSerializer<Json>) (json, type, context) -> json.object)
            // A cost is written at full precision, and without ".0" if it is whole.
            .registerTypeAdapter(Double.class, (JsonSerializer<Double>)
                    (cost, type, context) -> new JsonPrimitive(new BigDecimal(Numbers.exact(cost))))
            .create();

    final JsonObject object = new JsonObject();

    Json put(String key, @Nullable Object value) {
        object.add(key, GSON.toJsonTree(value));
        return this;
    }

    Json putIf(boolean wanted, String key, Object value) {
        return wanted ? put(key, value) : this;
    }

    Json putIfPresent(String key, Optional<?> value) {
        return value.isPresent() ? put(key, value.get()) : this;
    }

    @Override
    public String toString() {
        return GSON.toJson(object);
    }
}
