package org.vesselight.cli.internal.batch;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vesselight.cli.UsageException;

/** Every {@code count}-th piece of work, starting with piece {@code number}, counted from 1. */
record Shard(int number, int count) {
    static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    static Shard parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (parts.matches()) {
            Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            if (shard.number >= 1 && shard.number <= shard.count) {
                return shard;
            }
        }
        throw new UsageException("--shard takes I/N with I from 1 to N, not '" + text + "'");
    }

    boolean owns(int indexFromZero) {
        return indexFromZero % count == number - 1;
    }
}
