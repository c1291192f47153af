package org.vesselight.cli.internal.batch;

import static org.vesselight.text.Html.escape;

import java.nio.file.Path;
import java.util.List;
import org.vesselight.volume.AtomicFiles;

/** The cohort as a page of pictures, with those that need a look first. */
final class ContactSheet {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
            <meta http-equiv="Content-Security-Policy" content="script-src 'none'">
            <title>Vesselight cohort</title>
            <style>
            body { margin: 2rem; background: #1b1d21; color: #e3e5e8; font: 14px/1.4 system-ui, sans-serif; }
            a { color: #58a6ff; } h2 { margin-top: 2rem; text-transform: capitalize; }
            section { display: grid; gap: 1rem; grid-template-columns: repeat(auto-fill, minmax(280px, 1fr)); }
            figure { margin: 0; background: #26292e; border-top: 3px solid #ff7b72; overflow-wrap: anywhere; }
            .good figure { border-color: #5fc77e; } .doubtful figure { border-color: #f0b849; }
            img { display: block; width: 100%; aspect-ratio: 1; background: black; }
            figcaption { padding: .7rem; } figcaption p { margin: .3rem 0 0; color: #aab0b8; }
            figcaption p.warning { color: #f0b849; }
            </style></head><body>
            <h1>Vesselight cohort</h1>
            <p>For research use; not a medical device. The numbers are in <a href="results.csv">results.csv</a>.</p>
            """;

    private ContactSheet() {}

    static void write(Path file, List<Row> rows, boolean identity) {
        StringBuilder page = new StringBuilder(HEAD);
        for (String verdict : Row.VERDICTS_BY_URGENCY) {
            List<Row> group =
                    rows.stream().filter(row -> row.verdict().equals(verdict)).toList();
            if (!group.isEmpty()) {
                page.append("<h2>" + verdict + " (" + group.size() + ")</h2>\n<section class=\"" + verdict + "\">\n");
                group.forEach(row -> page.append(card(row, identity)));
                page.append("</section>\n");
            }
        }
        AtomicFiles.writeString(file, page.append("</body></html>\n").toString());
    }

    private static String card(Row row, boolean identity) {
        StringBuilder card = new StringBuilder("<figure>");
        if (!row.picture().isEmpty()) {
            card.append("<a href=\"%1$s\"><img src=\"%1$s\" alt=\"%2$s\" loading=\"lazy\"></a>"
                    .formatted(escape(row.picture()), escape(row.path())));
        }
        card.append("<figcaption><b>").append(escape(row.path())).append("</b>");
        for (String line : List.of(identity ? row.patient() : "", row.description(), row.reasons())) {
            card.append(line.isEmpty() ? "" : "<p>" + escape(line) + "</p>");
        }
        row.warnings().forEach(warning -> card.append("<p class=\"warning\">" + escape(warning) + "</p>"));
        return card.append("</figcaption></figure>\n").toString();
    }
}
