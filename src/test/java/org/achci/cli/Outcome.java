package org.achci.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;

/** What a command printed, and how it ended. */
public record Outcome(int exit, String out, String err) {
    public static Outcome achci(String... args) {
        return on(UTF_8, args);
    }

    static Outcome on(Charset console, String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        return new Outcome(
                Main.run(new PrintWriter(out), new PrintWriter(err), console, args), out.toString(), err.toString());
    }

    JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }
}
