package org.vesselight.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import org.vesselight.cli.internal.TerminalProgress;
import org.vesselight.volume.Progress;

/** A command's output: one result on standard output, and everything else on standard error. */
public final class Terminal {
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean json;
    private final TerminalProgress progress;

    public Terminal(PrintWriter out, PrintWriter err, boolean json) {
        this.out = out;
        this.err = err;
        this.json = json;
        progress = new TerminalProgress(err);
    }

    /** Prints the object under {@code --json}, and otherwise the text. Call it once. */
    public void result(JsonObject object, String readable) {
        out.println(
                json
                        ? new GsonBuilder()
                                .serializeNulls()
                                .disableHtmlEscaping()
                                .create()
                                .toJson(object)
                        : printable(readable.stripTrailing()));
        out.flush();
    }

    public void note(String message) {
        err.println(printable(message));
        err.flush();
    }

    public void warn(String message) {
        note("warning: " + message);
    }

    public Progress progress() {
        return progress;
    }

    /** Text from a file's header must not steer the user's terminal. */
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", " ");
    }
}
