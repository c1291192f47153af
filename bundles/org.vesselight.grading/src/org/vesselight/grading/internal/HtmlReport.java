package org.vesselight.grading.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.vesselight.grading.Analysis;
import org.vesselight.grading.Criterion;
import org.vesselight.grading.Protocol;
import org.vesselight.grading.Results;
import org.vesselight.grading.Scale;
import org.vesselight.grading.report.Plot;
import org.vesselight.grading.report.ResultTable;
import org.vesselight.text.Html;

/** The results as one page with inline plots, no script and no outside resource. */
public final class HtmlReport {
    private static final int PLOT_WIDTH = 860;
    private static final String STYLE = """
            :root { --text: #1c2024; --faint: #5c636b; --grid: #d0d5db; --accent: #0b63c5; --on_box: #1c2024; --page: #fff; }
            @media screen and (prefers-color-scheme: dark) {
              :root { --text: #e3e5e8; --faint: #9aa0a8; --grid: #42474e; --accent: #58a6ff; --page: #1b1d21; }
            }
            body { font: 15px/1.5 system-ui, sans-serif; color: var(--text); background: var(--page);
              max-width: 860px; margin: 2.5em auto; padding: 0 1em; overflow-wrap: break-word; }
            h1 { margin-bottom: 0; }
            h2 { margin: 2em 0 0; border-bottom: 2px solid var(--grid); }
            h3 { margin: 1.8em 0 0; break-after: avoid; }
            p { margin: .4em 0 .8em; }
            .faint, th, figcaption { color: var(--faint); }
            .note { border-left: 3px solid #e8935a; padding-left: .7em; }
            .scroll { overflow-x: auto; margin-bottom: 1em; }
            table { border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; min-width: 60%; }
            th, td { padding: .25em .7em; text-align: right; white-space: nowrap; border-bottom: 1px solid var(--grid); }
            th.text, td.text { text-align: left; white-space: pre-line; }
            figure { margin: 1em 0; break-inside: avoid; }
            figcaption { font-size: 13px; }
            svg { max-width: 100%; height: auto; font-size: 12px; }
            svg text { dominant-baseline: central; }
            svg polyline { fill: none; stroke-linejoin: round; }
            """;

    private final Results results;
    private final StringBuilder page = new StringBuilder();

    public HtmlReport(Results results) {
        this.results = results;
    }

    public String page() {
        Protocol protocol = results.table().protocol();
        page.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
                .append(
                        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n");
        element("title", "", protocol.title());
        page.append("<style>\n").append(STYLE).append("</style>\n</head>\n<body>\n");
        element("h1", "", protocol.title());
        element("p", "faint", results.table().outline() + "; higher is better. Seed " + protocol.seed() + ".");
        results.table().notes().forEach(note -> element("p", "note", note));
        for (int at = 0; at < results.analyses().size(); at++) {
            criterion(protocol.criteria().get(at), results.analyses().get(at));
        }
        ResultTable comments = ResultTable.comments(results.table());
        if (!comments.rows().isEmpty()) {
            element("h2", "", "Comments");
            table(comments);
        }
        return page.append("</body>\n</html>\n").toString();
    }

    private void criterion(Criterion criterion, Analysis analysis) {
        Scale scale = results.table().protocol().scale();
        element("h2", "", "Criterion: " + criterion.name());
        if (!criterion.question().isEmpty()) {
            element("p", "faint", criterion.question());
        }
        section(ResultTable.summary(analysis));
        element("p", "", ResultTable.friedman(analysis));
        section(ResultTable.distribution(analysis, scale), Plot.distribution(analysis, scale, PLOT_WIDTH));
        if (!analysis.pairs().isEmpty()) {
            section(ResultTable.curves(analysis), Plot.curves(analysis, PLOT_WIDTH));
            section(ResultTable.pairs(analysis));
        }
        section(ResultTable.agreement(analysis));
    }

    private void section(ResultTable table, Plot... plots) {
        element("h3", "", table.title());
        element("p", "faint", table.explanation());
        for (Plot plot : plots) {
            figure(plot);
        }
        if (!table.rows().isEmpty()) {
            table(table);
        }
    }

    private void table(ResultTable table) {
        page.append("<div class=\"scroll\"><table>\n");
        row("th", table.header(), table.textColumns());
        table.rows().forEach(cells -> row("td", cells, table.textColumns()));
        page.append("</table></div>\n");
    }

    private void row(String tag, List<String> cells, int textColumns) {
        page.append("<tr>");
        for (int column = 0; column < cells.size(); column++) {
            element(tag, column < textColumns ? "text" : "", cells.get(column));
        }
        page.append("</tr>\n");
    }

    private void figure(Plot plot) {
        append(
                "<figure><svg role=\"img\" aria-label=\"%s\" width=\"%2$d\" height=\"%3$d\" viewBox=\"0 0 %2$d %3$d\">\n",
                Html.escape(plot.description()), plot.width(), plot.height());
        for (Plot.Mark mark : plot.marks()) {
            if (mark instanceof Plot.Box box) {
                append(
                        "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"#%06x\"/>\n",
                        box.x(), box.y(), box.width(), box.height(), box.rgb());
            } else if (mark instanceof Plot.Line line) {
                append(
                        "<polyline points=\"%s\" stroke-width=\"%d\" stroke=\"var(--%s)\"/>\n",
                        Arrays.stream(line.points()).mapToObj(Integer::toString).collect(Collectors.joining(" ")),
                        line.width(),
                        lowerCase(line.ink()));
            } else if (mark instanceof Plot.Words words) {
                append(
                        "<text x=\"%d\" y=\"%d\" text-anchor=\"%s\" fill=\"var(--%s)\">%s</text>\n",
                        words.x(),
                        words.y(),
                        lowerCase(words.anchor()),
                        lowerCase(words.ink()),
                        Html.escape(words.text()));
            }
        }
        page.append("</svg>");
        element("figcaption", "", plot.description() + ".");
        page.append("</figure>\n");
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private void element(String tag, String cssClass, String text) {
        append("<%s%s>%s</%1$s>", tag, cssClass.isEmpty() ? "" : " class=\"" + cssClass + "\"", Html.escape(text));
    }

    private void append(String format, Object... values) {
        page.append(String.format(Locale.ROOT, format, values));
    }
}
